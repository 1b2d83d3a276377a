import { NEARBY, NONE, type CompiledFarm } from '../../scoring/farm/compiled-farm'
import type { FarmEvaluator } from '../../scoring/farm/evaluator'
import type { Shape } from '../../scoring/farm/shapes'
import { gainOfPlanter } from './construction'
import type { Sampler } from './sampler'

/** How often to look again for a building or a cell of the sort that is wanted. */
const TRIES = 12

/**
 * Random changes to a farm. Each is made on the evaluator, for the caller to commit or undo, and
 * returns false if it came to nothing.
 */
export class FarmMoves {
  /** What each watt over the budget costs. */
  price = Infinity
  /** If a cell, only the machines round it are moved. */
  focus = NONE
  private readonly farm: CompiledFarm
  /** Cells that the present move has cleared, for planters to fill again. */
  private readonly cleared: number[] = []

  constructor(
    readonly evaluator: FarmEvaluator,
    private readonly sampler: Sampler,
  ) {
    this.farm = evaluator.farm
  }

  /** What the search maximizes. */
  get objective(): number {
    return this.evaluator.value - this.penaltyAt(this.evaluator.watts)
  }

  isInFocus(machine: number): boolean {
    const { farm, focus } = this
    return focus === NONE || farm.raster.distance(farm.siteOf(machine), focus) <= 2 * farm.span
  }

  /** Lamps and cultivators are neither added nor dropped: that pays only once all else has moved. */
  changeMachines(): boolean {
    const { evaluator, sampler, farm } = this
    if (evaluator.layout.machines.length === 0) return false
    const machine = this.pickMachine()
    const shape = farm.shapeOf(machine)
    const roll = sampler.random.fraction()
    if (roll < 0.68) return this.shift(machine, sampler.offset(1))
    if (roll < 0.9) return this.shift(machine, sampler.offset(4))
    if (roll < 0.93) return this.force(machine, shape, sampler.siteNear(shape, this.pickMachine()))
    if (roll < 0.94) return this.force(machine, shape, sampler.anywhere(shape))
    if (roll < 0.97) return this.addSprinkler(machine)
    return shape.supplies.length === 0 && this.drop(machine)
  }

  changePlanters(): boolean {
    const { evaluator, sampler } = this
    const { planters } = evaluator.layout
    const isOver = evaluator.watts > this.farm.budget
    if (planters.length > 0 && sampler.chance(isOver ? 0.3 : 0.03)) {
      evaluator.replace(sampler.oneOf(planters), NONE)
      return true
    }
    const shape = sampler.oneOf(sampler.planters)
    return this.force(NONE, shape, this.pickCell(shape) - sampler.random.pick(shape.footprint))
  }

  private penaltyAt(watts: number): number {
    return watts > this.farm.budget ? this.price * (watts - this.farm.budget) : 0
  }

  /** Suppliers are few and matter most, so they are picked more often than their share. */
  private pickMachine(): number {
    const { sampler, farm } = this
    const { machines } = this.evaluator.layout
    let machine = sampler.oneOf(machines)
    for (let tries = 0; tries < TRIES * machines.length; tries++) {
      const isWanted = farm.shapeOf(machine).supplies.length > 0 || sampler.chance(0.35)
      if (isWanted && this.isInFocus(machine)) break
      machine = sampler.oneOf(machines)
    }
    return machine
  }

  /** A cell near the farm, and if one is soon found, a gap where a planter would gain. */
  private pickCell(shape: Shape): number {
    const { evaluator, sampler, farm } = this
    const { machines, planters } = evaluator.layout
    if (evaluator.count === 0 || sampler.chance(0.02)) return sampler.anywhere(shape)
    const isByMachine = planters.length === 0 || (machines.length > 0 && sampler.chance(0.1))
    let cell = NONE
    for (let tries = 0; tries < TRIES; tries++) {
      cell =
        farm.siteOf(sampler.oneOf(isByMachine ? machines : planters)) + sampler.offset(NEARBY - 1)
      if (evaluator.owners[cell] === NONE && evaluator.gainOfCover(cell, shape.cover) > 0) break
    }
    return cell
  }

