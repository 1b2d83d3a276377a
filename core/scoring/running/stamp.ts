/** A change to the levels of some cells, each given by its offset from a site. */
export interface Stamp {
  readonly offsets: Int32Array
  readonly doses: Int32Array
}

/** The cells that get one dose, as pairs of a first offset and the offset after the last. */
export interface Layer {
  readonly dose: number
  readonly runs: Int32Array
}

/** All that one building does. Its stamp ends with its own cell, which its layers leave out. */
export interface Print extends Stamp {
  readonly layers: readonly Layer[]
}

/** Takes doses by offset, the offsets in rising order. */
export function layersOf(offsets: ArrayLike<number>, doses: ArrayLike<number>): Layer[] {
  const runsByDose = new Map<number, number[]>()
  for (let first = 0, end = 1; first < offsets.length; first = end++) {
    const dose = doses[first]
    while (end < offsets.length && offsets[end] === offsets[end - 1] + 1 && doses[end] === dose)
      end++
    const runs = runsByDose.get(dose) ?? []
    runs.push(offsets[first], offsets[end - 1] + 1)
    runsByDose.set(dose, runs)
  }
  return Array.from(runsByDose, ([dose, runs]) => ({ dose, runs: new Int32Array(runs) }))
}

export function printOf(
  offsets: readonly number[],
  doses: readonly number[],
  built: number,
): Print {
  return {
    offsets: new Int32Array(offsets.concat(0)),
    doses: new Int32Array(doses.concat(built)),
    layers: layersOf(offsets, doses),
  }
}

/** Lifting a stamp and pressing it a little way off, as one. Only the rims are left in it. */
export function shifted({ offsets, doses }: Stamp, shift: number): Stamp {
  const changes = new Map<number, number>()
  offsets.forEach((offset, at) => {
    changes.set(offset, (changes.get(offset) ?? 0) - doses[at])
    changes.set(offset + shift, (changes.get(offset + shift) ?? 0) + doses[at])
  })
  const rim = [...changes].filter(([, dose]) => dose !== 0).sort(([a], [b]) => a - b)
  return {
    offsets: Int32Array.from(rim, ([offset]) => offset),
    doses: Int32Array.from(rim, ([, dose]) => dose),
  }
}

/** Sums a value over runs, given in `totals` the sum of it over the cells before each cell. */
export function sumOverRuns(totals: Float64Array, runs: Int32Array, site: number): number {
  let sum = 0
  for (let at = 0; at < runs.length; at += 2) {
    sum += totals[site + runs[at + 1]] - totals[site + runs[at]]
  }
  return sum
}

export function runningTotals(
  values: ArrayLike<number>,
  totals = new Float64Array(values.length),
): Float64Array {
  for (let cell = 0, total = 0; cell < values.length; total += values[cell++]) totals[cell] = total
  return totals
}
