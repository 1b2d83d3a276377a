import type { Terrain } from '../../game/defs'
import { isGuess } from '../../game/game-data'
import { canGrowIn } from '../../game/map-rules'
import type { Grids } from './grids'
import type { Grower } from './occupants'
import { zoneGroundOn, type SaveDefs } from './save-defs'

type Growers = readonly (Grower | undefined)[]

/** The terrain of each tile, as a plant or a builder finds it. */
export function groundOf(grids: Grids, growers: Growers, defs: SaveDefs): Terrain[] {
  const { top, under, foundation, temporary } = grids
  // A floor laid on a foundation hides it, and has the ground beneath in the under grid.
  const lasting = top.map((hash, index) => (under[index] ? hash : foundation[index] || hash))
  const hashesWhere = (holds: (index: number) => boolean): Set<number> =>
    new Set(lasting.filter((_, index) => holds(index)))
  const laid = hashesWhere((index) => under[index] > 0 || foundation[index] > 0)
  const sown = hashesWhere((index) => growers[index]?.zone !== undefined)
  const terrainOf = memoized((hash: number) =>
    defs.terrainOfHash(hash, sown.has(hash) ? 'sown' : laid.has(hash) ? 'laid' : 'natural'),
  )
  const ground = withZoneGround(Array.from(lasting, terrainOf), growers)
  return ground.map(
    (terrain, index) =>
      growers[index]?.planter ?? (temporary[index] ? terrainOf(temporary[index]) : terrain),
  )
}

/**
 * Mods let zones grow on water or sand, by a class of zone or a plant of their own. The game has
 * allowed what the figures say cannot grow, so there the figures give way to a guess.
 */
function withZoneGround(ground: readonly Terrain[], growers: Growers): Terrain[] {
  const growing = new Set(
    growers.filter((grower, index) => grower && canGrowIn(grower.crop, ground[index].fertility)),
  )
  const guessFor = memoized(zoneGroundOn)
  return ground.map((terrain, index) => {
    const grower = growers[index]
    if (!grower?.zone || canGrowIn(grower.crop, terrain.fertility)) return terrain
    const isModZone = grower.zone.className !== 'Zone_Growing'
    const isModPlant = isGuess(grower.crop) && !growing.has(grower)
    // A zone that merely replaces the game's own grows somewhere, and not on its floors.
    const isMeant = isModPlant || (isModZone && (!growing.has(grower) || terrain.look === 'water'))
    return isMeant ? guessFor(terrain) : terrain
  })
}

function memoized<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>()
  return (key) => {
    const value = made.get(key) ?? make(key)
    made.set(key, value)
    return value
  }
}
