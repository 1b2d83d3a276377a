// What a result says. The window, the command line and the picture all print this.
import { formatNumber, plural } from '../base/format'
import { isMovable } from '../model/problem'
import type { Project } from '../model/project'
import type { Evaluation } from '../scoring/evaluation'
import { billOf, materialsOf, wattsText } from './bill'
import { factsOf, type Context, type Facts } from './facts'
import { guessworkOf, type Guesswork } from './guesses'
import { rowsOf, type Row } from './rows'
import { changeText, unitOf } from './units'
import { standingProof, verdictOf, type Verdict } from './verdict'
import { warningsOf, type Warning } from './warnings'
import { foodSupplyOf, type FoodSupply } from './year'

/** What the new buildings add and cost. Its first three parts read on as one phrase. */
export interface Lead {
  /** Such as "+52.1". */
  readonly amount: string
  /** Such as "silver a day". */
  readonly unit: string
  /** Such as "from 4 new buildings". */
  readonly source: string
  /** Both absent if buildings are only moved. */
  readonly power?: string
  readonly materials?: string
}

export interface Report {
  readonly facts: Facts
  /** The whole design's. Absent if the goal cannot score this map. */
  readonly score?: number
  readonly lead?: Lead
  readonly verdict?: Verdict
  /** The totals to show beside the result. */
  readonly rows: readonly (Row & { readonly text: string })[]
  /** Absent in the classic model, which knows nothing of growth. */
  readonly food?: FoodSupply
  readonly warnings: readonly Warning[]
  readonly guesswork?: Guesswork
}

export function reportOf(evaluation: Evaluation, context: Context = {}): Report {
  const facts = factsOf(evaluation, context)
  const { refusal, score, proof, movable, baseline } = facts
  return {
    facts,
    ...(!refusal && { score, lead: leadOf(facts) }),
    verdict: proof && movable.length > 0 ? verdictOf(proof, baseline) : undefined,
    rows: rowsOf(facts).flatMap(({ text, ...row }) => (text ? [{ ...row, text }] : [])),
    food: facts.problem.goal.model === 'game' ? foodSupplyOf(evaluation) : undefined,
    warnings: warningsOf(facts),
    guesswork: guessworkOf(facts),
  }
}

/** Of the active design, given its evaluation, with whatever its last run still proves. */
export function designReport(project: Project, evaluation: Evaluation): Report {
  const { run, conduits } = project.designs[project.activeDesign]
  const proof = standingProof(evaluation, run)
  return reportOf(evaluation, { colony: project.colony, proof, conduits })
}

export function leadText({ amount, unit, source }: Lead): string {
  return `${amount} ${unit} ${source}`
}

function leadOf(facts: Facts): Lead | undefined {
  const { problem, objective, family, gain, added, changes, waterings, conduits } = facts
  const moved = changes.move.filter(({ to }) => isMovable(problem, to)).length
  if (added.length + moved === 0) return undefined
  const { gameData } = problem
  const bill = billOf(gameData, added, conduits)
  const cost = added.length > 0 && {
    power: wattsText(bill.watts),
    materials: materialsOf(gameData, bill).join(', '),
  }
  const andMoved = moved > 0 ? ` and ${formatNumber(moved)} moved` : ''
  if (objective.setsCount) {
    const unit = `new ${unitOf(problem, added.length)}${andMoved}`
    const source = `for ${plural(waterings.watered, 'crop')} ${family.served}`
    return { amount: formatNumber(added.length), unit, source, ...cost }
  }
  const source =
    added.length > 0
      ? `from ${plural(added.length, 'new building')}${andMoved}`
      : `from moving ${plural(moved, 'building')}`
  return { amount: changeText(problem, gain), unit: unitOf(problem, gain), source, ...cost }
}
