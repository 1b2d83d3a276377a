import { checkBuildingCount } from '../base/limits'
import type { Goal } from './goal'
import type { Placement } from './placement'
import type { Design, Project } from './project'

/** The name itself if it is free, or else the first of "name 2", "name 3" … that is. */
function freeDesignName(project: Project, name: string): string {
  const taken = new Set(project.designs.map((design) => design.name))
  const stem = name.replace(/ \d+$/, '')
  let candidate = name
  for (let number = 2; taken.has(candidate); number++) candidate = `${stem} ${number}`
  return candidate
}

export function withDesignAdded(project: Project, design: Design): Project {
  const named = { ...design, name: freeDesignName(project, design.name) }
  return { ...project, designs: [...project.designs, named], activeDesign: project.designs.length }
}

export function withDesignChanged(
  project: Project,
  index: number,
  change: Partial<Design>,
): Project {
  const designs = project.designs.map((design, at) =>
    at === index ? { ...design, ...change } : design,
  )
  return { ...project, designs }
}

export function withDesignRemoved(project: Project, index: number): Project {
  const designs = project.designs.filter((_, at) => at !== index)
  const shifted = project.activeDesign - (index < project.activeDesign ? 1 : 0)
  return { ...project, designs, activeDesign: Math.min(shifted, designs.length - 1) }
}

export function withHandPlacements(project: Project, placements: readonly Placement[]): Project {
  checkBuildingCount(placements.length)
  return withDesignChanged(project, project.activeDesign, { placements, byHand: true })
}

export function withGoal(project: Project, goal: Goal): Project {
  return withDesignChanged(project, project.activeDesign, { goal })
}
