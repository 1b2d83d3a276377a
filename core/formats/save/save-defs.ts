import { rowOf } from '../../base/lookup'
import { effectOf, type Building } from '../../game/buildings'
import { starterGameData } from '../../game/built-in'
import { byShortHash, labelOf, modernPlantName, type HashMatch } from '../../game/def-names'
import type { Crop, Def, Obstacle, Terrain } from '../../game/defs'
import { buildingOf, withDefsFrom, type GameData } from '../../game/game-data'
import type { SavedThing } from './saved-map'

const UNBUILT = /^(Blueprint_(Install_)?|Frame_)/
const BUILDING_CLASS = /Building|Mineable|^Blueprint|^Frame/
const LOOSE_DEF = /^(Filth|Plant|Corpse|Mote)_/
const FITTING_NAME = /conduit|pipe(line)?$|cable|wall_?(light|lamp)|ceiling/i
const WALL_NAME = /wall|door|embrasure|airlock/i
const TRANSMITTER_NAME = /conduit|battery|powerswitch|(?<!shield)generator|turbine/i
const PLANTER_NAME = /PlantGrower|Hydroponics?_?Basin|Planter_?Box/i
const LAMP_NAME = /(sun|grow)_?(lamp|light)/i

/** What a thing is, or will be once built. */
export function builtDefOf({ def }: SavedThing): string {
  return def.replace(UNBUILT, '')
}

