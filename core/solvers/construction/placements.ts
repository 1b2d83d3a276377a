import type { QuotaLine } from '../../model/goal'
import type { Placement } from '../../model/placement'
import { isMovable, standingPlacements, type Problem } from '../../model/problem'
import { evaluate } from '../../scoring/evaluation'
import { compile, type CompiledProblem } from '../../scoring/incremental/compiled-problem'
import type { IncrementalEvaluator, Layout } from '../../scoring/incremental/evaluator'
import { objectiveOf } from '../../scoring/objectives/table'

/** Keeps cutting down a layout of thousands from taking their square in time. */
const RIVALS = 30

/** The problem on which a run places the problem's quota. */
export function compileForRun(problem: Problem): CompiledProblem {
  const { objective, quota } = problem.goal
  const placed: readonly QuotaLine[] = objectiveOf(objective).setsCount
    ? [{ building: quota[0].building, count: 1 }]
    : quota
  return compile(evaluate({ ...problem, placements: standingPlacements(problem) }), placed)
}

/** Puts the problem's movable buildings on an empty evaluator, as far as the map and the quota allow. */
export function placeGiven(evaluator: IncrementalEvaluator, problem: Problem): void {
  const { compiled } = evaluator
  const room = compiled.classes.map(({ count }) => (compiled.form === 'cover' ? Infinity : count))
  const others: number[] = []
  const add = (classIndex: number, site: number): void => {
    if (!evaluator.isFree(site)) return
    evaluator.add(classIndex, site)
    room[classIndex]--
  }
  for (const placement of problem.placements.filter((one) => isMovable(problem, one))) {
    const site = compiled.raster.cellAt(placement.x, placement.y)
    const classIndex = compiled.classes.findIndex(({ definition }) =>
      definition.buildings.includes(placement.building),
    )
    if (classIndex >= 0 && room[classIndex] > 0) add(classIndex, site)
    else others.push(site)
  }
  for (const site of others) {
    const classIndex = room.findIndex((left) => left > 0)
    if (classIndex >= 0) add(classIndex, site)
    else if (evaluator.isFree(site)) replaceWeakest(evaluator, site)
  }
}

/** Moves a building to a site that the quota has no room for, if one of the last few gains by it. */
function replaceWeakest(evaluator: IncrementalEvaluator, site: number): void {
  const slots = evaluator.layout.sites.map((_, slot) => slot).slice(-RIVALS)
  const gains = slots.map((slot) => evaluator.gainOfMoving(slot, site))
  const most = Math.max(...gains)
  if (most > 0) evaluator.move(slots[gains.indexOf(most)], site)
}

/** The whole layout. A building that the problem already has on the same tile stays as it is. */
export function placementsOf(
  problem: Problem,
  compiled: CompiledProblem,
  layout: Layout,
): Placement[] {
  const { raster, classes, form } = compiled
  const movable = problem.placements.filter((one) => isMovable(problem, one))
  const earlier = new Map(movable.map((one) => [raster.cellAt(one.x, one.y), one]))
  const placed = classes.flatMap(({ definition: { buildings } }, classIndex) => {
    const sites = layout.sites.filter((_, slot) => layout.classes[slot] === classIndex)
    const left = form === 'cover' ? sites.map(() => buildings[0]) : [...buildings]
    const stayed = sites.map((site) => {
      const one = earlier.get(site)
      const index = one ? left.indexOf(one.building) : -1
      if (index >= 0) left.splice(index, 1)
      return index >= 0 ? one : undefined
    })
    let next = 0
    return sites.map(
      (site, at) =>
        stayed[at] ?? { building: left[next++], ...raster.pointOf(site), pinned: false },
    )
  })
  return [...standingPlacements(problem), ...placed.sort((a, b) => a.y - b.y || a.x - b.x)]
}
