import { isThirsty } from '../../scoring/incremental/farm'
import type { Field } from '../../scoring/incremental/field'
import { canServe, nextBatch } from './sites'

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2

/** Makes a layout whole with no search at all, where there is no time for one. */
export function completeInHaste(field: Field): void {
  if (field.farm.form === 'cover') serveDryTiles(field)
  else spreadTheRest(field)
}

function spreadTheRest(field: Field): void {
  const { sites, count } = field.farm
  const missing = count - field.count
  for (let place = 0; place < missing; place++) {
    // Even steps would line up in columns whenever they fit the width of the map.
    const stagger = (0.5 + place * GOLDEN_RATIO) % 1
    let at = Math.floor(((place + stagger) * sites.length) / missing)
    while (!field.isFree(sites[at])) at = (at + 1) % sites.length
    field.add(nextBatch(field), sites[at])
  }
}

function serveDryTiles(field: Field): void {
  const { farm, levels } = field
  const { stride } = farm.grid
  // Tiles come from the top left, so a site far down and to the right wastes least.
  const slant = (offset: number): number => offset - Math.round(offset / stride) * (stride - 1)
  const offsets = farm.batches[0].footprint.slice().sort((a, b) => slant(a) - slant(b))
  for (const tile of farm.tiles) {
    if (!isThirsty(farm, levels[tile])) continue
    const offset = offsets.find((candidate) => canServe(field, tile, candidate))
    if (offset !== undefined) field.add(0, tile - offset)
  }
}
