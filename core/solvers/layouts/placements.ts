import type { QuotaLine } from '../../model/goal'
import type { Placement } from '../../model/placement'
import { isMovable, standingPlacements, type Problem } from '../../model/problem'
import { evaluate } from '../../scoring/evaluation'
import { farmOf, type Farm } from '../../scoring/incremental/farm'
import type { Field, Layout } from '../../scoring/incremental/field'
import { objectiveOf } from '../../scoring/objectives'

/** Keeps cutting down a layout of thousands from taking their square in time. */
const RIVALS = 30

/** The farm on which a run places the problem's quota. */
export function farmToSolve(problem: Problem): Farm {
  const { objective, quota } = problem.goal
  const placed: readonly QuotaLine[] = objectiveOf(objective).setsCount
    ? [{ building: quota[0].building, count: 1 }]
    : quota
  return farmOf(evaluate({ ...problem, placements: standingPlacements(problem) }), placed)
}

/** Puts the problem's movable buildings on an empty field, as far as the map and the quota allow. */
export function placeGiven(field: Field, problem: Problem): void {
  const { farm } = field
  const room = farm.batches.map(({ count }) => (farm.form === 'cover' ? Infinity : count))
  const others: number[] = []
  const add = (batch: number, site: number): void => {
    if (!field.isFree(site)) return
    field.add(batch, site)
    room[batch]--
  }
  for (const placement of problem.placements.filter((one) => isMovable(problem, one))) {
    const site = farm.grid.cellAt(placement.x, placement.y)
    const batch = farm.batches.findIndex(({ shape }) =>
      shape.buildings.includes(placement.building),
    )
    if (batch >= 0 && room[batch] > 0) add(batch, site)
    else others.push(site)
  }
  for (const site of others) {
    const batch = room.findIndex((left) => left > 0)
    if (batch >= 0) add(batch, site)
    else if (field.isFree(site)) replaceWeakest(field, site)
  }
}

/** Moves a building to a site that the quota has no room for, if one of the last few gains by it. */
function replaceWeakest(field: Field, site: number): void {
  const slots = field.layout.sites.map((_, slot) => slot).slice(-RIVALS)
  const gains = slots.map((slot) => field.gainOfMoving(slot, site))
  const most = Math.max(...gains)
  if (most > 0) field.move(slots[gains.indexOf(most)], site)
}

/** The whole layout. A building that the problem already has on the same tile stays as it is. */
export function placementsOf(problem: Problem, farm: Farm, layout: Layout): Placement[] {
  const { grid, batches, form } = farm
  const movable = problem.placements.filter((one) => isMovable(problem, one))
  const earlier = new Map(movable.map((one) => [grid.cellAt(one.x, one.y), one]))
  const placed = batches.flatMap(({ shape: { buildings } }, batch) => {
    const sites = layout.sites.filter((_, slot) => layout.batches[slot] === batch)
    const left = form === 'cover' ? sites.map(() => buildings[0]) : [...buildings]
    const stayed = sites.map((site) => {
      const one = earlier.get(site)
      const place = one ? left.indexOf(one.building) : -1
      if (place >= 0) left.splice(place, 1)
      return place >= 0 ? one : undefined
    })
    let next = 0
    return sites.map(
      (site, at) => stayed[at] ?? { building: left[next++], ...grid.pointOf(site), pinned: false },
    )
  })
  return [...standingPlacements(problem), ...placed.sort((a, b) => a.y - b.y || a.x - b.x)]
}
