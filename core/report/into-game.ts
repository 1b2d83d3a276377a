// What a player needs to find a layout in the game, which shows no coordinates.
import { formatNumber, plural } from '../base/format'
import { areaAround, clipped, grown, pointsIn, type Area, type Point } from '../base/geometry'
import { buildingOf } from '../game/game-data'
import { isOnMap, tileAt } from '../model/farm-map'
import { newZonesOf } from '../model/new-zones'
import { footprintOf, placementAt, type Placement } from '../model/placement'
import type { Colony, Project } from '../model/project'
import { traitsOf } from '../model/traits'
import { changesOf, nearestTo, sitesOf } from './changes'

/** A tile that can be found by eye. */
export interface Landmark extends Point {
  /** Such as "the north-west corner of Rice". */
  readonly name: string
}

/** Buildings that are near enough to each other to be seen at once. */
export interface Group {
  readonly placements: readonly Placement[]
  readonly landmark?: Landmark
  /** Around the buildings and the landmark. */
  readonly area: Area
}

const GROUP_SIDE = 12
/** Counting more tiles than this is no easier than guessing. */
const FURTHEST_LANDMARK = 30
const MARGIN = 3
const CORNERS = [
  { dx: -1, dy: -1, name: 'north-west' },
  { dx: 1, dy: -1, name: 'north-east' },
  { dx: -1, dy: 1, name: 'south-west' },
  { dx: 1, dy: 1, name: 'south-east' },
] as const

/** What is to be built or moved, north to south. */
export function groupsOf(project: Project): Group[] {
  const groups: { placements: Placement[]; around: Area }[] = []
  for (const one of sitesOf(changesOf(project)).sort((a, b) => a.y - b.y || a.x - b.x)) {
    const footprint = footprintOf(project.gameData, one)
    const group = groups.find(({ around }) => {
      const { width, height } = joined(around, footprint)
      return Math.max(width, height) <= GROUP_SIDE
    })
    if (group) {
      group.placements.push(one)
      group.around = joined(group.around, footprint)
    } else {
      groups.push({ placements: [one], around: footprint })
    }
  }
  const landmarkAt = landmarksOf(project)
  return groups.map(({ placements, around }) => {
    const centre = { x: around.x + (around.width - 1) / 2, y: around.y + (around.height - 1) / 2 }
    // A building takes its tile out of the zone, and so would hide a corner that it stands on.
    const near = pointsIn(clipped(grown(around, FURTHEST_LANDMARK), project.map)).filter(
      (point) => !placementAt(project.gameData, placements, point),
    )
    const landmark = nearestTo(
      centre,
      near.flatMap((point) => landmarkAt(point) ?? []),
    )
    const shown = landmark ? joined(around, { ...landmark, width: 1, height: 1 }) : around
    return { placements, landmark, area: clipped(grown(shown, MARGIN), project.map) }
  })
}

function joined(first: Area, second: Area): Area {
  const ends = [first, second].flatMap(({ x, y, width, height }) => [
    { x, y },
    { x: x + width - 1, y: y + height - 1 },
  ])
  return areaAround(ends) ?? first
}

/** The corners of zones and walls. On a map from a save, only those that the game has. */
function landmarksOf(project: Project): (point: Point) => Landmark | undefined {
  const { map, gameData } = project
  const walls = new Set<string | undefined>(
    gameData.obstacles.filter(({ look }) => look === 'wall').map(({ id }) => id),
  )
  const names = new Map(
    map.legend.map((tile) => {
      const { crop } = traitsOf(project, tile)
      if (walls.has((tile.saved?.original ?? tile).obstacle)) return [tile, 'a wall'] as const
      const painted = !map.origin && crop ? `the ${crop.label.toLowerCase()} field` : undefined
      return [tile, tile.zone === undefined ? painted : `the zone “${tile.zone}”`] as const
    }),
  )
  const nameAt = (x: number, y: number): string | undefined =>
    isOnMap(map, { x, y }) ? names.get(tileAt(map, { x, y })) : undefined
  return ({ x, y }) => {
    const name = nameAt(x, y)
    if (name === undefined) return undefined
    // The sides must run on a little, or each step of a ragged edge would be a corner.
    const corner = CORNERS.find(
      ({ dx, dy }) =>
        [0, 1].every(
          (step) =>
            nameAt(x + dx, y - step * dy) !== name && nameAt(x - step * dx, y + dy) !== name,
        ) &&
        [1, 2].every(
          (step) => nameAt(x - step * dx, y) === name && nameAt(x, y - step * dy) === name,
        ),
    )
    return corner && { x, y, name: `the ${corner.name} corner of ${name}` }
  }
}

/** Such as "3 east, 2 south". */
export function offsetText(from: Point, to: Point): string {
  const along = (tiles: number, less: string, more: string): string[] =>
    tiles === 0 ? [] : [`${formatNumber(Math.abs(tiles))} ${tiles < 0 ? less : more}`]
  const parts = [...along(to.x - from.x, 'west', 'east'), ...along(to.y - from.y, 'north', 'south')]
  return parts.join(', ')
}

/** If the design is to build something of Project RimFactory's in a colony without that mod. */
export function missingModWarning(project: Project, colony = project.colony): string | undefined {
  if (!colony || hasRimFactory(colony)) return undefined
  const needing = changesOf(project).build.filter(({ building }) =>
    buildingOf(project.gameData, building).defName?.startsWith('PRF_'),
  )
  if (needing.length === 0) return undefined
  return `This save does not have Project RimFactory. Add that mod to the game, or ${plural(needing.length, 'building')} of this design cannot be built.`
}

function hasRimFactory({ modIds, modNames }: Colony): boolean {
  return [...modIds, ...modNames].some((name) => /rim ?factory/i.test(name))
}

/** What to say of a save that has been marked. */
export function markedSaveAdvice(project: Project, added: number, wanted: number): string[] {
  const { move, takeDown } = changesOf(project)
  const zones = newZonesOf(project).length
  const leaving = move.length + takeDown.length
  const present =
    added < wanted ? `, beside ${formatNumber(wanted - added)} that it already had` : ''
  return [
    `It has ${plural(added, 'new plan mark')}${present}.`,
    ...(leaving > 0
      ? [
          `The checklist gives ${plural(leaving, 'building')} to move or take down, which no mark shows.`,
        ]
      : []),
    ...(zones > 0
      ? [
          `It gains no zone: draw ${plural(zones, 'growing zone')} over the outlines, as the checklist says.`,
        ]
      : []),
    'Marked saves are untried in the game, so keep the original.',
  ]
}
