import type { Region } from './subproblem'

/** The `count` highest values, as a heap with the lowest of them first. */
export function highest(values: Float64Array, count: number): Float64Array {
  const heap = values.slice(0, count).sort()
  for (let at = count; at < values.length; at++) {
    const value = values[at]
    if (value <= heap[0]) continue
    let hole = 0
    for (let child = 1; child < count; child = 2 * hole + 1) {
      if (child + 1 < count && heap[child + 1] < heap[child]) child++
      if (heap[child] >= value) break
      heap[hole] = heap[child]
      hole = child
    }
    heap[hole] = value
  }
  return heap
}

/** With no count, of all those above 0. */
export function sumOfHighest(values: Float64Array, count: number | undefined): number {
  const chosen = count === undefined ? values : highest(values, count)
  let sum = 0
  for (let at = 0; at < chosen.length; at++)
    if (count !== undefined || chosen[at] > 0) sum += chosen[at]
  return sum
}

/**
 * x[s] += step · rate[s] · (value[s] − μ), kept from 0 to 1. The count multiplier μ is the one at
 * which the shares add up to the region's count: Newton's method finds it from a guess, inside a
 * bracket. Returns μ.
 */
export function shiftShares(
  { first, end, count }: Region,
  shares: Float64Array,
  values: Float64Array,
  rates: Float64Array,
  step: number,
  guess: number,
): number {
  let multiplier = guess
  let low = -Infinity
  let high = Infinity
  for (let turn = 0; count !== undefined && turn < 60; turn++) {
    let excess = -count
    let slope = 0
    for (let site = first; site < end; site++) {
      const rate = step * rates[site]
      const share = shares[site] + rate * (values[site] - multiplier)
      if (share <= 0) continue
      if (share < 1) slope += rate
      excess += share < 1 ? share : 1
    }
    if (Math.abs(excess) < 1e-7 * count) break
    if (excess > 0) low = multiplier
    else high = multiplier
    const newton = multiplier + excess / slope
    if (newton > low && newton < high) multiplier = newton
    else if (high - low < Infinity) multiplier = (low + high) / 2
    else multiplier += (2 ** turn * excess) / (step * rates[first])
  }
  for (let site = first; site < end; site++) {
    const share = shares[site] + step * rates[site] * (values[site] - multiplier)
    shares[site] = share <= 0 ? 0 : share < 1 ? share : 1
  }
  return multiplier
}
