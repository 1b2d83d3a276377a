/** Rising offsets as unbroken runs: pairs of a first offset and the offset after the last. */
export function runsOf(offsets: ArrayLike<number>): Int32Array {
  const runs: number[] = []
  for (let first = 0, end = 1; first < offsets.length; first = end++) {
    while (end < offsets.length && offsets[end] === offsets[end - 1] + 1) end++
    runs.push(offsets[first], offsets[end - 1] + 1)
  }
  return new Int32Array(runs)
}

/** For each cell, the sum of the values of all cells before it. */
export function runningTotals(
  values: Uint8Array | Float64Array,
  totals: Float64Array = new Float64Array(values.length),
): Float64Array {
  for (let cell = 0, total = 0; cell < values.length; total += values[cell++]) totals[cell] = total
  return totals
}

/** The sum of the values in reach of a site, at two look-ups for each run. */
export function sumOverRuns(totals: Float64Array, runs: Int32Array, site: number): number {
  let sum = 0
  for (let at = 0; at < runs.length; at += 2) {
    sum += totals[(site + runs[at + 1]) | 0] - totals[(site + runs[at]) | 0]
  }
  return sum
}
