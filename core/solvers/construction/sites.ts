import { hasDemand } from '../../scoring/incremental/compiled-problem'
import type { IncrementalEvaluator } from '../../scoring/incremental/evaluator'
import type { Random } from '../../search/random'

/** The first class that has a building left to place. A cover has one class, with no end. */
export function nextClass({ compiled, layout }: IncrementalEvaluator): number {
  if (compiled.classes.length === 1) return 0
  const left = compiled.classes.map(({ count }) => count)
  for (const classIndex of layout.classes) left[classIndex]--
  return left.findIndex((count) => count > 0)
}

/** Whether a cover's building could go on the free site at `offset` before a tile, and serve it. */
export function canServe(evaluator: IncrementalEvaluator, tile: number, offset: number): boolean {
  const [buildingClass] = evaluator.compiled.classes
  const site = tile - offset
  if (!evaluator.isFree(site)) return false
  return (
    !buildingClass.isShaded ||
    offset === 0 ||
    buildingClass.kernelAt(site).groups[0].offsets.includes(offset)
  )
}

function sitesServing(evaluator: IncrementalEvaluator, tile: number): number[] {
  const sites: number[] = []
  for (const offset of evaluator.compiled.classes[0].coveredOffsets) {
    if (canServe(evaluator, tile, offset)) sites.push(tile - offset)
  }
  return sites
}

/** Any free one of `cells` for a layout that is not complete; for a cover, one that is of some use. */
export function randomSite(
  evaluator: IncrementalEvaluator,
  random: Random,
  cells: Int32Array,
): number {
  const { form, tiles } = evaluator.compiled
  if (form === 'cover') {
    let at = random.below(tiles.length)
    while (!hasDemand(evaluator.compiled, evaluator.levels[tiles[at]])) at = (at + 1) % tiles.length
    return random.pick(sitesServing(evaluator, tiles[at]))
  }
  let site = random.pick(cells)
  while (!evaluator.isFree(site)) site = random.pick(cells)
  return site
}

/** The slot whose building would be missed least. */
export function weakestSlot(evaluator: IncrementalEvaluator): number {
  let [weakest, mostGain] = [0, -Infinity]
  for (let slot = 0; slot < evaluator.count; slot++) {
    const gain = evaluator.gainOfRemoving(slot)
    if (gain > mostGain) [weakest, mostGain] = [slot, gain]
  }
  return weakest
}

/** Takes away, one after another, each building that is not missed, and says how many went. */
export function removeIdle(evaluator: IncrementalEvaluator): number {
  const { count } = evaluator
  for (let slot = count - 1; slot >= 0; slot--) {
    if (evaluator.gainOfRemoving(slot) >= 0) evaluator.remove(slot)
  }
  return count - evaluator.count
}
