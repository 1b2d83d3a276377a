import type { Area } from '../../base/geometry'
import { rowOf } from '../../base/lookup'
import { byShortHash, labelOf } from '../../game/def-names'
import type { Crop, Obstacle, Terrain } from '../../game/defs'
import type { GameData } from '../../game/game-data'
import type { GamePoint } from '../../model/farm-map'
import type { SavedThing } from './saved-map'

const UNBUILT = /^(Blueprint_(Install_)?|Frame_)/
const BUILDING_CLASS = /Building|Mineable|^Blueprint|^Frame/
const LOOSE_DEF = /^(Filth|Plant|Corpse|Mote)_/
const FITTING_NAME = /conduit|pipe(line)?$|cable|wall_?(light|lamp)|ceiling/i
const WALL_NAME = /wall|door|embrasure|airlock/i

/** What a thing is, or will be once built. */
export function builtDefOf({ def }: SavedThing): string {
  return def.replace(UNBUILT, '')
}

/** Finds what a save's names and hashes stand for, and guesses where the game data does not say. */
export class SaveDefs {
  private readonly obstacles: ReadonlyMap<string, Obstacle>
  private readonly terrainIds: ReadonlySet<string>
  private readonly terrainAt: (hash: number) => Terrain | undefined
  private readonly rockAt: (hash: number) => Obstacle | undefined

  constructor(readonly gameData: GameData) {
    const { terrains, obstacles } = gameData
    this.obstacles = new Map(obstacles.map((obstacle) => [obstacle.id, obstacle]))
    this.terrainIds = new Set(terrains.map(({ id }) => id))
    this.terrainAt = byShortHash(terrains)
    this.rockAt = byShortHash(obstacles.filter(({ look }) => look === 'rock'))
  }

  /** A mod's terrain has lost its name, so how the colony uses it is all there is to go by. */
  terrainOfHash(hash: number, isFloor: boolean): Terrain {
    return (
      this.terrainAt(hash) ?? {
        id: `Terrain#${hash}`,
        label: `Unknown ${isFloor ? 'floor' : 'soil'} ${hash}`,
        layer: 'assumed',
        look: isFloor ? 'floor' : 'soil',
        fertility: isFloor ? 0 : 1,
        buildable: true,
      }
    )
  }

  /** An unknown plant is taken to be like rice, and to grow wherever the game let it be sown. */
  cropOf(id: string): Crop {
    const { crops } = this.gameData
    const rice = rowOf(crops, 'Plant_Rice', 'crop')
    const guess: Crop = { ...rice, id, label: labelOf(id), layer: 'assumed', fertilityMin: 0 }
    return crops.find((crop) => crop.id === id) ?? guess
  }

  /** Whether a thing takes up room. Of an unknown thing, only its class and fields can tell. */
  isBuilding(thing: SavedThing): boolean {
    const def = builtDefOf(thing)
    const known = this.obstacles.get(def)
    if (known) return known.blocksBuilding
    // An order to lay a floor names a terrain.
    if (def === '' || this.terrainIds.has(def)) return false
    if (BUILDING_CLASS.test(thing.className) || def !== thing.def) return true
    const isModClass = thing.className.includes('.')
    return isModClass && thing.isSolid && !thing.isLoose && !LOOSE_DEF.test(def)
  }

  obstacleOfThing(thing: SavedThing): Obstacle {
    const def = builtDefOf(thing)
    const known = this.obstacles.get(def)
    if (known) return known
    if (FITTING_NAME.test(def))
      return { ...guessedObstacle(def, 'building'), blocksBuilding: false }
    const look = WALL_NAME.test(def) ? 'wall' : 'building'
    return guessedObstacle(def, thing.className.includes('Mineable') ? 'rock' : look)
  }

  /** Nothing for a chunk, which shares the rock's grid but can be built over. */
  obstacleInRockGrid(hash: number): Obstacle | undefined {
    const known = this.rockAt(hash)
    if (known) return known.blocksBuilding ? known : undefined
    return { ...guessedObstacle(`Rock#${hash}`, 'rock'), label: `Unknown rock ${hash}` }
  }

  /** In the game's terms: `y` is the lowest z. */
  areaUnder(thing: SavedThing, { x, z }: GamePoint): Area {
    const { rotation } = thing
    const { size } = this.obstacleOfThing(thing)
    const [width, height] = rotation % 2 ? [size.height, size.width] : [size.width, size.height]
    // An even side has no middle tile, and turning the building changes which way it leans.
    const west = width % 2 === 0 && rotation >= 2 ? 1 : 0
    const south = height % 2 === 0 && (rotation === 1 || rotation === 2) ? 1 : 0
    return { x: x - west - ((width - 1) >> 1), y: z - south - ((height - 1) >> 1), width, height }
  }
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
