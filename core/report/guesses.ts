import { capitalized, formatPercent, plural } from '../base/format'
import { pointsIn } from '../base/geometry'
import type { Def } from '../game/defs'
import { buildingOf, isGuess, tableIds, type GameData } from '../game/game-data'
import { indexOf } from '../model/farm-map'
import { footprintOf } from '../model/placement'
import type { Traits } from '../model/traits'
import { evaluate, type Evaluation } from '../scoring/evaluation'
import { traitsAt } from '../scoring/land'
import { harvest } from '../scoring/objectives/harvest'
import { sitesOf } from './changes'
import type { Facts } from './facts'
import type { Warning } from './warnings'

/** How much of a result rests on figures that were assumed. */
export interface Guesswork {
  /** Of the score, or of the harvest where the score does not depend on growth. From 0 to 1. */
  readonly share: number
  readonly text: string
}

/** A kind of thing on the map whose figures were assumed. */
export interface GuessedKind {
  readonly def: Def
  readonly noun: 'crop' | 'terrain' | 'obstacle' | 'building'
  /** The indexes of the tiles that have it. */
  readonly tiles: readonly number[]
}

const growsOnGuess = ({ crop, terrain }: Traits): boolean =>
  crop !== undefined && (isGuess(crop) || isGuess(terrain))

export function hasGuesses(gameData: GameData): boolean {
  return tableIds.some((table) => gameData[table].some(isGuess))
}

export function guessworkOf(facts: Facts): Guesswork | undefined {
  const { evaluation, baseline, problem, gain } = facts
  if (facts.refusal || !hasGuesses(problem.gameData)) return undefined
  const isOfScore = facts.objective.itemValue !== undefined
  const objective = isOfScore ? facts.objective : harvest
  const whole = isOfScore ? facts.score : harvest.score(evaluation)
  const sure = objective.score(withoutGuesses(evaluation))
  const share = whole > 0 ? 1 - sure / whole : 0
  if (share <= 1e-9) return undefined
  const subject = capitalized(`${percent(share)} of the ${isOfScore ? 'score' : 'harvest'}`)
  if (!isOfScore || gain <= 0) return { share, text: `${subject} rests on assumed figures.` }
  const sureGain = sure - objective.score(withoutGuesses(baseline.evaluation))
  const text = `${subject} and ${percent(1 - sureGain / gain)} of the gain rest on assumed figures.`
  return { share, text }
}

export function guessedGround({ baseline, problem, changes }: Facts): Warning[] {
  const unsure = sitesOf(changes).filter((one) =>
    pointsIn(footprintOf(problem.gameData, one)).some((point) => {
      const { terrain, obstacle } = traitsAt(baseline.evaluation, indexOf(problem.map, point))
      return isGuess(terrain) || (obstacle && isGuess(obstacle))
    }),
  )
  if (unsure.length === 0) return []
  const subject = plural(unsure.length, 'new building is', 'new buildings are')
  return [
    {
      text: `${subject} on unknown ground, assumed to allow it.`,
      isNote: true,
      isCorrectable: true,
    },
  ]
}

/** The farm with no crop on a guessed tile, and no building whose effect is a guess. */
function withoutGuesses(evaluation: Evaluation): Evaluation {
  const { problem, built } = evaluation
  const placements = problem.placements.filter(
    ({ building }) => !isGuess(buildingOf(problem.gameData, building)),
  )
  const known =
    placements.length < problem.placements.length
      ? evaluate({ ...problem, placements })
      : evaluation
  const traits = known.traits.map((one) => (growsOnGuess(one) ? { ...one, crop: undefined } : one))
  return { ...known, traits, built }
}

/** Never 0% or 100% for what is not. */
function percent(share: number): string {
  if (share > 1e-9 && share < 0.01) return 'under 1%'
  if (share > 0.99 && share < 1 - 1e-9) return 'over 99%'
  return formatPercent(Math.min(Math.max(share, 0), 1))
}

/** Those that grow or bear crops come first, and then those with the most tiles. */
export function guessedKinds(evaluation: Evaluation): GuessedKind[] {
  const { map, problem } = evaluation
  const kinds = new Map<Def, GuessedKind & { tiles: number[] }>()
  const note = (def: Def | undefined, noun: GuessedKind['noun'], index: number): void => {
    if (!def || !isGuess(def)) return
    const kind = kinds.get(def) ?? { def, noun, tiles: [] }
    kinds.set(def, kind)
    kind.tiles.push(index)
  }
  for (let index = 0; index < map.tiles.length; index++) {
    const traits = traitsAt(evaluation, index)
    for (const noun of ['crop', 'terrain', 'obstacle'] as const) note(traits[noun], noun, index)
  }
  for (const one of problem.placements) {
    note(buildingOf(problem.gameData, one.building), 'building', indexOf(map, one))
  }
  const sown = new Map(
    Array.from(kinds.values(), (kind) => [
      kind,
      kind.tiles.filter((index) => traitsAt(evaluation, index).crop).length,
    ]),
  )
  return Array.from(sown)
    .sort(([a, sownA], [b, sownB]) => sownB - sownA || b.tiles.length - a.tiles.length)
    .map(([kind]) => kind)
}
