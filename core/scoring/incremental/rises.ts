/** For each dose, what it adds to the worth of a cell at each level. Tables are made on demand. */
export class RiseTables {
  private readonly tables = new Map<number, Float64Array>()

  constructor(private readonly worth: Float64Array) {}

  of(dose: number): Float64Array {
    const { worth } = this
    let table = this.tables.get(dose)
    if (!table) {
      const last = worth.length - 1
      table = worth.map((value, level) => worth[Math.min(Math.max(level + dose, 0), last)] - value)
      this.tables.set(dose, table)
    }
    return table
  }
}

/** The innermost loop of the search. Taking four cells a turn makes it half as fast again. */
export function sumOfRises(
  rises: Float64Array,
  levels: Int32Array,
  site: number,
  offsets: Int32Array,
): number {
  let sum = 0
  let at = 0
  for (const last = offsets.length - 4; at <= last; at += 4) {
    sum +=
      rises[levels[(site + offsets[at]) | 0]] +
      rises[levels[(site + offsets[at + 1]) | 0]] +
      (rises[levels[(site + offsets[at + 2]) | 0]] + rises[levels[(site + offsets[at + 3]) | 0]])
  }
  for (; at < offsets.length; at++) sum += rises[levels[site + offsets[at]]]
  return sum
}

export function addDose(dose: number, levels: Int32Array, site: number, offsets: Int32Array): void {
  let at = 0
  for (const last = offsets.length - 4; at <= last; at += 4) {
    levels[(site + offsets[at]) | 0] += dose
    levels[(site + offsets[at + 1]) | 0] += dose
    levels[(site + offsets[at + 2]) | 0] += dose
    levels[(site + offsets[at + 3]) | 0] += dose
  }
  for (; at < offsets.length; at++) levels[site + offsets[at]] += dose
}
