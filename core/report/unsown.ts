import { formatList, plural } from '../base/format'
import { rowOf } from '../base/lookup'
import { legendCounts, type FarmMap } from '../model/farm-map'
import { sowingRefusal } from '../model/tile-refusals'
import { traitsOf, type Rules } from '../model/traits'
import { hasSownCrop, zonesOf, type Zone } from '../model/zones'

const NAMES_SHOWN = 5

/** A sentence for each reason that crops on the map are not counted, or count though not sown. */
export function unsownNotes(farm: Rules & { readonly map: FarmMap }): string[] {
  const zones = zonesOf(farm)
  const note = (holds: (zone: Zone) => boolean, words: string): string[] => {
    const named = zones.filter(holds)
    if (named.length === 0) return []
    const names = [...new Set(named.map(({ name }) => name))]
    const others = names.splice(NAMES_SHOWN).length
    const list = formatList(others > 0 ? [...names, `${others} more`] : names)
    const tiles = named.reduce((sum, zone) => sum + zone.tiles, 0)
    return [`${words}: ${plural(tiles, 'tile')} in ${list}.`]
  }
  const reason = hasSownCrop(farm) ? '' : ', since there is no other crop'
  return [
    ...note((zone) => zone.sowingOff && !zone.isCounted, 'Left out, since sowing is off'),
    ...note((zone) => !zone.sowingOff && !zone.isCounted, 'Left out by choice'),
    ...note((zone) => zone.sowingOff && zone.isCounted, `Counted though sowing is off${reason}`),
    ...refusalNotes(farm),
  ]
}

function refusalNotes(farm: Rules & { readonly map: FarmMap }): string[] {
  const counts = legendCounts(farm.map)
  const refused = new Map<string, number>()
  farm.map.legend.forEach((tile, entry) => {
    if (!tile.crop || tile.leftOut || counts[entry] === 0 || traitsOf(farm, tile).crop) return
    const crop = rowOf(farm.gameData.crops, tile.crop, 'crop')
    const words = `of ${crop.label.toLowerCase()} ${sowingRefusal(farm, tile, crop) ?? ''}`
    refused.set(words, (refused.get(words) ?? 0) + counts[entry])
  })
  return Array.from(
    refused,
    ([words, count]) => `Left out, since they cannot be sown: ${plural(count, 'tile')} ${words}.`,
  )
}
