// How many buildings are worth having, from the best layout of each count.
import { formatNumber, plural } from '../base/format'
import { DAYS_PER_YEAR } from '../game/climate'
import type { QuotaLine } from '../model/goal'
import type { Placement } from '../model/placement'
import { isMovable, standingPlacements, type Problem } from '../model/problem'
import { evaluate } from '../scoring/evaluation'
import { harvest } from '../scoring/objectives/harvest'
import { objectiveOf } from '../scoring/objectives/table'
import { baselineOf, gainOver } from './baseline'
import { billOf, silverWorth, type Bill } from './bill'
import { amountText } from './units'

/** What the best layout of one count adds and costs. */
export interface CountRow {
  readonly count: number
  readonly gain: number
  readonly bill: Bill
  /** What its materials would sell for; absent if some are not known. */
  readonly price?: number
  /** Silver a day that it adds; absent in the classic model, which knows nothing of growth. */
  readonly silver?: number
}

export interface Advice {
  /** 0 if none is worth building. */
  readonly count: number
  readonly reason: string
}

/** The goal with so many buildings, mixed as its quota is. Each count's mix holds the one before. */
export function problemForCount(problem: Problem, count: number): Problem {
  const objective = objectiveOf(problem.goal.objective)
  const { farm, ...own } = problem.goal
  const { quota } = own
  const mix = quota.filter((line) => line.count > 0)
  const lines = objective.setsCount || mix.length === 0 ? [{ ...quota[0], count: 1 }] : mix
  const goal = {
    ...own,
    objective: (objective.forCount ?? objective).id,
    quota: apportioned(lines, count),
  }
  return { ...problem, goal, placements: standingPlacements({ ...problem, goal }) }
}

/** By Sainte-Laguë's method, which never takes a building from a line as the total grows. */
function apportioned(lines: readonly QuotaLine[], total: number): QuotaLine[] {
  const counts = lines.map(() => 0)
  for (let given = 0; given < total; given++) {
    const claims = lines.map(({ count }, index) => count / (2 * counts[index] + 1))
    counts[claims.indexOf(Math.max(...claims))]++
  }
  return lines.map(({ building }, index) => ({ building, count: counts[index] }))
}

export function countRowOf(problem: Problem, placements: readonly Placement[]): CountRow {
  const { gameData } = problem
  const evaluation = evaluate({ ...problem, placements })
  const baseline = baselineOf({ ...problem, placements: standingPlacements(problem) })
  const placed = placements.filter((one) => isMovable(problem, one))
  const bill = billOf(gameData, placed)
  return {
    count: placed.length,
    gain: gainOver(baseline, objectiveOf(problem.goal.objective).score(evaluation)),
    bill,
    price: silverWorth(gameData, bill),
    silver: harvest.refusal?.(evaluation)
      ? undefined
      : harvest.score(evaluation) - harvest.score(baseline.evaluation),
  }
}

/** Once two in a row have added nothing, further counts would only repeat them. */
export function hasLevelledOff(rows: readonly CountRow[]): boolean {
  return rows.length > 2 && rows[rows.length - 1].gain <= rows[rows.length - 3].gain
}

/** Days until the extra harvest is worth the materials: Infinity for never. Power is not priced. */
export function paybackDays({
  price,
  silver,
}: Pick<CountRow, 'price' | 'silver'>): number | undefined {
  if (price === undefined || silver === undefined) return undefined
  return silver > 1e-9 ? price / silver : Infinity
}

export function paybackText(days: number | undefined): string {
  if (days === undefined) return '–'
  return days === Infinity ? 'never' : plural(Math.ceil(days), 'day')
}

/**
 * Stops where one more gives less than half as much for its watts as the first did, or, where the
 * aim is silver, would not repay its materials in a year. `wantsAll` asks for every crop in reach.
 */
export function adviceOn(problem: Problem, rows: readonly CountRow[], wantsAll = false): Advice {
  const [first] = rows
  const gainOf = (count: number): number => (count > 0 ? rows[count - 1].gain : 0)
  const best = (worth: (row: CountRow) => number): number =>
    rows.reduce(
      (lead, row) => (worth(row) > (lead ? worth(rows[lead - 1]) : 0) + 1e-9 ? row.count : lead),
      0,
    )
  const load = ({ bill, count }: CountRow): number => (first.bill.watts > 0 ? bill.watts : count)
  const halfRate = wantsAll ? 0 : Math.max(first.gain, 0) / load(first) / 2
  const efficient = best((row) => row.gain - halfRate * load(row))
  const isForSilver =
    problem.goal.objective === harvest.id && rows.every(({ price }) => price !== undefined)
  const repaid = isForSilver
    ? best(({ gain, price = 0 }) => DAYS_PER_YEAR * gain - price)
    : Infinity
  const count = Math.min(efficient, repaid)
  const paybackOf = (step: number): string => {
    const price = (rows[step - 1].price ?? 0) - (step > 1 ? (rows[step - 2].price ?? 0) : 0)
    return paybackText(paybackDays({ price, silver: gainOf(step) - gainOf(step - 1) }))
  }

  if (count === rows.length) {
    const last = amountText(problem, gainOf(count) - gainOf(count - 1))
    const repays = isForSilver ? ` and repays its materials in ${paybackOf(count)}` : ''
    return { count, reason: `The last still adds ${last}${repays}, so more may pay too.` }
  }
  const [subject, next] = [
    count > 0 ? 'One more' : 'Even the first',
    gainOf(count + 1) - gainOf(count),
  ]
  if (next <= 0) return { count, reason: `${subject} adds nothing.` }
  const why =
    repaid < efficient
      ? `and would take ${paybackOf(count + 1)} to repay its materials, when a year has ${formatNumber(DAYS_PER_YEAR)}`
      : 'under half of what the first gives for its power'
  return { count, reason: `${subject} adds only ${amountText(problem, next)}, ${why}.` }
}
