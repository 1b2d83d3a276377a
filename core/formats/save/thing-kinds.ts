import type { Area } from '../../base/geometry'
import type { GamePoint } from '../../model/farm-map'
import type { Obstacle } from '../../model/ground'
import { labelOf, namesByHash } from './def-names'
import { gameSizes } from './game-sizes'
import { gameTerrains } from './game-terrains'
import { chunks, fittings, rocks, walls } from './game-things'
import type { SavedThing } from './saved-map'

const UNBUILT = /^(Blueprint_(Install_)?|Frame_)/
const BUILDING_CLASS = /Building|Mineable|^Blueprint|^Frame/
const LOOSE_DEF = /^(Filth|Plant|Corpse|Mote)_/
const FITTING_NAME = /conduit|pipe(line)?$|cable|wall_?(light|lamp)|ceiling/i
const WALL_NAME = /wall|door|embrasure|airlock/i

const obstructing = new Set([...gameSizes.keys(), ...rocks, ...walls])
/** Floors are here for the orders to lay them. */
const harmless = new Set([...fittings, ...chunks, ...gameTerrains.map(({ id }) => id)])
const nameInRockGrid = namesByHash([...rocks, ...chunks])

/** What it is, or will be once built. */
export function builtDefOf({ def }: SavedThing): string {
  return def.replace(UNBUILT, '')
}

/** Whether a thing takes up room. Of a mod's thing, only its class and fields can tell. */
export function isBuilding(thing: SavedThing): boolean {
  const def = builtDefOf(thing)
  if (obstructing.has(def)) return true
  if (def === '' || harmless.has(def)) return false
  if (BUILDING_CLASS.test(thing.className) || def !== thing.def) return true
  const isModClass = thing.className.includes('.')
  return isModClass && thing.isSolid && !thing.isLoose && !LOOSE_DEF.test(def)
}

function obstacleOf(id: string, look: Obstacle['look']): Obstacle {
  return { id, label: labelOf(id), look, blocksBuilding: true, blocksLight: look !== 'building' }
}

export function obstacleOfThing(thing: SavedThing): Obstacle {
  const def = builtDefOf(thing)
  if (rocks.includes(def)) return obstacleOf(def, 'rock')
  if (walls.includes(def)) return obstacleOf(def, 'wall')
  if (gameSizes.has(def)) return obstacleOf(def, 'building')
  if (FITTING_NAME.test(def)) {
    return { ...obstacleOf(def, 'building'), blocksBuilding: false, assumed: true }
  }
  const look = WALL_NAME.test(def) ? 'wall' : 'building'
  return { ...obstacleOf(def, thing.className.includes('Mineable') ? 'rock' : look), assumed: true }
}

/** Nothing for a chunk. */
export function obstacleInRockGrid(hash: number): Obstacle | undefined {
  const def = nameInRockGrid(hash)
  if (def !== undefined) return rocks.includes(def) ? obstacleOf(def, 'rock') : undefined
  return { ...obstacleOf(`Rock#${hash}`, 'rock'), label: `Unknown rock ${hash}`, assumed: true }
}

/** In the game's terms: `y` is the lowest z. A building of unknown size takes one tile. */
export function footprintOf(def: string, { x, z }: GamePoint, rotation: number): Area {
  const size = gameSizes.get(def) ?? { width: 1, height: 1 }
  const [width, height] = rotation % 2 ? [size.height, size.width] : [size.width, size.height]
  // An even side has no middle tile, and turning the building changes which way it leans.
  const west = width % 2 === 0 && rotation >= 2 ? 1 : 0
  const south = height % 2 === 0 && (rotation === 1 || rotation === 2) ? 1 : 0
  return { x: x - west - ((width - 1) >> 1), y: z - south - ((height - 1) >> 1), width, height }
}