/** Whether a def stands for a hash that is only near that of a known one. */
export function isNearMatch({ id }: Def): boolean {
  return /^(?!Terrain#|Rock#).+#\d+$/.test(id)
}

/** Whether a terrain stands for barren ground on which a mod lets a zone grow. */
export function isZoneGround({ id }: Def): boolean {
  return id.endsWith('#zone')
}

/** How the colony uses a terrain: under a zone, over other ground, or neither. */
export type TerrainUse = 'sown' | 'laid' | 'natural'

/** Finds what a save's names and hashes stand for, and guesses where the game data does not say. */
export class SaveDefs {
  private readonly obstacles: ReadonlyMap<string, Obstacle>
  private readonly terrains: ReadonlyMap<string, Terrain>
  private readonly buildings: ReadonlyMap<string | undefined, Building>
  private readonly terrainAt: (hash: number) => HashMatch<Terrain> | undefined
  private readonly rockAt: (hash: number) => HashMatch<Obstacle> | undefined

  constructor(readonly gameData: GameData) {
    const { terrains, obstacles, buildings } = gameData
    this.obstacles = new Map(obstacles.map((obstacle) => [obstacle.id, obstacle]))
    this.terrains = new Map(
      withDefsFrom(gameData, starterGameData()).terrains.map((one) => [one.id, one]),
    )
    this.buildings = new Map(buildings.map((building) => [building.defName, building]))
    this.terrainAt = byShortHash(terrains)
    this.rockAt = byShortHash(obstacles.filter(({ look }) => look === 'rock'))
  }

  /** A mod's terrain has lost its name, so how the colony uses it is all there is to go by. */
  terrainOfHash(hash: number, use: TerrainUse): Terrain {
    const match = this.terrainAt(hash)
    if (match?.isExact) return match.def
    if (match && suitsUse(match.def, use)) return nearMatch(match.def, hash)
    const look = use === 'laid' ? 'floor' : 'soil'
    return {
      id: `Terrain#${hash}`,
      label: `Unknown ${look} ${hash}`,
      layer: 'assumed',
      look,
      fertility: look === 'floor' ? 0 : 1,
      buildable: true,
    }
  }

  /** An unknown plant is taken to be like rice, and to grow wherever the game let it be sown. */
  cropOf(defName: string): Crop {
    const { crops } = this.gameData
    const named = (name: string): Crop | undefined => crops.find(({ id }) => id === name)
    return (
      named(defName) ??
      named(modernPlantName(defName)) ?? {
        ...guessedLike(rowOf(crops, 'Plant_Rice', 'crop'), defName, labelOf(defName)),
        fertilityMin: 0,
        pollution: 'Any',
      }
    )
  }

  /** Whether a thing takes up room or carries power. Of an unknown thing, only its class and fields can tell. */
  isBuilding(thing: SavedThing): boolean {
    const def = builtDefOf(thing)
    if (this.buildings.has(def) || thing.plant !== undefined) return true
    const known = this.obstacles.get(def)
    if (known) return known.blocksBuilding || known.transmitsPower === true
    // An order to lay a floor names a terrain.
    if (def === '' || this.terrains.has(def)) return false
    if (BUILDING_CLASS.test(thing.className) || def !== thing.def) return true
    const isModClass = thing.className.includes('.')
    return isModClass && thing.isSolid && !thing.isLoose && !LOOSE_DEF.test(def)
  }

  /** The sprinkler, lamp or the like that a thing is. A mod's sun lamp is taken as the game's. */
  buildingOfThing(thing: SavedThing): Building | undefined {
    const def = builtDefOf(thing)
    const known = this.buildings.get(def)
    if (known) return effectOf(known, 'holds-crops') ? undefined : known
    if (this.obstacles.has(def) || !LAMP_NAME.test(`${thing.className} ${def}`)) return undefined
    const { cost, ...lamp } = buildingOf(this.gameData, 'sun-lamp')
    return { ...guessedLike(lamp, def, labelOf(def)), defName: def, importOnly: true }
  }

  /** A planter that stands is ground with a fertility of its own. A flower pot does not count. */
  planterOfThing(thing: SavedThing): Terrain | undefined {
    const id = builtDefOf(thing)
    const building = this.buildings.get(id)
    const holding = building && effectOf(building, 'holds-crops')
    const listed = this.terrains.get(id)
    if (listed?.look === 'basin' && building?.layer !== 'installed') return listed
    if (thing.plant !== undefined && this.cropOf(thing.plant).harvestYield === 0) return undefined
    const planter = { id, look: 'basin', buildable: false } as const
    if (holding) {
      const { label, layer, mod } = building
      const { fertility, sowTag } = holding
      if (sowTag.startsWith('Decorative')) return undefined
      return { ...planter, label, layer, ...(mod && { mod }), fertility, sowTag }
    }
    if (building ?? this.obstacles.get(id)?.layer === 'built-in') return undefined
    if (thing.plant === undefined && !PLANTER_NAME.test(`${thing.className} ${id}`))
      return undefined
    return { ...planter, label: labelOf(id), layer: 'assumed', fertility: 1 }
  }

  /** What a thing is when it does nothing but stand in the way. */
  obstacleOfThing(thing: SavedThing): Obstacle {
    const def = builtDefOf(thing)
    const known = this.obstacles.get(def)
    const building = this.buildings.get(def)
    if (known) return building ? { ...known, size: building.size } : known
    if (building) {
      const { label, layer, size } = building
      return { ...guessedObstacle(def, 'building'), label, layer, size }
    }
    const power = TRANSMITTER_NAME.test(`${thing.className} ${def}`) && { transmitsPower: true }
    if (FITTING_NAME.test(def)) {
      return { ...guessedObstacle(def, 'building'), blocksBuilding: false, ...power }
    }
    const look = WALL_NAME.test(def) ? 'wall' : 'building'
    return {
      ...guessedObstacle(def, thing.className.includes('Mineable') ? 'rock' : look),
      ...power,
    }
  }

  /** Nothing for a chunk, which shares the rock's grid but can be built over. */
  obstacleInRockGrid(hash: number): Obstacle | undefined {
    const match = this.rockAt(hash)
    if (!match) return { ...guessedObstacle(`Rock#${hash}`, 'rock'), label: `Unknown rock ${hash}` }
    if (!match.isExact) return nearMatch(match.def, hash)
    return match.def.blocksBuilding ? match.def : undefined
  }
}

/** The ground of a zone that the game allows where, by Furrow's figures, nothing would grow. */
export function zoneGroundOn(terrain: Terrain): Terrain {
  return {
    ...guessedLike(terrain, `${terrain.id}#zone`, `${terrain.label} in a zone`),
    fertility: 1,
  }
}

function suitsUse({ look, fertility }: Terrain, use: TerrainUse): boolean {
  if (use === 'sown') return look === 'soil' && fertility > 0
  return use === 'natural' || look === 'floor' || look === 'bridge'
}

function nearMatch<Row extends Def>(def: Row, hash: number): Row {
  return guessedLike(def, `${def.id}#${hash}`, `Perhaps ${def.label.toLowerCase()}`)
}

function guessedLike<Row extends Def>(def: Row, id: string, label: string): Row {
  const { mod, replaced, ...figures } = def
  return { ...figures, id, label, layer: 'assumed' } as Row
}

function guessedObstacle(id: string, look: Obstacle['look']): Obstacle {
  return {
    id,
    label: labelOf(id),
    layer: 'assumed',
    look,
    size: { width: 1, height: 1 },
    blocksBuilding: true,
    blocksLight: look !== 'building',
  }
}
