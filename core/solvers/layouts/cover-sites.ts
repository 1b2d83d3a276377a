import { isThirsty, type Farm } from '../../scoring/incremental/farm'

/** A move to a neighbouring tile, on open ground. */
export interface Step {
  readonly shift: number
  /** The cells that go out of reach, from the old site, and as many that come in, from the new. */
  readonly lost: Int32Array
  readonly won: Int32Array
}

export function coverSteps({ grid, batches: [{ footprint }] }: Farm): Step[] {
  const reach = new Set(footprint)
  const rimOf = (shift: number): Int32Array =>
    footprint.filter((offset) => !reach.has(offset - shift))
  return [1, grid.stride, grid.stride + 1, grid.stride - 1]
    .flatMap((shift) => [shift, -shift])
    .map((shift) => ({ shift, lost: rimOf(shift), won: rimOf(-shift) }))
}

/** 1 for each cell that a cover has to serve. */
export function dryMask(farm: Farm): Uint8Array {
  const mask = new Uint8Array(farm.grid.cells)
  for (const tile of farm.tiles) mask[tile] = isThirsty(farm, farm.levels[tile]) ? 1 : 0
  return mask
}

/**
 * The sites that a smallest cover can do with: those from which no step serves all the same crops
 * and more. Among equals the first stays.
 */
export function coverSites(farm: Farm): Int32Array {
  const [batch] = farm.batches
  const dry = dryMask(farm)
  const steps = coverSteps(farm)
  const anyDry = (site: number, offsets: Int32Array): boolean => {
    for (let at = 0; at < offsets.length; at++) if (dry[site + offsets[at]]) return true
    return false
  }
  const isBetter = (site: number, { shift, lost, won }: Step): boolean =>
    farm.open[site + shift] === 1 &&
    !anyDry(site, lost) &&
    (shift < 0 || anyDry(site + shift, won)) &&
    batch.printAt(site + shift) === batch.print
  return farm.sites.filter((site) => !steps.some((step) => isBetter(site, step)))
}
