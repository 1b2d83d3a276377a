import { formatNumber, plural } from '../base/format'
import { buildingOf } from '../game/game-data'
import { billOf } from '../report/bill'
import { gamePointOf } from '../model/farm-map'
import type { Placement } from '../model/placement'
import { isOfPlannedFamily, plannedFamily, type Problem } from '../model/problem'
import { misplaced } from '../scoring/checks'
import { sumOverCrops, type Evaluation } from '../scoring/evaluation'
import { harvestFigures, wateringFigures } from '../report/figures'
import { objectiveOf } from '../scoring/objectives'
import { reachableCrops } from '../scoring/reachable'

export function scoreLine(problem: Problem, score: number): string {
  const objective = objectiveOf(problem.goal.objective)
  return `${formatNumber(score, objective.decimals)} ${objective.unit(plannedFamily(problem))}`
}

/** The figures behind a score, and then the buildings. */
export function layoutLines(evaluation: Evaluation): string[] {
  const { problem } = evaluation
  const family = plannedFamily(problem)
  const planned = problem.placements.filter((one) => isOfPlannedFamily(problem, one))
  const { watered, dry } = wateringFigures(evaluation)
  const { watts } = billOf(problem.gameData, planned)
  return [
    `${plural(watered, 'crop')} ${family.served}, ${formatNumber(dry)} ${family.unserved}`,
    ...(problem.goal.objective === 'harvest' ? harvestLines(evaluation) : []),
    `${plural(planned.length, 'building')}, ${formatNumber(watts)} W`,
    ...planned.map((one) => `  ${placementLine(problem, one)}`),
  ]
}

function harvestLines(evaluation: Evaluation): string[] {
  const { crops, gain } = harvestFigures(evaluation)
  const comparison = `${formatNumber(Math.abs(gain), 1)} silver a day ${gain < 0 ? 'less' : 'more'}`
  return [
    `${comparison} than with no sprinklers`,
    ...crops.map(
      ({ crop, items, silver }) =>
        `  ${crop.label}: ${formatNumber(items, 1)} items and ${formatNumber(silver, 1)} silver a day`,
    ),
  ]
}

function placementLine({ map, gameData }: Problem, one: Placement): string {
  const inGame = map.origin && gamePointOf(map.origin, one)
  const place = `${one.x},${one.y}${inGame ? ` (game x ${inGame.x}, z ${inGame.z})` : ''}`
  return `${buildingOf(gameData, one.building).label} at ${place}${one.pinned ? ', pinned' : ''}`
}

/** What the score alone would hide. */
export function layoutNotes(evaluation: Evaluation): string[] {
  const { problem } = evaluation
  const shortfall = objectiveOf(problem.goal.objective).shortfall?.(evaluation)
  const reachable = reachableCrops(evaluation, problem)
  const stranded = sumOverCrops(evaluation, (index) =>
    reachable[index] || evaluation.waterings[index] ? 0 : 1,
  )
  const blocked = misplaced(evaluation, problem.placements)
  return [
    shortfall && `The layout is incomplete: ${shortfall}.`,
    stranded > 0 && `${plural(stranded, 'crop')} cannot be reached from any free tile.`,
    ...blocked.map(({ x, y }) => `The building at ${x},${y} stands on a blocked tile.`),
  ].filter((note) => typeof note === 'string')
}
