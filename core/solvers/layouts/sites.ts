import { isThirsty } from '../../scoring/incremental/farm'
import type { Field } from '../../scoring/incremental/field'
import type { Random } from '../../search/random'

/** The first batch that has a building left to place. A cover has one batch, with no end. */
export function nextBatch({ farm, layout }: Field): number {
  if (farm.batches.length === 1) return 0
  const left = farm.batches.map(({ count }) => count)
  for (const batch of layout.batches) left[batch]--
  return left.findIndex((count) => count > 0)
}

/** Whether a cover's building could go on the free site at `offset` before a tile, and serve it. */
export function canServe(field: Field, tile: number, offset: number): boolean {
  const [batch] = field.farm.batches
  const site = tile - offset
  if (!field.isFree(site)) return false
  return !batch.isShaded || offset === 0 || batch.printAt(site).layers[0].offsets.includes(offset)
}

function sitesServing(field: Field, tile: number): number[] {
  const sites: number[] = []
  for (const offset of field.farm.batches[0].footprint) {
    if (canServe(field, tile, offset)) sites.push(tile - offset)
  }
  return sites
}

/** Any free one of `cells` for a layout that is not whole; for a cover, one that is of some use. */
export function randomSite(field: Field, random: Random, cells: Int32Array): number {
  const { form, tiles } = field.farm
  if (form === 'cover') {
    let at = random.below(tiles.length)
    while (!isThirsty(field.farm, field.levels[tiles[at]])) at = (at + 1) % tiles.length
    return random.pick(sitesServing(field, tiles[at]))
  }
  let site = random.pick(cells)
  while (!field.isFree(site)) site = random.pick(cells)
  return site
}

/** The slot whose building would be missed least. */
export function weakestSlot(field: Field): number {
  let [weakest, mostGain] = [0, -Infinity]
  for (let slot = 0; slot < field.count; slot++) {
    const gain = field.gainOfRemoving(slot)
    if (gain > mostGain) [weakest, mostGain] = [slot, gain]
  }
  return weakest
}

/** Takes away, one after another, each building that is not missed, and says how many went. */
export function removeIdle(field: Field): number {
  const { count } = field
  for (let slot = count - 1; slot >= 0; slot--) {
    if (field.gainOfRemoving(slot) >= 0) field.remove(slot)
  }
  return count - field.count
}
