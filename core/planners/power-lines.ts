import type { Point } from '../base/geometry'
import { withDesignChanged } from '../model/designs'
import { pointOf } from '../model/farm-map'
import type { Placement } from '../model/placement'
import {
  conduitGround,
  hasNetwork,
  liveTiles,
  powerSupplyOf,
  unpoweredBy,
  wireArea,
} from '../model/power'
import type { Design, Project } from '../model/project'
import { changesFrom, sitesOf } from '../report/changes'
import { steinerTree } from './steiner-tree'

/** The shortest conduit found from the colony's network to each building that it can reach. */
function layConduits(project: Project, buildings: readonly Placement[]): Point[] {
  const { map, gameData } = project
  const roots = liveTiles(map)
  const groups = unpoweredBy(project, buildings, roots).map((one) => wireArea(gameData, one))
  const { width, height } = map
  const tree = steinerTree({ width, height, roots, open: conduitGround(project), groups })
  return tree.map((index) => pointOf(map, index))
}

/** Switches power lines on for the active design, and lays them. */
export function withPowerLines(project: Project): Project {
  const conduits = freshConduits(project, project.designs[project.activeDesign])
  return withDesignChanged(project, project.activeDesign, { conduits })
}

export function withoutPowerLines(project: Project): Project {
  const { conduits: _, ...design } = project.designs[project.activeDesign]
  const designs = project.designs.map((one, index) =>
    index === project.activeDesign ? design : one,
  )
  return { ...project, designs }
}

/** An edited project, with the power lines laid again in each design that the edit has outdated. */
export function withPowerLinesRenewed(before: Project, after: Project): Project {
  const isSameGround = (['map', 'gameData', 'colony'] as const).every(
    (part) => before[part] === after[part],
  )
  const renewed = (design: Design): Design => {
    const { conduits, placements } = design
    if (!conduits) return design
    const old = before.designs.find((one) => one.placements === placements)
    // Whoever changed only the conduits has just laid them.
    if (old && isSameGround) return design
    if (old && faultsOf(after, design, conduits) === 0) return design
    const fresh = freshConduits(after, design)
    return fresh === conduits ? design : { ...design, conduits: fresh }
  }
  const designs = after.designs.map(renewed)
  return designs.every((one, index) => one === after.designs[index]) ? after : { ...after, designs }
}

/** The design's own stay while they are as good, so that a small edit does not redraw them all. */
function freshConduits(project: Project, design: Design): readonly Point[] {
  const { conduits: own = [] } = design
  // A crop may have cut the network off the map, and it is still there in the game.
  if (!hasNetwork(project.map)) return own
  const fresh = layConduits(project, newBuildingsOf(project, design))
  const isAsGood =
    own.length <= fresh.length && faultsOf(project, design, own) <= faultsOf(project, design, fresh)
  return isAsGood ? own : fresh
}

/** The buildings left without power, or Infinity if any conduit could not be built or is dead. */
function faultsOf(project: Project, design: Design, conduits: readonly Point[]): number {
  const { unpowered, stray } = powerSupplyOf(project, newBuildingsOf(project, design), conduits)
  return stray.length > 0 ? Infinity : unpowered.length
}

function newBuildingsOf({ colony }: Project, { placements }: Design): Placement[] {
  return sitesOf(changesFrom(colony, placements))
}
