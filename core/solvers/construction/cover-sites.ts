import { hasDemand, type CompiledProblem } from '../../scoring/incremental/compiled-problem'

/** A move to a neighbouring tile, on open ground. */
export interface UnitMove {
  readonly shift: number
  /** The cells that go out of reach, from the old site, and as many that come in, from the new. */
  readonly lost: Int32Array
  readonly won: Int32Array
}

export function unitMovesOf({
  raster,
  classes: [{ coveredOffsets }],
}: CompiledProblem): UnitMove[] {
  const reach = new Set(coveredOffsets)
  const rimOf = (shift: number): Int32Array =>
    coveredOffsets.filter((offset) => !reach.has(offset - shift))
  return [1, raster.rowLength, raster.rowLength + 1, raster.rowLength - 1]
    .flatMap((shift) => [shift, -shift])
    .map((shift) => ({ shift, lost: rimOf(shift), won: rimOf(-shift) }))
}

/** 1 for each cell that a cover has to serve. */
export function dryMask(compiled: CompiledProblem): Uint8Array {
  const mask = new Uint8Array(compiled.raster.cellCount)
  for (const tile of compiled.tiles) mask[tile] = hasDemand(compiled, compiled.levels[tile]) ? 1 : 0
  return mask
}

/**
 * The sites that a smallest cover can do with: those from which no step serves all the same crops
 * and more. Among equals the first stays.
 */
export function coverSites(compiled: CompiledProblem): Int32Array {
  const [buildingClass] = compiled.classes
  const dry = dryMask(compiled)
  const steps = unitMovesOf(compiled)
  const anyDry = (site: number, offsets: Int32Array): boolean => {
    for (let at = 0; at < offsets.length; at++) if (dry[site + offsets[at]]) return true
    return false
  }
  const isBetter = (site: number, { shift, lost, won }: UnitMove): boolean =>
    compiled.open[site + shift] === 1 &&
    !anyDry(site, lost) &&
    (shift < 0 || anyDry(site + shift, won)) &&
    buildingClass.kernelAt(site + shift) === buildingClass.kernel
  return compiled.sites.filter((site) => !steps.some((step) => isBetter(site, step)))
}
