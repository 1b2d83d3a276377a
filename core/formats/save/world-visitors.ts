import type { MemoryBudget } from './memory-budget'
import type { SavedGrid } from './saved-map'
import type { Visitor, Visitors } from './xml-walker'

/** A settlement, camp or the like on the world map. */
export interface WorldObject {
  /** Only one that the player gave. */
  readonly name?: string
  /** `132027`, or from 1.6 `59170,0` with the id of a layer. */
  readonly tile?: string
}

/** The planet's surface, or from 1.6 also its orbit. */
export interface WorldLayer {
  id: string
  def: string
  temperatures?: SavedGrid
}

/** What all the maps of a save share, filled in while it streams past. */
export interface SavedWorld {
  seed?: string
  planetCoverage?: number
  ticksGame: number
  gameStartAbsTick: number
  difficulty?: string
  customYieldFactor?: number
  readonly layers: WorldLayer[]
  /** By the id that a map knows its parent by. */
  readonly objects: Map<string | undefined, WorldObject>
}

const GRID = 'game/world/grid'
const LAYER = `${GRID}/layers/values/li`
const OBJECT = 'game/world/worldObjects/worldObjects/li'

export const SURFACE: Readonly<WorldLayer> = { id: '0', def: 'Surface' }

export function emptyWorld(): SavedWorld {
  return { ticksGame: 0, gameStartAbsTick: 0, layers: [], objects: new Map() }
}

/** For the map that belongs to this world object. */
export function isInOrbit({ objects }: SavedWorld, parent: string | undefined): boolean {
  const layerId = objects.get(parent)?.tile?.split(',').at(1)?.trim()
  return layerId !== undefined && layerId !== SURFACE.id
}

export function worldVisitors(budget: MemoryBudget, world: SavedWorld): Visitors {
  const number = (keep: (value: number) => void): Visitor => ({
    text(text) {
      if (text !== '' && Number.isFinite(Number(text))) keep(Number(text))
    },
  })
  return {
    'game/tickManager/ticksGame': number((ticks) => (world.ticksGame = ticks)),
    'game/tickManager/gameStartAbsTick': number((ticks) => (world.gameStartAbsTick = ticks)),
    'game/storyteller/difficulty': { text: (text) => (world.difficulty = budget.name(text)) },
    'game/storyteller/customDifficulty/cropYieldFactor': number(
      (factor) => (world.customYieldFactor = factor),
    ),
    'game/world/info/seedString': { text: (text) => (world.seed = budget.name(text)) },
    'game/world/info/planetCoverage': number((coverage) => (world.planetCoverage = coverage)),
    ...layerVisitors(budget, world.layers),
    ...objectVisitors(budget, world.objects),
  }
}

function layerVisitors(budget: MemoryBudget, layers: WorldLayer[]): Visitors {
  let layer = { ...SURFACE }
  const temperatures = (deflated: boolean): Visitor => ({
    text(text) {
      layer.temperatures = { base64: budget.copy(text), deflated }
      layers.push(layer)
    },
  })
  return {
    // Before 1.6 the grid is itself the only layer.
    [`${GRID}/tileTemperature`]: temperatures(false),
    [`${GRID}/tileTemperatureDeflate`]: temperatures(true),
    [LAYER]: { open: () => (layer = { ...SURFACE }) },
    [`${LAYER}/def`]: { text: (text) => (layer.def = budget.name(text)) },
    [`${LAYER}/layerId`]: { text: (text) => (layer.id = budget.name(text)) },
    [`${LAYER}/tileTemperature`]: temperatures(false),
    [`${LAYER}/tileTemperatureDeflate`]: temperatures(true),
  }
}

function objectVisitors(budget: MemoryBudget, objects: SavedWorld['objects']): Visitors {
  const blank = { id: '0', name: '', tile: '', isNamed: false }
  let object = { ...blank }
  return {
    [OBJECT]: {
      open: () => (object = { ...blank }),
      close() {
        const { id, name, tile, isNamed } = object
        objects.set(budget.name(`WorldObject_${id}`), {
          ...(isNamed && name && { name: budget.name(name) }),
          ...(tile && { tile: budget.name(tile) }),
        })
      },
    },
    [`${OBJECT}/ID`]: { text: (text) => (object.id = text) },
    [`${OBJECT}/tile`]: { text: (text) => (object.tile = text) },
    [`${OBJECT}/nameInt`]: { text: (text) => (object.name = text) },
    [`${OBJECT}/namedByPlayer`]: { text: (text) => (object.isNamed = text === 'True') },
  }
}
