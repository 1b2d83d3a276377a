import { allBuildings } from './catalog'
import { optimizedDesign, withDesignAdded, withRunLayout } from './designs'
import type { Version } from './history'
import type { Placement } from './problem'
import type { Project, RunRecord } from './project'
import { placementsWithin } from './reframing'

/** A layout found for an earlier version, as it lies on the present map. */
export function carriedOver(
  placements: readonly Placement[],
  from: Version,
  { project, corner }: Version,
): Placement[] {
  const { width, height } = project.map
  const area = { x: corner.x - from.corner.x, y: corner.y - from.corner.y, width, height }
  const known = new Set(allBuildings(project.catalog).map(({ id }) => id))
  return placementsWithin(placements, area).filter(({ building }) => known.has(building))
}

/** Where the design that a run began on is now: -1 if it was edited or deleted meanwhile. */
export function indexOfStart(start: Version, present: Version): number {
  return present.project.designs.indexOf(start.project.designs[start.project.activeDesign])
}

/**
 * Hands a run's layout to a project that the player may have gone on editing. It goes into the
 * design that the run began on if that is untouched, and otherwise into a new one. The design on
 * screen changes only if it is still the one that the run began on.
 */
export function delivered(
  start: Version,
  present: Version,
  placements: readonly Placement[],
  run?: RunRecord,
): Project {
  const { project } = present
  const layout = carriedOver(placements, start, present)
  const index = indexOfStart(start, present)
  const next =
    index < 0
      ? withDesignAdded(project, optimizedDesign(layout, run))
      : withRunLayout(project, index, layout, run)
  return index === project.activeDesign ? next : { ...next, activeDesign: project.activeDesign }
}
