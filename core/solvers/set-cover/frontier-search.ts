import type { OrderedCover } from './ordered-cover'
import { NONE, PartialCovers } from './partial-covers'

/** Far more than the rounding in a sum of weights. */
export const WEIGHT_TOLERANCE = 1e-6

/** A site that serves a tile, with what it serves from that tile on. */
interface Option {
  readonly site: number
  readonly bits: Int32Array
  readonly weight: number
}

/**
 * Finds a cover of no more than so many sites, or that there is none, by dynamic programming over
 * the frontier (as in Alanko and others, "Computing the domination number of grid graphs", 2011).
 * Some site must serve the first dry tile, so it tries each. Partial covers that leave the same
 * tiles dry are merged, and one is dropped once those weigh more than the sites that it has left.
 */
export class FrontierSearch {
  /** The sites of a cover, once it has found one. */
  found: number[] | undefined
  private readonly words: number
  private readonly covers: PartialCovers
  /** How much weight a cover may waste. */
  private readonly slack: number
  /** Of the partial cover being made. The zeros at its end are shifted in. */
  private readonly bits: Int32Array
  /** The first dry tile of the partial covers being extended, and its options once they are needed. */
  private tile = 0
  private options: readonly Option[] | undefined
  private work = 0

  constructor(
    private readonly cover: OrderedCover,
    private readonly mostSites: number,
  ) {
    const weight = cover.weights.reduce((a, b) => a + b, 0)
    this.words = Math.ceil(cover.bandwidth / 32)
    this.slack = mostSites - weight + WEIGHT_TOLERANCE
    this.bits = new Int32Array(2 * this.words + 2)
    this.covers = new PartialCovers(this.words, cover.weights.length)
    this.covers.add(0, this.bits, weight, NONE, NONE)
  }

  get isOver(): boolean {
    return this.tile > this.cover.weights.length
  }

  get bytes(): number {
    return this.covers.bytes
  }

  /** Does about this much work, unless it ends first, and says how much. */
  advance(work: number): number {
    for (this.work = 0; this.work < work && !this.isOver; this.work++) {
      const partial = this.covers.take(this.tile)
      if (partial === NONE) {
        this.tile++
        this.options = undefined
      } else if (this.tile === this.cover.weights.length) this.found = this.covers.sitesOf(partial)
      else this.extend(partial, (this.options ??= this.optionsOfTile()))
    }
    return this.work
  }

  /** The heaviest first. One that serves only what another does is left out. */
  private optionsOfTile(): Option[] {
    const { tile, words } = this
    const { served, servers, weights } = this.cover
    const all = servers[tile].map((site) => {
      const ahead = served[site].subarray(served[site].indexOf(tile))
      const bits = new Int32Array(words)
      ahead.forEach((other) => (bits[(other - tile) >> 5] |= 1 << ((other - tile) & 31)))
      const weight = ahead.reduce((sum, other) => sum + weights[other], 0)
      this.work += 10 * ahead.length
      return { site, bits, weight, size: ahead.length }
    })
    const options: Option[] = []
    for (const option of all.sort((a, b) => b.weight - a.weight || b.size - a.size)) {
      if (1 - option.weight > this.slack) break
      if (!options.some(({ bits }) => isSubset(option.bits, bits))) options.push(option)
    }
    return options
  }

  private extend(partial: number, options: readonly Option[]): void {
    const { covers, tile } = this
    const dryWeight = covers.dryWeightOf(partial)
    const mostDry = this.mostSites - covers.usedBy(partial) - 1 + WEIGHT_TOLERANCE
    for (let at = 0; at < options.length && dryWeight - options[at].weight <= mostDry; at++) {
      const { site, bits, weight } = options[at]
      const stillDry = dryWeight - weight + this.join(partial, bits)
      if (stillDry > mostDry) continue
      covers.add(tile + this.dropServed(), this.bits, stillDry, partial, site)
      this.work += 60
    }
  }

  /** Leaves the tiles that either serves in `bits`, and returns the weight of those that both do. */
  private join(partial: number, added: Int32Array): number {
    const { covers, bits, words, tile } = this
    const { weights } = this.cover
    let weight = 0
    let work = 5 * words
    for (let word = 0; word < words; word++) {
      const before = covers.wordOf(partial, word)
      bits[word] = before | added[word]
      for (let both = before & added[word]; both !== 0; both &= both - 1, work++) {
        weight += weights[tile + 32 * word + lowestBit(both)]
      }
    }
    this.work += work
    return weight
  }

  /** Shifts `bits` along to the first dry tile, and says by how many tiles. */
  private dropServed(): number {
    const { bits, words } = this
    let whole = 0
    while (bits[whole] === -1) whole++
    const part = lowestBit(~bits[whole])
    for (let word = 0; word < words; word++) {
      const carried = part > 0 ? bits[word + whole + 1] << (32 - part) : 0
      bits[word] = (bits[word + whole] >>> part) | carried
    }
    return 32 * whole + part
  }
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits)
}

function isSubset(small: Int32Array, large: Int32Array): boolean {
  for (let word = 0; word < small.length; word++) if (small[word] & ~large[word]) return false
  return true
}
