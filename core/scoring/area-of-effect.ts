import { effectOf, type Building, type Reach } from '../game/buildings'
import { isPlanter } from '../model/planters'
import { plannedFamily, reachOf, type Problem } from '../model/problem'
import { isInReach, offsetsInReach, type Offset } from './reach'

export interface Visit extends Offset {
  readonly waterings: number
}

/** What one building does to the tiles around it, on open ground. */
export interface AreaOfEffect {
  readonly reach: Reach
  /** Each tile once, and only those that get something. */
  readonly visits: readonly Visit[]
  /** What it adds to the growth of each tile in reach; 0 for all but sprinklers. */
  readonly boost: number
}

export function areaOfEffectOf(
  problem: Pick<Problem, 'gameData' | 'goal'>,
  building: Building,
): AreaOfEffect {
  const reach = reachOf(problem, building)
  const offsets = offsetsInReach(reach)
  const watering = effectOf(building, 'waters')
  const isClassic =
    problem.goal.model === 'classic' && watering && plannedFamily(problem).id === 'sprinkler'
  // The mod's cycle has one visit more than there are tiles in reach.
  const cycle = offsets.length + 1
  return {
    reach,
    visits: isClassic ? classicVisits(reach, problem.goal.rounds) : offsets.map(visitOnce),
    boost: watering ? watering.growthTicks / (cycle * watering.ticksPerVisit) : 0,
  }
}

/** The tiles that a building lights, tends or sprays, if it does. */
export function reachedAreaOf(
  problem: Pick<Problem, 'gameData' | 'goal'>,
  building: Building,
  kind: 'lights' | 'tends' | 'sprays',
): AreaOfEffect | undefined {
  const effect = effectOf(building, kind)
  if (!effect) return undefined
  // The goal may have changed the reach of the main effect.
  const reach = effect === building.effects[0] ? reachOf(problem, building) : effect.reach
  // A planter with a light of its own has a crop on that very tile.
  const own = isPlanter(building) ? [{ dx: 0, dy: 0 }] : []
  return { reach, visits: [...offsetsInReach(reach), ...own].map(visitOnce), boost: 0 }
}

function visitOnce({ dx, dy }: Offset): Visit {
  return { dx, dy, waterings: 1 }
}

/** The blog post's cycle mirrors each offset four ways, so tiles on the axes come up twice. */
function classicVisits(reach: Reach, rounds: number): Visit[] {
  const cycle: Offset[] = []
  for (let i = 0; i <= reach.radius; i++) {
    for (let j = 0; j <= reach.radius; j++) {
      if (!isInReach(reach, i, j)) continue
      const [left, up] = [0 - i, 0 - j]
      cycle.push({ dx: i, dy: j }, { dx: i, dy: up }, { dx: left, dy: j }, { dx: left, dy: up })
    }
  }
  const visits = new Map<string, Visit>()
  cycle.slice(0, rounds).forEach(({ dx, dy }, turn) => {
    const earlier = visits.get(`${dx},${dy}`)?.waterings ?? 0
    const waterings = earlier + Math.ceil((rounds - turn) / cycle.length)
    visits.set(`${dx},${dy}`, { dx, dy, waterings })
  })
  return [...visits.values()]
}
