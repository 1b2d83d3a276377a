import type { CompiledProblem } from '../../scoring/incremental/compiled-problem'
import { reachSize, scoreScalesOf } from '../common/scales'

export interface MultiplierState {
  /** By cell: λ, the cost of a unit of water there. */
  readonly multipliers: Float64Array
  /** By index in the problem's tiles: the water w that gives the tile its surplus. */
  readonly demands: Int32Array
}

/** The most water that the quota can bring to one tile. */
export function mostSupply({ classes, form }: CompiledProblem): number {
  if (form === 'cover') return 1
  return classes.reduce((sum, { count, definition, kernel }) => {
    const strongest = Math.max(...kernel.groups.map(({ dose }) => dose))
    return sum + Math.min(count * strongest, definition.totalDose)
  }, 0)
}

/** The tiles' side of the relaxation: a multiplier for each, and the water that suits it. */
export class Multipliers {
  /** By cell: the highest worth(w) − λ · w. */
  readonly surplus: Float64Array
  private readonly most: number

  constructor(
    public compiled: CompiledProblem,
    private readonly state: MultiplierState,
  ) {
    this.surplus = new Float64Array(compiled.raster.cellCount)
    this.most = mostSupply(compiled)
  }

  /** Starts each multiplier between what the last and the next watering are worth, in a good layout. */
  guess(levels: Int32Array, scale: number): void {
    const { worth, tiles, built } = this.compiled
    for (const tile of tiles) {
      const level = levels[tile] % built
      const next = worth[level + 1] - worth[level]
      const last = level > this.compiled.levels[tile] ? worth[level] - worth[level - 1] : next
      this.state.multipliers[tile] = next + Math.min(last - next, scale) / 2
    }
  }

  /**
   * Raises the multipliers where tiles ask for more water than is supplied and lowers them elsewhere,
   * each by its own rate. A tile that is partly built on asks for that much less.
   */
  adjust(
    supply: Float64Array,
    builtShare: Float64Array,
    rates: Float64Array,
    stepSize: number,
  ): void {
    const { worth, tiles, levels } = this.compiled
    const { multipliers, demands } = this.state
    const { most } = this
    for (let at = 0; at < tiles.length; at++) {
      const tile = tiles[at]
      const level = levels[tile]
      const rate = rates[tile] * stepSize
      const base = multipliers[tile] - rate * supply[tile]
      const perUnit = rate * Math.max(1 - builtShare[tile], 0)
      // The demand is the first at which the new multiplier is no less than the next unit's worth.
      let demand = demands[at]
      let top = level + demand
      while (demand > 0 && base + perUnit * (demand - 1) >= worth[top] - worth[top - 1]) {
        top = level + --demand
      }
      while (demand < most && Math.max(base + perUnit * demand, 0) < worth[top + 1] - worth[top]) {
        top = level + ++demand
      }
      const ceiling = demand > 0 ? worth[top] - worth[top - 1] : worth[top + 1] - worth[top]
      multipliers[tile] = Math.min(Math.max(base + perUnit * demand, 0), ceiling)
      demands[at] = demand
    }
  }

  /** Brings `surplus` up to date, and returns the total. True at any multipliers. */
  totalSurplus(): number {
    const { worth, tiles, levels } = this.compiled
    const { multipliers, demands } = this.state
    let total = 0
    for (let at = 0; at < tiles.length; at++) {
      const tile = tiles[at]
      const multiplier = multipliers[tile]
      let demand = demands[at]
      let top = levels[tile] + demand
      while (demand > 0 && worth[top] - worth[top - 1] < multiplier)
        [top, demand] = [top - 1, demand - 1]
      while (demand < this.most && worth[top + 1] - worth[top] > multiplier)
        [top, demand] = [top + 1, demand + 1]
      total += this.surplus[tile] = worth[top] - multiplier * demand
    }
    return total
  }
}

/** About how far apart good multipliers lie: what one overlap costs a unit of water. */
export function multiplierScaleOf(compiled: CompiledProblem): number {
  if (compiled.form === 'cover') return 1 / Math.sqrt(reachSize(compiled))
  if (compiled.form === 'floor') return 1
  const dose = compiled.classes.at(0)?.kernel.groups[0].dose ?? 1
  return (scoreScalesOf(compiled)?.overlapLoss ?? 1) / dose
}
