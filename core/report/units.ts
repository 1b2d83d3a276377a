import { formatNumber, signed } from '../base/format'
import { plannedFamily, type Problem } from '../model/problem'
import { objectiveOf } from '../scoring/objectives/table'

type Setting = Pick<Problem, 'gameData' | 'goal'>

/** What follows an amount of a goal's score. */
export function unitOf(setting: Setting, amount: number): string {
  const objective = objectiveOf(setting.goal.objective)
  const family = plannedFamily(setting)
  const ofOne = Math.abs(amount) === 1 ? objective.unitOfOne?.(family) : undefined
  return ofOne ?? objective.unit(family)
}

/** Such as "1,204.5 silver a day". */
export function amountText(setting: Setting, amount: number): string {
  const { decimals } = objectiveOf(setting.goal.objective)
  return `${formatNumber(amount, decimals)} ${unitOf(setting, amount)}`
}

/** Such as "+12.5". */
export function changeText({ goal }: Pick<Setting, 'goal'>, change: number): string {
  const { decimals } = objectiveOf(goal.objective)
  return signed(change, (size) => formatNumber(size, decimals))
}

/** A harvest that is shown as 0, as on an ice sheet, is treated as one. */
export function isNothing({ goal }: Pick<Setting, 'goal'>, score: number): boolean {
  const { itemValue, decimals } = objectiveOf(goal.objective)
  return itemValue ? score < 0.5 / 10 ** decimals : score === 0
}
