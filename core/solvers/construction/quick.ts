import { hasDemand } from '../../scoring/incremental/compiled-problem'
import type { IncrementalEvaluator } from '../../scoring/incremental/evaluator'
import { canServe, nextClass } from './sites'

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2

/** Makes a layout complete with no search at all, where there is no time for one. */
export function completeQuickly(evaluator: IncrementalEvaluator): void {
  if (evaluator.compiled.form === 'cover') serveDryTiles(evaluator)
  else spreadTheRest(evaluator)
}

function spreadTheRest(evaluator: IncrementalEvaluator): void {
  const { sites, count } = evaluator.compiled
  const missing = count - evaluator.count
  for (let index = 0; index < missing; index++) {
    // Even steps would line up in columns whenever they fit the width of the map.
    const stagger = (0.5 + index * GOLDEN_RATIO) % 1
    let at = Math.floor(((index + stagger) * sites.length) / missing)
    while (!evaluator.isFree(sites[at])) at = (at + 1) % sites.length
    evaluator.add(nextClass(evaluator), sites[at])
  }
}

function serveDryTiles(evaluator: IncrementalEvaluator): void {
  const { compiled, levels } = evaluator
  const { rowLength } = compiled.raster
  // Tiles come from the top left, so a site far down and to the right wastes least.
  const slant = (offset: number): number =>
    offset - Math.round(offset / rowLength) * (rowLength - 1)
  const offsets = compiled.classes[0].coveredOffsets.slice().sort((a, b) => slant(a) - slant(b))
  for (const tile of compiled.tiles) {
    if (!hasDemand(compiled, levels[tile])) continue
    const offset = offsets.find((candidate) => canServe(evaluator, tile, candidate))
    if (offset !== undefined) evaluator.add(0, tile - offset)
  }
}
