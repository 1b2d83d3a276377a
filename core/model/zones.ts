import { rowOf } from '../base/lookup'
import type { Crop } from '../game/defs'
import { legendCounts, withTilesChanged, type FarmMap } from './farm-map'
import type { Tile } from './tile'
import { traitsOf, type Rules } from './traits'

type Farm = Rules & { readonly map: FarmMap }

/** A growing zone of the game, or all its planters of one kind with one crop. */
export interface Zone {
  readonly id: string
  readonly name: string
  readonly crop: Crop
  readonly tiles: number
  readonly sowingOff: boolean
  readonly isCounted: boolean
}

/** None for a tile that is in no zone or planter. */
function zoneIdOf(rules: Rules, tile: Tile): string | undefined {
  const name = zoneNameOf(rules, tile)
  return name === undefined ? undefined : JSON.stringify([name, tile.crop, tile.sowingOff ?? false])
}

function zoneNameOf({ gameData }: Rules, tile: Tile): string | undefined {
  if (tile.crop === undefined) return undefined
  if (tile.zone !== undefined) return tile.zone
  const { look, label } = rowOf(gameData.terrains, tile.terrain, 'terrain')
  return look === 'basin' && tile.saved ? label : undefined
}

/** In the order of their names. */
export function zonesOf(farm: Farm): Zone[] {
  const counts = legendCounts(farm.map)
  const zones = new Map<string, Zone>()
  farm.map.legend.forEach((tile, entry) => {
    const [id, name] = [zoneIdOf(farm, tile), zoneNameOf(farm, tile)]
    if (!id || name === undefined || tile.crop === undefined || counts[entry] === 0) return
    const earlier = zones.get(id)
    zones.set(id, {
      id,
      name,
      crop: rowOf(farm.gameData.crops, tile.crop, 'crop'),
      tiles: (earlier?.tiles ?? 0) + counts[entry],
      sowingOff: tile.sowingOff ?? false,
      isCounted: earlier?.isCounted === true || !tile.leftOut,
    })
  })
  return [...zones.values()].sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))
}

/** Switches each zone that is named on or off. */
export function withZonesCounted<Own extends Farm>(
  farm: Own,
  counted: ReadonlyMap<string | undefined, boolean>,
): Own {
  if (counted.size === 0) return farm
  const map = withTilesChanged(farm.map, farm.map.tiles.keys(), (tile) => {
    const isCounted = counted.get(zoneIdOf(farm, tile))
    if (isCounted === undefined) return tile
    const { leftOut, ...rest } = tile
    return isCounted ? rest : { ...rest, leftOut: true }
  })
  return { ...farm, map }
}

export function withAllZones<Own extends Farm>(farm: Own): Own {
  const leftOut = zonesOf(farm).filter(({ isCounted }) => !isCounted)
  return withZonesCounted(farm, new Map(leftOut.map(({ id }) => [id, true])))
}

/** Leaves out the zones where sowing is off, unless there would be nothing left to plan. */
export function withoutUnsownZones<Own extends Farm>(farm: Own): Own {
  if (!hasSownCrop(farm)) return farm
  const unsown = zonesOf(farm).filter(({ sowingOff }) => sowingOff)
  return withZonesCounted(farm, new Map(unsown.map(({ id }) => [id, false])))
}

/** Whether any crop counts, beside those where sowing is off. */
export function hasSownCrop(farm: Farm): boolean {
  return countedTilesOf(farm).some(({ sowingOff }) => !sowingOff)
}

export function hasCountedCrop(farm: Farm): boolean {
  return countedTilesOf(farm).length > 0
}

function countedTilesOf(farm: Farm): Tile[] {
  const counts = legendCounts(farm.map)
  return farm.map.legend.filter((tile, entry) => counts[entry] > 0 && traitsOf(farm, tile).crop)
}
