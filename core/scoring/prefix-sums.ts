/** Rising offsets as unbroken intervals: pairs of a first offset and the offset after the last. */
export function intervalsOf(offsets: ArrayLike<number>): Int32Array {
  const intervals: number[] = []
  for (let first = 0, end = 1; first < offsets.length; first = end++) {
    while (end < offsets.length && offsets[end] === offsets[end - 1] + 1) end++
    intervals.push(offsets[first], offsets[end - 1] + 1)
  }
  return new Int32Array(intervals)
}

/** For each cell, the sum of the values of all cells before it. */
export function prefixSums(
  values: Uint8Array | Float64Array,
  sums: Float64Array = new Float64Array(values.length),
): Float64Array {
  for (let cell = 0, total = 0; cell < values.length; total += values[cell++]) sums[cell] = total
  return sums
}

/** The sum of the values in reach of a site, at two look-ups for each interval. */
export function sumOverIntervals(sums: Float64Array, intervals: Int32Array, site: number): number {
  let sum = 0
  for (let at = 0; at < intervals.length; at += 2) {
    sum += sums[(site + intervals[at + 1]) | 0] - sums[(site + intervals[at]) | 0]
  }
  return sum
}
