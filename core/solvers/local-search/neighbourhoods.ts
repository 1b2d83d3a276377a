import type { IncrementalEvaluator, Layout } from '../../scoring/incremental/evaluator'
import type { Chain } from '../../search/search-space'

const MOST_SITES_TRIED = 400
const MOST_SLOTS_TRIED = 30

/** Up to `most` slots, nearest to a site first, and none further off than so many reaches. */
export function nearestSlots(
  evaluator: IncrementalEvaluator,
  site: number,
  most: number,
  reaches: number,
): number[] {
  const { raster } = evaluator.compiled
  const { x, y } = raster.pointOf(site)
  const near: { slot: number; distance: number }[] = []
  evaluator.layout.sites.forEach((other, slot) => {
    const distance = (raster.xOf(other) - x) ** 2 + (raster.yOf(other) - y) ** 2
    if (distance <= (reaches * raster.margin) ** 2) near.push({ slot, distance })
  })
  return near
    .sort((a, b) => a.distance - b.distance)
    .slice(0, most)
    .map(({ slot }) => slot)
}

/**
 * Sends a building that is of little use to a site where it is of much, which small steps would
 * never do across bare ground. Each is the best of a random handful, so no two tries are alike.
 * Returns the two ends of the move.
 */
export function relocate(
  evaluator: IncrementalEvaluator,
  { random, statistics }: Chain<Layout>,
  steps: number,
): number[] {
  const bestOf = (most: number, draw: () => number, gainOf: (drawn: number) => number): number => {
    let [best, mostGain] = [draw(), -Infinity]
    const tries = Math.min(1 + random.below(most), steps >> 1)
    for (let turn = 0; turn < tries; turn++) {
      const drawn = draw()
      const gain = gainOf(drawn)
      if (gain > mostGain) [best, mostGain] = [drawn, gain]
    }
    statistics.moves += tries
    return best
  }
  const { sites, classes } = evaluator.layout
  const slot = bestOf(
    Math.min(evaluator.count, MOST_SLOTS_TRIED),
    () => random.below(evaluator.count),
    (drawn) => evaluator.gainOfRemoving(drawn),
  )
  const from = sites[slot]
  const to = bestOf(
    MOST_SITES_TRIED,
    () => random.pick(evaluator.compiled.sites),
    (site) => (evaluator.isFree(site) ? evaluator.gainOfAdding(classes[slot], site) : -Infinity),
  )
  if (evaluator.isFree(to)) evaluator.move(slot, to)
  return [from, sites[slot]]
}