  /** It steps over others of its own kind, with which a swap would change nothing. */
  private shift(machine: number, offset: number): boolean {
    if (offset === 0) return false
    const { farm, evaluator } = this
    const shape = farm.shapeOf(machine)
    let site = farm.siteOf(machine) + offset
    while (
      shape.footprint.length === 1 &&
      evaluator.owners[site] === farm.candidateAt(shape, site)
    ) {
      site += offset
    }
    return this.force(machine, shape, site)
  }

  /** Where no watt may be overspent, others make way for it. */
  private addSprinkler(neighbour: number): boolean {
    const { evaluator, sampler, farm } = this
    if (sampler.sprinklers.length === 0) return false
    const shape = sampler.oneOf(sampler.sprinklers)
    while (this.penaltyAt(evaluator.watts + shape.watts) === Infinity) {
      if (evaluator.layout.machines.length === 0) return false
      const other = this.pickMachine()
      if (farm.shapeOf(other).supplies.length > 0 || farm.shapeOf(other) === shape) return false
      evaluator.replace(other, NONE)
    }
    return this.force(NONE, shape, sampler.siteNear(shape, neighbour))
  }

  private drop(machine: number): boolean {
    this.evaluator.replace(machine, NONE)
    this.noteCleared(machine)
    this.refill()
    return true
  }

  /**
   * Puts a shape on a site, in place of `old` or as a new building. Planters in its way are taken
   * up and laid again where they fit, and one machine may step aside.
   */
  private force(old: number, shape: Shape, site: number): boolean {
    const { evaluator, farm, cleared } = this
    const candidate = farm.candidateAt(shape, site)
    if (!shape.fitsAt[site] || evaluator.owners[site] === candidate) return false
    while (cleared.length > 0) cleared.pop()
    let machine = NONE
    for (let at = 0; at < shape.footprint.length; at++) {
      const owner = evaluator.owners[site + shape.footprint[at]]
      if (owner === NONE || owner === old || owner === machine) continue
      if (farm.shapeOf(owner).isMachine) {
        if (machine !== NONE) return false
        machine = owner
      } else {
        evaluator.replace(owner, NONE)
        this.noteCleared(owner)
      }
    }
    if (machine !== NONE && !this.stepAside(machine)) return false
    if (!evaluator.canReplace(old, candidate)) return false
    evaluator.replace(old, candidate)
    if (old !== NONE) this.noteCleared(old)
    this.refill()
    return true
  }

  private stepAside(machine: number): boolean {
    const { evaluator, sampler, farm, cleared } = this
    const site =
      cleared.length > 0 ? sampler.oneOf(cleared) : farm.siteOf(machine) + sampler.offset(2)
    const moved = farm.candidateAt(farm.shapeOf(machine), site)
    if (moved === machine || !evaluator.canReplace(machine, moved)) return false
    evaluator.replace(machine, moved)
    return true
  }

  private noteCleared(candidate: number): void {
    const { footprint } = this.farm.shapeOf(candidate)
    const site = this.farm.siteOf(candidate)
    for (let at = 0; at < footprint.length; at++) this.cleared.push(site + footprint[at])
  }

  /** Lays the best planter that pays over each cleared cell, starting from any of them. */
  private refill(): void {
    const { evaluator, sampler, farm, cleared } = this
    // Ideal planters need no laying.
    const count = this.price < Infinity ? cleared.length : 0
    const first = sampler.random.below(count)
    for (let turn = 0; turn < count; turn++) {
      const cell = cleared[(first + turn) % count]
      if (evaluator.owners[cell] !== NONE) continue
      let [best, most] = [NONE, 0]
      for (const shape of sampler.planters) {
        const cost = this.penaltyAt(evaluator.watts + shape.watts) - this.penaltyAt(evaluator.watts)
        for (let at = 0; at < shape.footprint.length; at++) {
          const site = cell - shape.footprint[at]
          const gain = shape.fitsAt[site] ? gainOfPlanter(evaluator, shape, site) - cost : 0
          if (gain <= most) continue
          most = gain
          best = farm.candidateAt(shape, site)
        }
      }
      if (best !== NONE && evaluator.canReplace(NONE, best)) evaluator.replace(NONE, best)
    }
    while (cleared.length > 0) cleared.pop()
  }
}
