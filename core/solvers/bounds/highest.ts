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
