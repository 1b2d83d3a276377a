// A report as lines for a terminal.
import { formatNumber } from '../base/format'
import { buildingOf } from '../game/game-data'
import { gamePointOf } from '../model/farm-map'
import type { Placement } from '../model/placement'
import { isOfPlannedFamily, type Problem } from '../model/problem'
import { harvestByCrop } from '../report/figures'
import { leadText, type Report } from '../report/report'
import { fieldsRipening, ripeningLine } from '../report/ripening'
import { amountText } from '../report/units'
import { climateText, feedingText, storageText, type FoodSupply } from '../report/year'
import type { Evaluation } from '../scoring/evaluation'

/** The score, the figures behind it, and then the buildings of the planned family. */
export function reportLines({ facts, lead, verdict, rows, food }: Report): string[] {
  const { evaluation, problem, objective, score } = facts
  const crops = objective.itemValue ? harvestByCrop(evaluation) : []
  const planned = problem.placements.filter((one) => isOfPlannedFamily(problem, one))
  return [
    `Score: ${amountText(problem, score)}${verdict ? `. ${verdict.text}.` : ''}`,
    ...(lead ? [[leadText(lead), lead.power, lead.materials].filter(Boolean).join(', ')] : []),
    ...(verdict ? [verdict.claim] : []),
    ...rows.map(({ label, text }) => `${label}: ${text}`),
    ...headed(
      'A day’s harvest:',
      crops.map(
        ({ crop, items, silver }) =>
          `${crop.label}: ${formatNumber(items, 1)} items, ${formatNumber(silver, 1)} silver`,
      ),
    ),
    ...(food ? yearLines(evaluation, food) : []),
    ...headed(
      'Layout:',
      planned.map((one) => placementLine(problem, one)),
    ),
  ]
}

export function reportNotes({ warnings, guesswork }: Report): string[] {
  return [...warnings, ...(guesswork ? [guesswork] : [])].map(({ text }) => text)
}

function yearLines(evaluation: Evaluation, food: FoodSupply): string[] {
  const { climate, today } = evaluation.problem.conditions
  const storage = storageText(food)
  return [
    ...(food.nutrition > 0 ? [`${feedingText(food)}${storage ? `; ${storage}` : ''}`] : []),
    ...headed(
      climate ? `The year at ${climateText(climate, today)}:` : 'In a steady climate:',
      fieldsRipening(evaluation).map(ripeningLine),
    ),
  ]
}

function headed(heading: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [heading, ...lines.map((line) => `  ${line}`)] : []
}

function placementLine({ map, gameData }: Problem, one: Placement): string {
  const inGame = map.origin && gamePointOf(map.origin, one)
  const place = `${one.x},${one.y}${inGame ? ` (game x ${inGame.x}, z ${inGame.z})` : ''}`
  return `${buildingOf(gameData, one.building).label} at ${place}${one.pinned ? ', pinned' : ''}`
}
