// Soils, floors, and what stands in the way.
import type { Size } from '../../base/geometry'
import { limits } from '../../base/limits'
import type { Def, Obstacle, Terrain } from '../../game/defs'
import { childOf, flagIn, listIn, numberIn, textIn, type Field } from './fields'

type Figures<Row extends Def> = Omit<Row, keyof Def>

export function isTerrain(def: Field): boolean {
  const isOwnClass = def.name.includes('.') && textIn(def, 'category') === undefined
  const hasGround = ['affordances', 'fertility'].some((name) => childOf(def, name))
  return def.name.endsWith('TerrainDef') || (isOwnClass && hasGround)
}

export function terrainFigures(def: Field): Figures<Terrain> {
  const fertility = numberIn(def, 'fertility') ?? 0
  const affordances = listIn(def, 'affordances')
  const buildable = affordances.includes('Light')
  return {
    look: terrainLookOf(def, fertility, buildable),
    fertility,
    buildable,
    ...(buildable && !affordances.includes('Medium') && { lightOnly: true }),
  }
}

function terrainLookOf(def: Field, fertility: number, buildable: boolean): Terrain['look'] {
  if (listIn(def, 'tags').includes('Water')) return 'water'
  if (flagIn(def, 'bridge')) return 'bridge'
  if (fertility >= 0.5) return 'soil'
  if (flagIn(def, 'layerable') ?? textIn(def, 'designationCategory')) return 'floor'
  if (!buildable) return 'mud'
  return listIn(def, 'affordances').includes('Diggable') ? 'sand' : 'stone'
}

/** The game makes three terrains of each kind of stone, which no file lists. */
export function stoneTerrainsOf(thing: Field): { suffix: string; adjective: string }[] {
  const building = childOf(thing, 'building')
  if (!flagIn(building, 'isNaturalRock') || flagIn(building, 'isResourceRock')) return []
  return [
    { suffix: '_Rough', adjective: 'Rough' },
    { suffix: '_RoughHewn', adjective: 'Rough hewn' },
    { suffix: '_Smooth', adjective: 'Smooth' },
  ]
}

export const stoneFigures: Figures<Terrain> = { look: 'stone', fertility: 0, buildable: true }

/** Without its parent a def may lack its category, and then its other fields must tell. */
export function isBuilding(thing: Field): boolean {
  const category = textIn(thing, 'category')
  if (category !== undefined) return category === 'Building'
  return ['building', 'designationCategory', 'size'].some((name) => childOf(thing, name))
}

/** Chunks share the save's grid of rock. */
export function isChunk(thing: Field): boolean {
  return textIn(thing, 'category') === 'Item' && flagIn(thing, 'saveCompressible') === true
}

export function obstacleFigures(thing: Field): Figures<Obstacle> {
  const blocksBuilding =
    isBuilding(thing) && (flagIn(childOf(thing, 'building'), 'isEdifice') ?? true)
  const blocksLight = blocksBuilding && (flagIn(thing, 'blockLight') ?? false)
  const isRock = flagIn(thing, 'saveCompressible') ?? false
  const isWall = blocksBuilding && flagIn(thing, 'holdsRoof') === true && blocksLight
  const isDoor = textIn(thing, 'thingClass')?.endsWith('Door')
  const look = isRock ? 'rock' : isDoor ? 'door' : isWall ? 'wall' : 'building'
  const transmits = childOf(thing, 'comps')?.children.some((comp) => flagIn(comp, 'transmitsPower'))
  return {
    look,
    size: sizeOf(thing),
    blocksBuilding,
    blocksLight,
    ...(transmits && { transmitsPower: true }),
  }
}

/** From `(4, 2)`. A side past the limit gives `NaN`, as text that is no number does. */
export function sizeOf(thing: Field): Size {
  const [width, height] = (textIn(thing, 'size') ?? '1,1')
    .replace(/[()]/g, '')
    .split(',')
    .map((side) => (Number(side) > limits.buildingSide ? NaN : Number(side)))
  return { width, height }
}
