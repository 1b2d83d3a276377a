import { plural } from '../base/format'
import { pointsIn, type Point } from '../base/geometry'
import { rowOf } from '../base/lookup'
import { modernPlantName } from '../game/def-names'
import { buildingOf } from '../game/game-data'
import { compacted, indexOf, isOnMap, placeName, pointOf, tileAt, type FarmMap } from './farm-map'
import { Legend } from './legend'
import { footprintOf, type Placement } from './placement'
import { paintedOver, type Tile, type TileContents } from './tile'
import { sowingRefusal } from './tile-refusals'
import { traitsOf, type Rules } from './traits'

/** One tile after a three-way merge. */
interface Merged {
  readonly tile: Tile
  /** What has taken the place of the player's painting, if anything. */
  readonly cause?: string
}

/**
 * Lays what the player painted on an earlier map over that of a later save. Where both have changed
 * a tile, the game wins, and the loss is listed. `built` is what the game has built unplanned.
 */
export function withPaintingKept(
  fresh: Rules & { readonly map: FarmMap },
  old: FarmMap,
  shift: (point: Point) => Point,
  built: readonly Placement[],
): { map: FarmMap; builtOver: string[] } {
  const { map, gameData } = fresh
  const buildings = new Map(
    built.flatMap((one) => {
      const { label } = buildingOf(gameData, one.building)
      return pointsIn(footprintOf(gameData, one)).map(
        (tile) => [indexOf(map, tile), label] as const,
      )
    }),
  )
  const legend = new Legend(map.legend)
  const tiles = map.tiles.slice()
  const merges = new Map<string, { entry: number; cause?: string }>()
  const losses = new Map<string, { what: string; cause: string; first: Point; count: number }>()
  const paints = old.legend.map((tile) => paintOn(fresh, tile))

  old.tiles.forEach((oldEntry, oldIndex) => {
    const [own, what] = [old.legend[oldEntry], paints[oldEntry]]
    if (!what && !own.protected && !own.target) return
    const point = shift(pointOf(old, oldIndex))
    let cause: string | undefined = "outside the save's map"
    if (isOnMap(map, point)) {
      const index = indexOf(map, point)
      const key = [oldEntry, map.tiles[index], buildings.get(index)].join()
      let merge = merges.get(key)
      if (!merge) {
        const result = merged(fresh, own, map.legend[map.tiles[index]], buildings.get(index))
        merge = { entry: legend.entryOf(result.tile), cause: result.cause }
        merges.set(key, merge)
      }
      tiles[index] = merge.entry
      cause = merge.cause
    }
    if (!what || !cause) return
    const loss = losses.get(what + cause) ?? { what, cause, first: point, count: 0 }
    losses.set(what + cause, { ...loss, count: loss.count + 1 })
  })

  const builtOver = [...losses.values()].map(
    ({ what, cause, first, count }) =>
      `${plural(count, 'painted tile')} (${what}) from ${placeName(map, first)}: now ${cause}.`,
  )
  const kept = compacted({ ...map, legend: legend.tiles, tiles })
  return { map: kept, builtOver: [...builtOver, ...doubtfulLosses(fresh, old, shift)] }
}

/** In a project of version 1, what the save lacks may have been painted, or changed in the game. */
function doubtfulLosses(
  fresh: Rules & { readonly map: FarmMap },
  old: FarmMap,
  shift: (point: Point) => Point,
): string[] {
  const { map } = fresh
  const isDoubtful = old.legend.map(
    (tile) =>
      !tile.saved && (tile.obstacle === 'Wall' || originalOf(fresh, tile).crop !== undefined),
  )
  const lost = old.tiles.filter((entry, index) => {
    const point = isDoubtful[entry] && shift(pointOf(old, index))
    if (!point || !isOnMap(map, point)) return false
    const [own, saved] = [old.legend[entry], tileAt(map, point)]
    return own.crop
      ? modernPlantName(own.crop) !== modernPlantName(saved.crop ?? '')
      : !saved.obstacle
  }).length
  if (lost === 0) return []
  return [
    `${plural(lost, 'tile')} of wall, basin or zone now as in the save: the project is too old to tell whether you painted them.`,
  ]
}

/**
 * What the save had on a tile. A project of version 1 did not keep it, but no save gives the rock of
 * the palette, or a crop that is in no zone or planter.
 */
function originalOf({ gameData }: Rules, tile: Tile): TileContents {
  if (tile.saved) return tile.saved.original ?? tile
  const isPlanter = rowOf(gameData.terrains, tile.terrain, 'terrain').look === 'basin'
  return {
    ...tile,
    crop: tile.zone === undefined && !isPlanter ? undefined : tile.crop,
    obstacle: tile.obstacle === 'Rock' ? undefined : tile.obstacle,
  }
}

/** What the player has painted on a tile, in a word. */
function paintOn(rules: Rules, tile: Tile): string | undefined {
  const original = originalOf(rules, tile)
  const { terrain, obstacle, crop } = traitsOf(rules, { ...tile, saved: undefined, leftOut: false })
  if (crop && tile.crop !== original.crop) return crop.label.toLowerCase()
  if (obstacle && tile.obstacle !== original.obstacle) return obstacle.label.toLowerCase()
  if (tile.terrain !== original.terrain) return terrain.label.toLowerCase()
  if (tile.crop !== original.crop || tile.obstacle !== original.obstacle) return 'cleared'
  return tile.light === original.light ? undefined : 'light'
}

function merged(rules: Rules, own: Tile, saved: Tile, building: string | undefined): Merged {
  const original = originalOf(rules, own)
  const marked = { ...saved, protected: own.protected, target: own.target }
  const pick = <Field extends keyof TileContents>(field: Field): TileContents[Field] =>
    own[field] === original[field] ? saved[field] : own[field]
  const [crop, obstacle] = [pick('crop'), pick('obstacle')]
  const { zone, sowingOff, leftOut } = saved
  const tile = paintedOver(saved, {
    terrain: pick('terrain'),
    light: pick('light'),
    protected: own.protected,
    target: own.target,
    ...(obstacle && { obstacle }),
    ...(crop && { crop }),
    ...(zone !== undefined && (crop === saved.crop || own.zone !== undefined) && { zone }),
    ...(crop === saved.crop && { ...(sowingOff && { sowingOff }), ...(leftOut && { leftOut }) }),
  })
  if (!tile.saved?.original) return { tile }

  const isNew = (field: keyof TileContents): boolean =>
    saved[field] !== undefined && saved[field] !== original[field] && saved[field] !== own[field]
  const game = traitsOf(rules, saved)
  const painted = crop === saved.crop ? undefined : crop
  const causes = [
    building && `built over (${building})`,
    isNew('obstacle') &&
      game.obstacle?.blocksBuilding &&
      `${game.obstacle.look === 'rock' ? 'blocked' : 'built over'} (${game.obstacle.label.toLowerCase()})`,
    isNew('crop') && `sown in the game (${zone ?? game.terrain.label.toLowerCase()})`,
    // A flood passes, so a field under one is kept, though it does not count while that lasts.
    isNew('terrain') &&
      (own.terrain !== original.terrain || ['floor', 'bridge'].includes(game.terrain.look)) &&
      `built over (${game.terrain.label.toLowerCase()})`,
    // A project of version 1 knew of no edge.
    painted &&
      !own.saved &&
      saved.saved?.noZoneEdge &&
      sowingRefusal(rules, saved, rowOf(rules.gameData.crops, painted, 'crop')),
  ]
  const cause = causes.find((one) => typeof one === 'string')
  return cause ? { tile: marked, cause } : { tile }
}
