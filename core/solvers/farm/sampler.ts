import { NEARBY, type CompiledFarm } from '../../scoring/farm/compiled-farm'
import type { FarmEvaluator } from '../../scoring/farm/evaluator'
import type { Shape } from '../../scoring/farm/shapes'
import { cellsIn } from '../../scoring/raster'
import type { Random } from '../../search/random'

/** Picks the shapes and cells that moves and constructions try. */
export class Sampler {
  readonly machines: readonly Shape[]
  /** The machines that only water. The others, lamps and cultivators, are the suppliers. */
  readonly sprinklers: readonly Shape[]
  readonly planters: readonly Shape[]
  /** Sites on or beside a crop. On a wide map, few of those picked at random would be. */
  private readonly cropSites: Int32Array

  constructor(
    private readonly farm: CompiledFarm,
    readonly random: Random,
  ) {
    const affordable = farm.shapes.filter(({ watts }) => watts <= farm.budget)
    this.machines = affordable.filter(({ isMachine }) => isMachine)
    this.sprinklers = this.machines.filter(({ supplies }) => supplies.length === 0)
    this.planters = affordable.filter(({ isMachine }) => !isMachine)
    const { cellCount, rowLength } = farm.raster
    const isByCrop = new Uint8Array(cellCount)
    for (const crop of farm.plots.filter((cell) => farm.hasCrop(cell))) {
      isByCrop.fill(1, crop - 1, crop + 2)
      isByCrop[crop - rowLength] = isByCrop[crop + rowLength] = 1
    }
    this.cropSites = cellsIn(isByCrop).filter((cell) =>
      farm.shapes.some(({ fitsAt }) => fitsAt[cell]),
    )
  }

  oneOf<Item>(items: readonly Item[]): Item {
    return items[this.random.below(items.length)]
  }

  chance(share: number): boolean {
    return this.random.fraction() < share
  }

  /** An offset of up to this many tiles each way. */
  offset(distance: number): number {
    const side = 2 * distance + 1
    const pick = this.random.below(side * side)
    const down = (pick / side) | 0
    return (down - distance) * this.farm.raster.rowLength + pick - down * side - distance
  }

  anywhere({ sites }: Shape): number {
    return this.random.pick(this.cropSites.length > 0 && this.chance(0.6) ? this.cropSites : sites)
  }

  /** Mostly near another machine, since light, tending and water are worth most together. */
  siteFor(shape: Shape, { layout: { machines } }: FarmEvaluator): number {
    if (machines.length === 0 || this.chance(0.2)) return this.anywhere(shape)
    return this.siteNear(shape, this.oneOf(machines))
  }

  siteNear({ supplies }: Shape, neighbour: number): number {
    const distance = supplies.length > 0 ? this.farm.span : 1 + this.random.below(NEARBY)
    return this.farm.siteOf(neighbour) + this.offset(distance)
  }
}
