import {
  areaBetween,
  clipped,
  overlaps,
  wholeOf,
  type Area,
  type Point,
  type Size,
} from '../base/geometry'
import { stableJson } from '../base/hashing'
import { freeBuildingId, type Building } from '../game/buildings'
import { starterGameData } from '../game/built-in'
import { figuresOf, withDefsFrom, type GameData } from '../game/game-data'
import { defsInUse } from './defs-in-use'
import { withHandPlacements } from './designs'
import { indexOf, pointOf, repainted } from './farm-map'
import { Legend } from './legend'
import { footprintOf, placementsWithin, type Placement } from './placement'
import type { Problem } from './problem'
import { problemOf, type Project } from './project'
import { mapWithin } from './reframing'
import { rectangle } from './shapes'
import { openGround, paintedOver } from './tile'
import { TileSet } from './tile-set'

/** A piece of a farm, lifted to be put somewhere else: its tiles and what stood on them. */
export type MapFragment = Omit<Problem, 'goal'>

export function fragmentOf(project: Project, area: Area): MapFragment {
  const { map, gameData, conditions, placements } = problemOf(project)
  // A copy stands somewhere else than the game's own building, so it is yet to be built.
  const copies = placementsWithin(gameData, placements, area).map(({ inGame, ...copy }) => copy)
  return { map: mapWithin(map, area), gameData, conditions, placements: copies }
}

/** Leaves open ground in an area, with no buildings on it. */
export function cleared(project: Project, area: Area): Project {
  const indexes = new TileSet(project.map).addAll(rectangle(area)).indexes()
  const map = repainted(project.map, indexes, () => openGround)
  const gameData = withDefsFrom(project.gameData, starterGameData())
  return withBuildingsReplaced({ ...project, map, gameData }, area, [])
}

/** What falls off the map is left out. */
export function pasted(project: Project, fragment: MapFragment, corner: Point): Project {
  const area = { x: corner.x, y: corner.y, width: fragment.map.width, height: fragment.map.height }
  const legend = new Legend(project.map.legend)
  const entries = new Map<number, number>()
  const tiles = project.map.tiles.slice()
  for (const { y, left, right } of rectangle(clipped(area, project.map))) {
    for (let x = left; x < right; x++) {
      const index = y * project.map.width + x
      const over = fragment.map.tiles[(y - corner.y) * area.width + x - corner.x]
      const pair = tiles[index] * fragment.map.legend.length + over
      const entry =
        entries.get(pair) ??
        legend.entryOf(paintedOver(project.map.legend[tiles[index]], fragment.map.legend[over]))
      entries.set(pair, entry)
      tiles[index] = entry
    }
  }
  const map = { ...project.map, legend: legend.tiles, tiles }
  const { gameData: brought, placements } = withOwnBuildingsApart(fragment, project.gameData)
  const gameData = withDefsFrom(project.gameData, defsInUse(brought, fragment.map, placements))
  const moved = placements.map((one) => ({ ...one, x: one.x + corner.x, y: one.y + corner.y }))
  const arrivals = placementsWithin(gameData, moved, wholeOf(map))
  return withBuildingsReplaced({ ...project, map, gameData }, area, arrivals)
}

/**
 * Every project numbers the player's own buildings from 1, so one id may mean two things. Each
 * takes the id of its like in the other project, or else a free one.
 */
function withOwnBuildingsApart(fragment: MapFragment, other: GameData): MapFragment {
  const keyOf = (one: Building): string => stableJson([one.label, figuresOf(one)])
  const taken = [...other.buildings, ...fragment.gameData.buildings].map(({ id }) => id)
  const ids = new Map<string, string>()
  for (const own of fragment.gameData.buildings.filter(({ layer }) => layer === 'player')) {
    const like = other.buildings.find((one) => keyOf(one) === keyOf(own))
    const isFree = other.buildings.every(({ id }) => id !== own.id)
    ids.set(own.id, like?.id ?? (isFree ? own.id : freeBuildingId([...taken, ...ids.values()])))
  }
  const idOf = (id: string): string => ids.get(id) ?? id
  const buildings = fragment.gameData.buildings.map((one) => ({ ...one, id: idOf(one.id) }))
  return {
    ...fragment,
    gameData: { ...fragment.gameData, buildings },
    placements: fragment.placements.map((one) => ({ ...one, building: idOf(one.building) })),
  }
}

function withBuildingsReplaced(project: Project, area: Area, arrivals: Placement[]): Project {
  const { placements } = problemOf(project)
  const staying = placements.filter((one) => !overlaps(area, footprintOf(project.gameData, one)))
  if (staying.length === placements.length && arrivals.length === 0) return project
  return withHandPlacements(project, [...staying, ...arrivals])
}

export function rotatedClockwise(fragment: MapFragment): MapFragment {
  const { width, height } = fragment.map
  return rearranged(fragment, { width: height, height: width }, ({ x, y }) => ({
    x: height - 1 - y,
    y: x,
  }))
}

export function mirroredLeftToRight(fragment: MapFragment): MapFragment {
  return rearranged(fragment, fragment.map, ({ x, y }) => ({ x: fragment.map.width - 1 - x, y }))
}

export function mirroredTopToBottom(fragment: MapFragment): MapFragment {
  return rearranged(fragment, fragment.map, ({ x, y }) => ({ x, y: fragment.map.height - 1 - y }))
}

function rearranged(
  fragment: MapFragment,
  size: Size,
  moved: (point: Point) => Point,
): MapFragment {
  const tiles = new Uint16Array(fragment.map.tiles.length)
  fragment.map.tiles.forEach((entry, index) => {
    tiles[indexOf(size, moved(pointOf(fragment.map, index)))] = entry
  })
  return {
    ...fragment,
    map: { width: size.width, height: size.height, legend: fragment.map.legend, tiles },
    placements: fragment.placements.map((one) => {
      const { x, y, width, height } = footprintOf(fragment.gameData, one)
      const area = areaBetween(moved({ x, y }), moved({ x: x + width - 1, y: y + height - 1 }))
      const turned = area.width === width ? {} : { rotation: ((one.rotation ?? 0) + 1) % 4 }
      return { ...one, x: area.x, y: area.y, ...turned }
    }),
  }
}
