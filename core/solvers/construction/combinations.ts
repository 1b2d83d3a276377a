/** The natural logarithm of the number of ways to choose `size` things out of `from`. */
function logChoices(from: number, size: number): number {
  if (size > from) return -Infinity
  let log = 0
  for (let at = 0; at < Math.min(size, from - size); at++) log += Math.log((from - at) / (at + 1))
  return log
}

/** Exact while it is below about 10¹². */
export function choices(from: number, size: number): number {
  if (size > from) return 0
  let ways = 1
  for (let at = 0; at < Math.min(size, from - size); at++) ways = (ways * (from - at)) / (at + 1)
  return ways
}

/** The choice at an index in dictionary order, as rising numbers below `from`. */
function choiceAt(from: number, size: number, rank: number): number[] {
  const choice: number[] = []
  for (let item = 0, left = rank; choice.length < size; item++) {
    const withItem = choices(from - item - 1, size - choice.length - 1)
    if (left < withItem) choice.push(item)
    else left -= withItem
  }
  return choice
}

/** Steps to the next choice in dictionary order, unless this is the last. */
function advance(choice: number[], from: number): boolean {
  let at = choice.length - 1
  while (at >= 0 && choice[at] === from - choice.length + at) at--
  if (at < 0) return false
  for (let item = choice[at] + 1; at < choice.length; at++) choice[at] = item++
  return true
}

/** Every way to choose disjoint subsets of given sizes from a row of items, in one numbered order. */
export class Combinations {
  /** For each subset, how many items the earlier subsets leave. */
  private readonly left: number[]
  private subsets: number[][] = []
  private rank = NaN

  constructor(
    private readonly items: readonly number[],
    readonly sizes: readonly number[],
  ) {
    this.left = sizes.map((_, subset) =>
      sizes.slice(0, subset).reduce((a, b) => a - b, items.length),
    )
  }

  get count(): number {
    return this.sizes.reduce((ways, size, subset) => ways * choices(this.left[subset], size), 1)
  }

  get logCount(): number {
    return this.sizes.reduce((log, size, subset) => log + logChoices(this.left[subset], size), 0)
  }

  /** The items of all subsets, one subset after another. Quickest when asked for ranks in order. */
  at(rank: number): number[] {
    const last = this.sizes.length - 1
    const isNext = rank === this.rank + 1 && advance(this.subsets[last], this.left[last])
    if (!isNext) this.seek(rank)
    this.rank = rank
    const chosen: number[] = []
    for (const subset of this.subsets) {
      const taken = [...chosen].sort((a, b) => a - b)
      for (const index of subset)
        chosen.push(taken.reduce((at, gone) => (gone <= at ? at + 1 : at), index))
    }
    return chosen.map((index) => this.items[index])
  }

  private seek(rank: number): void {
    let rest = rank
    this.subsets = this.sizes.map(() => [])
    for (let subset = this.sizes.length - 1; subset >= 0; subset--) {
      const ways = choices(this.left[subset], this.sizes[subset])
      this.subsets[subset] = choiceAt(this.left[subset], this.sizes[subset], rest % ways)
      rest = Math.floor(rest / ways)
    }
  }
}
