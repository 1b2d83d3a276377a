import { withDesignAdded, withDesignChanged } from '../../model/designs'
import { goalFromCorner, namedBuildings } from '../../model/goal'
import type { Version } from '../../model/history'
import { placementKey, placementsWithin, type Placement } from '../../model/placement'
import type { Problem } from '../../model/problem'
import { problemOf, type Design, type Project } from '../../model/project'
import { evaluate } from '../evaluation'
import { objectiveOf, scoreFromScratch } from '../objectives/table'
import { isAnswer } from './checks'
import { fingerprintOf } from './fingerprint'

/** What a run found, and for which goal. One that was cut short has no record. */
export type RunLayout = Pick<Design, 'goal' | 'placements' | 'run'>

/** Puts a run's layout into a design, or beside it if that would lose handwork or a better one. */
export function withRunLayout(project: Project, index: number, found: RunLayout): Project {
  const { goal, placements, run } = found
  const design = project.designs[index]
  const kept = new Set(placements.map(placementKey))
  const losesBuildings = design.placements.some((one) => !kept.has(placementKey(one)))
  const present = { ...problemOf(project, index), goal }
  if (losesBuildings && (design.byHand || isBetter(present, placements))) {
    return withNewDesign(project, found)
  }
  // Pinned buildings outlast any run, so only the others still need guarding.
  const byHand = design.byHand && design.placements.some(({ pinned }) => !pinned)
  return withDesignChanged(project, index, { goal, placements, byHand, run })
}

function withNewDesign(project: Project, found: RunLayout): Project {
  // It gets power lines if the design on screen has them, once they are laid for its own layout.
  const lines = project.designs[project.activeDesign].conduits && { conduits: [] }
  return withDesignAdded(project, { name: 'Optimized', byHand: false, ...found, ...lines })
}

/** Whether a problem's own layout answers its goal, and better than another does. */
function isBetter(problem: Problem, other: readonly Placement[]): boolean {
  const evaluation = evaluate(problem)
  const objective = objectiveOf(problem.goal.objective)
  if (!isAnswer(evaluation)) return false
  const own = objective.score(evaluation)
  const lead = own - scoreFromScratch({ ...problem, placements: other })
  return (objective.best === 'highest' ? lead : -lead) > 1e-9 * Math.abs(own)
}

/** Adds each design of another project that beats all of this one's for the same problem. */
export function withBetterDesigns(project: Project, other: Project): Project {
  const own = project.designs.map((_, index) => problemOf(project, index))
  const fingerprints = own.map(fingerprintOf)
  const better = other.designs.filter((_, index) => {
    const problem = problemOf(other, index)
    const fingerprint = fingerprintOf(problem)
    const rivals = own.filter((_, at) => fingerprints[at] === fingerprint)
    if (rivals.length === 0 || !isAnswer(evaluate(problem))) return false
    return rivals.every(
      (rival) => !isAnswer(evaluate(rival)) || isBetter(problem, rival.placements),
    )
  })
  return { ...better.reduce(withDesignAdded, project), activeDesign: project.activeDesign }
}

/** A layout found for an earlier version, as it lies on the present map. */
export function carriedOver(
  placements: readonly Placement[],
  from: Version,
  { project, corner }: Version,
): Placement[] {
  const { width, height } = project.map
  const area = { x: corner.x - from.corner.x, y: corner.y - from.corner.y, width, height }
  const known = new Set(project.gameData.buildings.map(({ id }) => id))
  const stillKnown = placements.filter(({ building }) => known.has(building))
  return placementsWithin(project.gameData, stillKnown, area)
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
  run?: Design['run'],
): Project {
  const { project } = present
  const wanted = run?.goal ?? problemOf(start.project).goal
  // Undo may have taken away the building that the run was placing.
  const isKnown = namedBuildings(wanted).every((building) =>
    project.gameData.buildings.some(({ id }) => id === building),
  )
  const corner = { x: present.corner.x - start.corner.x, y: present.corner.y - start.corner.y }
  const goal = isKnown ? goalFromCorner(wanted, corner) : problemOf(project).goal
  const found = { goal, placements: carriedOver(placements, start, present), run }
  const index = indexOfStart(start, present)
  const next = index < 0 ? withNewDesign(project, found) : withRunLayout(project, index, found)
  return index === project.activeDesign ? next : { ...next, activeDesign: project.activeDesign }
}
