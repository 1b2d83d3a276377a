import { hasDemand, type CompiledProblem } from '../../scoring/incremental/compiled-problem'
import { prefixSums } from '../../scoring/prefix-sums'
import { reachSize } from '../common/scales'
import { coverSites } from '../construction/cover-sites'
import { Multipliers, type MultiplierState } from './multipliers'
import { PrimalVariables, type PrimalState } from './primal'

export interface RelaxationState extends MultiplierState {
  readonly classes: PrimalState[]
  passes: number
}

export function newRelaxationState(compiled: CompiledProblem): RelaxationState {
  const sites = compiled.form === 'cover' ? coverSites(compiled) : compiled.sites
  return {
    multipliers: new Float64Array(compiled.raster.cellCount),
    demands: new Int32Array(compiled.tiles.length),
    classes: compiled.classes.map(() => ({
      sites,
      shares: new Float64Array(sites.length),
      countMultiplier: 1,
    })),
    passes: 0,
  }
}

/**
 * A Lagrangian bound. With x[s] 1 where a building stands on site s, the problem is
 *
 *     maximize    Σ over tiles t with no building on them  of  worth[t](water[t])
 *     subject to  water[t] ≤ Σ dose[s, t] · x[s]     for each tile
 *                 Σ x[s] = count                     for each class
 *
 * Move the first constraint into the objective, with a multiplier λ[t] ≥ 0. Tiles and sites then
 * no longer depend on each other:
 *
 *     surplus[t] = the highest  worth[t](w) − λ[t] · w  over all amounts of water w
 *     value[s]   = Σ dose[s, t] · λ[t]  −  surplus of the tile that s takes
 *     bound      = Σ surplus[t]  +  the `count` highest values of each class
 *
 * That holds for any λ. Good ones come from the primal-dual method of Pock and Chambolle
 * ("Diagonal preconditioning for first order primal-dual algorithms", 2011).
 */
export class Relaxation {
  private readonly multipliers: Multipliers
  private readonly classes: readonly PrimalVariables[]
  private readonly sums: Float64Array
  private readonly supply: Float64Array
  private readonly builtShare: Float64Array
  private readonly multiplierRates: Float64Array

  /** `scale` is about how far apart good multipliers lie, and `levels` are those of a good layout. */
  constructor(
    compiled: CompiledProblem,
    private readonly scale: number,
    levels: Int32Array,
    private readonly state: RelaxationState,
  ) {
    const cellValues = (): Float64Array => new Float64Array(compiled.raster.cellCount)
    this.multipliers = new Multipliers(compiled, this.state)
    if (this.state.passes === 0) this.multipliers.guess(levels, scale)
    this.classes = compiled.classes.map(
      (buildingClass, at) =>
        new PrimalVariables(
          buildingClass,
          this.state.classes[at],
          compiled.form === 'cover' ? undefined : buildingClass.count,
        ),
    )
    this.sums = cellValues()
    this.supply = cellValues()
    this.builtShare = cellValues()
    this.multiplierRates = cellValues()
    this.prepare()
  }

  /** For each class, the sites that have not been ruled out. */
  get sites(): Int32Array[] {
    return this.state.classes.map(({ sites }) => sites)
  }

  get passes(): number {
    return this.state.passes
  }

  /** Goes on from the same multipliers with other curves. */
  revalue(compiled: CompiledProblem): void {
    this.multipliers.compiled = compiled
    this.prepare()
  }

  pass(): void {
    const { supply, builtShare } = this
    // Bold multipliers close most of the gap soon; bold shares then do better with the rest.
    const stepRatio = Math.max(2 / Math.sqrt(1 + this.state.passes++ / 25), 0.2)
    const stepSize = stepRatio * this.scale * Math.sqrt(reachSize(this.multipliers.compiled))
    this.evaluateSites()
    supply.fill(0)
    builtShare.fill(0)
    for (const buildingClass of this.classes) buildingClass.adjust(1 / stepSize, supply, builtShare)
    accumulate(supply)
    this.multipliers.adjust(supply, builtShare, this.multiplierRates, stepSize)
  }

  /**
   * The bound at the present multipliers. Sites whose use would bring it below `needed` are ruled out
   * for good, so later bounds hold only for layouts that reach `needed`.
   */
  bound(needed: number): number {
    const surplus = this.evaluateSites()
    const { compiled } = this.multipliers
    if (compiled.form === 'cover') return this.coverBound(needed)
    const bests = this.classes.map((buildingClass, at) =>
      buildingClass.best(compiled.classes[at].count),
    )
    const bound = bests.reduce((sum, { total }) => sum + total, surplus)
    if (bound >= needed) this.dropBelow(bests.map(({ last }) => last - (bound - needed)))
    return bound
  }

  /** With each multiplier scaled down until no site's value is above 1, they add up to a bound. */
  private coverBound(needed: number): number {
    const { supply: scaled, sums } = this
    const { compiled, surplus } = this.multipliers
    const [buildingClass] = this.classes
    const [{ coveredOffsets }] = compiled.classes
    scaled.fill(1)
    buildingClass.state.sites.forEach((site, index) => {
      const value = buildingClass.values[index]
      if (value <= 1) return
      for (let at = 0; at < coveredOffsets.length; at++) {
        if (scaled[site + coveredOffsets[at]] < value) scaled[site + coveredOffsets[at]] = value
      }
    })
    let bound = 0
    for (let cell = 0; cell < scaled.length; cell++) {
      scaled[cell] = this.state.multipliers[cell] / scaled[cell]
      bound += surplus[cell] = -scaled[cell]
    }
    buildingClass.evaluateSites(prefixSums(scaled, sums), surplus)
    if (bound >= needed) this.dropBelow([1 - (bound - needed)])
    return bound
  }

  private dropBelow(values: readonly number[]): void {
    const dropped = this.classes.map((buildingClass, at) => buildingClass.dropBelow(values[at]))
    if (dropped.includes(true)) this.prepare()
  }

  private evaluateSites(): number {
    const surplus = this.multipliers.totalSurplus()
    prefixSums(this.state.multipliers, this.sums)
    for (const buildingClass of this.classes)
      buildingClass.evaluateSites(this.sums, this.multipliers.surplus)
    return surplus
  }

  /** Each side moves at a rate that is the inverse of how much of the other side it touches. */
  private prepare(): void {
    const { supply, multiplierRates, sums } = this
    const { compiled } = this.multipliers
    supply.fill(0)
    for (const tile of compiled.tiles)
      supply[tile] = hasDemand(compiled, compiled.levels[tile]) ? 1 : 0
    prefixSums(supply, sums)
    supply.fill(0)
    for (const buildingClass of this.classes) {
      buildingClass.prepare(sums)
      for (let at = 0; at < buildingClass.values.length; at++)
        buildingClass.addSupply(at, 1, supply)
    }
    accumulate(supply)
    for (const tile of compiled.tiles) multiplierRates[tile] = 1 / (1 + supply[tile])
  }
}

function accumulate(values: Float64Array): void {
  for (let cell = 1; cell < values.length; cell++) values[cell] += values[cell - 1]
}
