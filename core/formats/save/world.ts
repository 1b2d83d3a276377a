import { formatNumber } from '../../base/format'
import { climateLimits, DAYS_PER_YEAR, TICKS_PER_DAY, type Climate } from '../../game/climate'
import yields from '../../game/data/yields.json'
import type { Conditions } from '../../model/conditions'
import { quoted } from '../refusals'
import { unpackedGrid } from './grids'
import { MOST_WORLD_TILES, planetOf, type Planet } from './planet'
import type { SavedMap } from './saved-map'
import { isInOrbit, SURFACE, type SavedWorld } from './world-visitors'

/** What a save says of a map's conditions. */
export interface WorldReading {
  readonly conditions: Pick<Conditions, 'climate' | 'today' | 'cropYieldFactor'>
  /** What it could not say, and why. */
  readonly warnings: readonly string[]
}

export type MapPlace = Pick<SavedMap, 'parent' | 'isPocketMap'>

const TICKS_PER_HOUR = TICKS_PER_DAY / 24
const DEGREES_PER_HOUR = 15
/** The game's own slider goes to 5. */
const MOST_YIELD_FACTOR = 1000

const yieldFactors = new Map(Object.entries(yields.byDifficulty))

/** Reads each map's climate, date and difficulty. The planet is built once, when first needed. */
export class World {
  private planet: Planet | undefined

  constructor(private readonly saved: SavedWorld) {}

  readingFor(map: MapPlace): WorldReading {
    const [place, difficulty] = [this.placeOf(map), this.difficulty()]
    return {
      conditions: { ...place.conditions, ...difficulty.conditions },
      warnings: [...place.warnings, ...difficulty.warnings],
    }
  }

  private placeOf(map: MapPlace): WorldReading {
    const { planetCoverage, layers, ticksGame, gameStartAbsTick } = this.saved
    if (planetCoverage === undefined && layers.length === 0) return { conditions: {}, warnings: [] }
    const climate = this.climateOf(map)
    if (typeof climate === 'string') {
      const advice = 'It is taken as steady, unless you set a latitude and a mean temperature.'
      return { conditions: {}, warnings: [`The save gives no climate: ${climate}. ${advice}`] }
    }
    const timeZone = Math.round(climate.longitude / DEGREES_PER_HOUR)
    const localTick = ticksGame + gameStartAbsTick + timeZone * TICKS_PER_HOUR
    const day = Math.floor(localTick / TICKS_PER_DAY) % DAYS_PER_YEAR
    return { conditions: { climate, today: (day + DAYS_PER_YEAR) % DAYS_PER_YEAR }, warnings: [] }
  }

  /** Or else the reason that there is none. */
  private climateOf({ parent, isPocketMap }: MapPlace): Required<Climate> | string {
    const { planetCoverage, layers, objects } = this.saved
    if (isInOrbit(this.saved, parent))
      return "the map is in orbit, or otherwise off the planet's surface"
    const tile = parseInt(objects.get(parent)?.tile ?? '')
    if (isPocketMap || !(tile >= 0)) return 'the map is underground, or has no place on the planet'
    const layer = layers.find(({ id, def }) => id === SURFACE.id && def === SURFACE.def)
    if (planetCoverage === undefined || planetCoverage <= 0 || planetCoverage > 1) {
      return 'its world does not say how much of the planet it covers'
    }
    const bytes = layer?.temperatures && unpackedGrid(layer.temperatures, 2 * MOST_WORLD_TILES)
    if (!bytes) return "its world's temperatures are missing or damaged"

    const planet = (this.planet ??= planetOf(planetCoverage))
    if (bytes.length !== 2 * planet.tileCount) {
      const own = bytes.length > 2 * MOST_WORLD_TILES ? 'more' : formatNumber(bytes.length / 2)
      const usual = `${formatNumber(planet.tileCount)} tiles at ${formatNumber(100 * planetCoverage)}% coverage`
      return `its world does not match the game's planet, which has ${usual} where this has ${own}. A mod may have changed it`
    }
    if (tile >= planet.tileCount) {
      return `its world does not match the map, since it has no tile ${formatNumber(tile)}`
    }
    const temperature = (bytes[2 * tile] + 256 * bytes[2 * tile + 1] - 3000) / 10
    const { least, most } = climateLimits.temperature
    if (temperature < least || temperature > most) {
      return `its world has a mean temperature of ${formatNumber(temperature)} °C there`
    }
    const { latitude, longitude } = planet.coordinatesOf(tile)
    return { latitude: toHundredths(latitude), longitude: toHundredths(longitude), temperature }
  }

  private difficulty(): WorldReading {
    const { difficulty, customYieldFactor } = this.saved
    if (difficulty === undefined) return { conditions: {}, warnings: [] }
    const factor = yieldFactors.get(difficulty) ?? customYieldFactor
    if (factor === undefined || factor < 0 || factor > MOST_YIELD_FACTOR) {
      const warning = `The harvest on the difficulty ${quoted(difficulty)} is not known, and is taken as 100%.`
      return { conditions: {}, warnings: [warning] }
    }
    return { conditions: factor === 1 ? {} : { cropYieldFactor: factor }, warnings: [] }
  }
}

/** A tile is about a quarter of a degree across. Adding 0 turns −0, which JSON loses, into 0. */
function toHundredths(degrees: number): number {
  return Math.round(100 * degrees) / 100 + 0
}
