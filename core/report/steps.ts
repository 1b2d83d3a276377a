import type { Area } from '../base/geometry'
import { buildingOf } from '../game/game-data'
import { placeName, tileAt, type FarmMap } from '../model/farm-map'
import { footprintOf, type Placement } from '../model/placement'
import { cropOf } from '../model/planters'
import type { Project } from '../model/project'
import { changesOf } from './changes'
import { conduitSteps, zoneSteps } from './groundwork'

/** One thing to do in the game. */
export interface Step {
  readonly action: 'takeDown' | 'move' | 'build' | 'lay' | 'sow'
  readonly text: string
}

/** From the colony to the active design: first what frees tiles, and each kind north to south. */
export function stepsOf(project: Project): Step[] {
  const { map, gameData } = project
  const { build, move, takeDown } = changesOf(project)
  const label = (one: Placement): string => buildingOf(gameData, one.building).label
  const site = (one: Placement): string => {
    const { zone } = tileAt(map, one)
    return `${areaName(map, footprintOf(gameData, one))}${zone ? `, in ${zone}` : ''}`
  }
  const sown = (one: Placement): string => {
    const crop = cropOf(gameData, one)
    return crop ? `, sown with ${crop.label.toLowerCase()}` : ''
  }
  const steps = (action: Step['action'], items: [Placement, string][]): Step[] =>
    items.sort(([a], [b]) => a.y - b.y || a.x - b.x).map(([, text]) => ({ action, text }))
  return [
    ...steps(
      'takeDown',
      takeDown.map((one) => [one, `Take down ${label(one)} at ${site(one)}`]),
    ),
    ...steps(
      'move',
      move.map(({ from, to }) => [
        to,
        `Move ${label(to)} from ${areaName(map, footprintOf(gameData, from))} to ${site(to)}`,
      ]),
    ),
    ...steps(
      'build',
      build.map((one) => [one, `${label(one)} at ${site(one)}${sown(one)}`]),
    ),
    ...conduitSteps(project).map((text): Step => ({ action: 'lay', text })),
    ...zoneSteps(project).map((text): Step => ({ action: 'sow', text })),
  ]
}

/** A building larger than a tile is given by its two ends, and the way that it runs. */
function areaName(map: FarmMap, { x, y, width, height }: Area): string {
  const first = placeName(map, { x, y })
  if (width * height === 1) return first
  const last = placeName(map, { x: x + width - 1, y: y + height - 1 })
  const way = width === height ? '' : width > height ? 'west to east, ' : 'north to south, '
  return `${first} (${way}ending at ${last})`
}
