import { clipped, grown, pointsIn, type Area, type Point } from '../base/geometry'
import conduit from '../game/data/conduit.json'
import { buildingOf, type GameData } from '../game/game-data'
import { wireReach } from '../game/map-rules'
import { indexOf, sidesOf, type FarmMap } from './farm-map'
import { positionOf, type Placement } from './placement'
import type { Tile } from './tile'
import { traitsOf, type Rules } from './traits'

type Site = Rules & { readonly map: FarmMap }

/** What some new conduit does for some buildings. */
export interface PowerSupply {
  /** Those that draw power, and have nothing in reach to draw it from. */
  readonly unpowered: readonly Placement[]
  /** Conduit that is not joined to the network, or lies on a tile that does not take it. */
  readonly stray: readonly Point[]
}

export function hasNetwork({ legend, tiles }: FarmMap): boolean {
  const transmits = legend.map(({ saved }) => saved?.power === 'transmitter')
  return transmits.includes(true) && tiles.some((entry) => transmits[entry])
}

/** Conduit goes under crops, walls and buildings, but not under what already carries power. */
export function takesConduit(rules: Rules, tile: Tile): boolean {
  if (tile.protected || tile.saved?.noBuildEdge || tile.saved?.power) return false
  const { terrain, obstacle } = traitsOf(rules, tile)
  // A planter hides the ground that it stands on, which must be firm.
  if (!terrain.buildable && terrain.look !== 'basin') return false
  if (!obstacle) return true
  if (obstacle.look === 'rock' || obstacle.look === 'fog') return false
  return !obstacle.transmitsPower && !conduit.notUnder.includes(obstacle.id)
}

/** 1 on each tile that takes conduit. */
export function conduitGround(site: Site): Uint8Array {
  const takes = site.map.legend.map((tile) => Number(takesConduit(site, tile)))
  return new Uint8Array(site.map.tiles.map((entry) => takes[entry]))
}

/**
 * 1 on each tile of the colony's network, and on each of `conduits` that a chain joins to it. A
 * switch that stands alone is no part of it.
 */
export function liveTiles(map: FarmMap, conduits?: Uint8Array): Uint8Array {
  const roles = map.legend.map(({ saved }) => saved?.power)
  const live = new Uint8Array(map.tiles.length)
  const queue: number[] = []
  const add = (index: number): void => {
    live[index] = 1
    queue.push(index)
  }
  map.tiles.forEach((entry, index) => roles[entry] === 'transmitter' && add(index))
  for (const index of queue) {
    for (const side of sidesOf(map, index)) {
      const bothBuilt = roles[map.tiles[side]] && roles[map.tiles[index]]
      if (!live[side] && (bothBuilt ?? conduits?.[side])) add(side)
    }
  }
  return live
}

/** The tiles from which a building can draw power, through walls. Some may be off the map. */
export function wireArea(gameData: GameData, placement: Placement): Area {
  return grown({ ...positionOf(gameData, placement), width: 1, height: 1 }, wireReach)
}

/** Those of some buildings that need power, and reach no live tile but a switch. */
export function unpoweredBy(
  { map, gameData }: Site,
  buildings: readonly Placement[],
  live: Uint8Array,
): Placement[] {
  const supplies = (index: number): boolean =>
    live[index] === 1 && map.legend[map.tiles[index]].saved?.power !== 'switch'
  const isPowered = (one: Placement): boolean =>
    pointsIn(clipped(wireArea(gameData, one), map)).some((tile) => supplies(indexOf(map, tile)))
  return buildings.filter((one) => buildingOf(gameData, one.building).watts > 0 && !isPowered(one))
}

export function powerSupplyOf(
  site: Site,
  buildings: readonly Placement[],
  conduits: readonly Point[],
): PowerSupply {
  const { map } = site
  const ground = conduitGround(site)
  const laid = new Uint8Array(map.tiles.length)
  for (const index of conduits.map((point) => indexOf(map, point))) laid[index] = ground[index]
  const live = liveTiles(map, laid)
  return {
    unpowered: unpoweredBy(site, buildings, live),
    stray: conduits.filter((point) => !laid[indexOf(map, point)] || !live[indexOf(map, point)]),
  }
}
