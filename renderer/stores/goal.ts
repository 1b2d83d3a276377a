import { defaultBuilding, type Building, type Family } from '#core/game/buildings'
import { withGoal } from '#core/model/designs'
import { quotaCount, type Goal, type QuotaLine } from '#core/model/goal'
import { plannedFamily, type Problem } from '#core/model/problem'
import { evaluate } from '#core/scoring/evaluation'
import { objectiveOf, objectives, objectivesFor } from '#core/scoring/objectives/table'
import { defineStore } from 'pinia'
import { computed, watch } from 'vue'
import { useDocumentStore } from './document'

/** Editing what the player wants, in ways that keep the goal's parts in agreement. */
export const useGoalStore = defineStore('goal', () => {
  const doc = useDocumentStore()

  const family = computed(() => plannedFamily({ gameData: doc.gameData, goal: doc.goal }))
  const objective = computed(() => objectiveOf(doc.goal.objective))
  const buildings = computed(() => offeredOf(family.value.id))

  function offeredOf(id: Family['id']): Building[] {
    return doc.gameData.buildings.filter((one) => one.family === id && !one.importOnly)
  }

  function replace(goal: Goal): void {
    doc.commit('Change the goal', withGoal(doc.project, goal))
  }

  function change(changed: Partial<Goal>): void {
    replace({ ...doc.goal, ...changed })
  }

  function changeLine(index: number, changed: Partial<QuotaLine>): void {
    change({
      quota: doc.goal.quota.map((line, at) => (at === index ? { ...line, ...changed } : line)),
    })
  }

  /** What each family was last planned with, since this design was shown. */
  const earlierGoals = new Map<Family['id'], Goal>()
  watch([() => doc.identity, () => doc.project.activeDesign], () => earlierGoals.clear(), {
    flush: 'sync',
  })
  watch(
    () => doc.gameData.buildings,
    () => earlierGoals.delete('custom'),
  )

  function planFamily(id: Family['id']): void {
    earlierGoals.set(family.value.id, doc.goal)
    const goal = earlierGoals.get(id) ?? firstGoal(id)
    if (goal) replace(goal)
  }

  /** With an objective that was made for the family, if the map allows one. */
  function firstGoal(id: Family['id']): Goal | undefined {
    const first = offeredOf(id).at(0)
    if (!first) return undefined
    const goal = goalFor(doc.problem, id === 'sprinkler' ? defaultBuilding : first.id)
    const evaluation = evaluate(doc.problem)
    const own = objectives.find((one) => one.family === id && !one.refusal?.(evaluation))
    return own ? { ...goal, objective: own.id } : goal
  }

  return { family, objective, buildings, replace, change, changeLine, planFamily }
})

/** A goal, turned to another building, with an objective that suits it. */
export function goalFor(
  { gameData, goal }: Pick<Problem, 'gameData' | 'goal'>,
  building: string,
): Goal {
  const quota = [{ building, count: quotaCount(goal) }]
  const offered = objectivesFor(plannedFamily({ gameData, goal: { ...goal, quota } }))
  const { id } = offered.find((objective) => objective.id === goal.objective) ?? offered[0]
  return { objective: id, quota, model: goal.model, rounds: goal.rounds }
}
