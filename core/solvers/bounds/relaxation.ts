import { isThirsty, type Farm } from '../../scoring/incremental/farm'
import { runningTotals } from '../../scoring/incremental/runs'
import type { Memory } from '../../search/memory'
import { coverSites } from '../layouts/cover-sites'
import { reachSize } from '../pace'
import { Prices, type PriceState } from './prices'
import { Shares, type ShareState } from './shares'

interface RelaxationState extends PriceState {
  readonly batches: readonly ShareState[]
  passes: number
}

/**
 * A Lagrangian bound. Put any price on each tile's water: no layout can score more than the tiles'
 * surpluses plus what the best sites earn. Good prices come from the primal-dual method of Pock and
 * Chambolle ("Diagonal preconditioning for first order primal-dual algorithms", 2011).
 */
export class Relaxation {
  private readonly kept: RelaxationState
  private readonly prices: Prices
  private readonly batches: readonly Shares[]
  private readonly totals: Float64Array
  private readonly supply: Float64Array
  private readonly builtShare: Float64Array
  private readonly priceRates: Float64Array

  /** `spread` is about how far apart good prices lie, and `levels` are those of a good layout. */
  constructor(
    farm: Farm,
    private readonly spread: number,
    levels: Int32Array,
    memory: Memory,
  ) {
    const cellValues = (): Float64Array => new Float64Array(farm.grid.cells)
    this.kept = memory.keep('relaxation', () => ({
      prices: cellValues(),
      demands: new Int32Array(farm.tiles.length),
      batches: farm.batches.map(() => {
        const sites = farm.form === 'cover' ? coverSites(farm) : farm.sites
        return { sites, shares: new Float64Array(sites.length), rent: 1 }
      }),
      passes: 0,
    }))
    this.prices = new Prices(farm, this.kept)
    if (this.kept.passes === 0) this.prices.guess(levels, spread)
    this.batches = farm.batches.map(
      (batch, at) =>
        new Shares(batch, this.kept.batches[at], farm.form === 'cover' ? undefined : batch.count),
    )
    this.totals = cellValues()
    this.supply = cellValues()
    this.builtShare = cellValues()
    this.priceRates = cellValues()
    this.prepare()
  }

  /** For each batch, the sites that have not been ruled out. */
  get sites(): Int32Array[] {
    return this.kept.batches.map(({ sites }) => sites)
  }

  get passes(): number {
    return this.kept.passes
  }

  /** Goes on from the same prices with other curves. */
  revalue(farm: Farm): void {
    this.prices.farm = farm
    this.prepare()
  }

  pass(): void {
    const { supply, builtShare } = this
    // Bold prices close most of the gap soon; bold shares then do better with the rest.
    const boldness = Math.max(2 / Math.sqrt(1 + this.kept.passes++ / 25), 0.2)
    const pace = boldness * this.spread * Math.sqrt(reachSize(this.prices.farm))
    this.appraise()
    supply.fill(0)
    builtShare.fill(0)
    for (const batch of this.batches) batch.adjust(1 / pace, supply, builtShare)
    accumulate(supply)
    this.prices.adjust(supply, builtShare, this.priceRates, pace)
  }

  /**
   * The bound at the present prices. Sites whose use would bring it below `needed` are ruled out
   * for good, so later bounds hold only for layouts that reach `needed`.
   */
  bound(needed: number): number {
    const surplus = this.appraise()
    const { farm } = this.prices
    if (farm.form === 'cover') return this.coverBound(needed)
    const bests = this.batches.map((batch, at) => batch.best(farm.batches[at].count))
    const bound = bests.reduce((sum, { total }) => sum + total, surplus)
    if (bound >= needed) this.dropBelow(bests.map(({ last }) => last - (bound - needed)))
    return bound
  }

  /** With each price scaled down until no site earns more than its building, they add up to a bound. */
  private coverBound(needed: number): number {
    const { supply: scaled, totals } = this
    const { farm, surplus } = this.prices
    const [batch] = this.batches
    const [{ footprint }] = farm.batches
    scaled.fill(1)
    batch.state.sites.forEach((site, place) => {
      const value = batch.values[place]
      if (value <= 1) return
      for (let at = 0; at < footprint.length; at++) {
        if (scaled[site + footprint[at]] < value) scaled[site + footprint[at]] = value
      }
    })
    let bound = 0
    for (let cell = 0; cell < scaled.length; cell++) {
      scaled[cell] = this.kept.prices[cell] / scaled[cell]
      bound += surplus[cell] = -scaled[cell]
    }
    batch.appraise(runningTotals(scaled, totals), surplus)
    if (bound >= needed) this.dropBelow([1 - (bound - needed)])
    return bound
  }

  private dropBelow(values: readonly number[]): void {
    const dropped = this.batches.map((batch, at) => batch.dropBelow(values[at]))
    if (dropped.includes(true)) this.prepare()
  }

  private appraise(): number {
    const surplus = this.prices.settle()
    runningTotals(this.kept.prices, this.totals)
    for (const batch of this.batches) batch.appraise(this.totals, this.prices.surplus)
    return surplus
  }

  /** Each side moves at a rate that is the inverse of how much of the other side it touches. */
  private prepare(): void {
    const { supply, priceRates, totals } = this
    const { farm } = this.prices
    supply.fill(0)
    for (const tile of farm.tiles) supply[tile] = isThirsty(farm, farm.levels[tile]) ? 1 : 0
    runningTotals(supply, totals)
    supply.fill(0)
    for (const batch of this.batches) {
      batch.prepare(totals)
      for (let at = 0; at < batch.values.length; at++) batch.areaOfEffect(at, 1, supply)
    }
    accumulate(supply)
    for (const tile of farm.tiles) priceRates[tile] = 1 / (1 + supply[tile])
  }
}

function accumulate(values: Float64Array): void {
  for (let cell = 1; cell < values.length; cell++) values[cell] += values[cell - 1]
}
