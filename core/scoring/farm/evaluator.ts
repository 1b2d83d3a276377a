import { NEARBY, NONE, type CompiledFarm } from './compiled-farm'
import { IdealPlanters } from './ideal-planters'
import { services, type Shape } from './shapes'

/** Candidates, in no order. The two lists let a search pick from either. */
export interface FarmLayout {
  readonly machines: number[]
  readonly planters: number[]
}

/**
 * The score of a farm, kept up to date as buildings come, go and move. It is the quick twin of
 * `evaluate`. Changes are made at once, and can be undone back to the last `commit`.
 */
export class FarmEvaluator {
  readonly layout: FarmLayout = { machines: [], planters: [] }
  /** For each cell, the candidate that stands on it. */
  readonly owners: Int32Array
  score = 0
  watts = 0
  private doses = 0
  private readonly ideal: IdealPlanters | undefined
  /** For each cell, its index in the worth table. */
  private readonly levels: Int32Array
  private readonly serviceSets: Uint8Array
  /** For each service and cell, how many buildings give it. */
  private readonly suppliers: readonly Uint16Array[]
  /** For the site of each building, its index in its list. */
  private readonly indexes: Int32Array
  /** The two arguments of each `replace` since the last commit. */
  private readonly journal: number[] = []

  /** With `idealShape`, `value` also counts ideal planters of that kind on the spare watts. */
  constructor(
    readonly farm: CompiledFarm,
    idealShape?: Shape,
  ) {
    const { raster, classAt, table } = farm
    this.owners = new Int32Array(raster.cellCount).fill(NONE)
    this.indexes = new Int32Array(raster.cellCount)
    this.serviceSets = new Uint8Array(raster.cellCount)
    this.suppliers = services.map(() => new Uint16Array(raster.cellCount))
    this.levels = classAt.map((classIndex) => table.rowOf(classIndex, 0))
    this.ideal = idealShape && new IdealPlanters(farm, idealShape)
    for (const cell of farm.plots) {
      this.score += table.worth[this.levels[cell]]
      this.shiftLevel(cell, 0)
    }
  }

  get value(): number {
    const { budget, mostBuildings } = this.farm
    return this.score + (this.ideal?.gainFor(budget - this.watts, mostBuildings - this.count) ?? 0)
  }

  /** The value if planters drew no power. */
  get potential(): number {
    return this.score + (this.ideal?.gainFor(Infinity, Infinity) ?? 0)
  }

  get count(): number {
    return this.layout.machines.length + this.layout.planters.length
  }

  snapshot(): number[] {
    return [...this.layout.machines, ...this.layout.planters]
  }

  /** What the best tile is worth, with its ideal planter. */
  topWorth(): number {
    const { levels, ideal, farm } = this
    let top = 0
    for (const cell of farm.plots) {
      top = Math.max(top, farm.table.worth[levels[cell]] + Math.max(ideal?.gains[cell] ?? 0, 0))
    }
    return top
  }

  /** What this cover would add to a free cell. */
  gainOfCover(cell: number, cover: number): number {
    const { worth } = this.farm.table
    return worth[this.levels[cell] + cover] - worth[this.levels[cell]]
  }

  /** Whether a candidate could take the place of another, or of `NONE`, whatever it draws. */
  canReplace(old: number, candidate: number): boolean {
    const { farm, owners } = this
    const { footprint, fitsAt, dose } = farm.shapeOf(candidate)
    const site = farm.siteOf(candidate)
    if (!fitsAt[site]) return false
    for (let at = 0; at < footprint.length; at++) {
      const owner = owners[site + footprint[at]]
      if (owner !== NONE && owner !== old) return false
    }
    if (old !== NONE) return this.doses + dose - farm.shapeOf(old).dose <= farm.doseLimit
    return this.doses + dose <= farm.doseLimit && this.count < farm.mostBuildings
  }

  /** Adds, removes or moves a building: either may be `NONE`. */
  replace(old: number, candidate: number): void {
    this.journal.push(old, candidate)
    this.apply(old, candidate)
  }

  commit(): void {
    while (this.journal.length > 0) this.journal.pop()
  }

  undo(): void {
    const { journal } = this
    while (journal.length > 0) this.apply(journal.pop() ?? NONE, journal.pop() ?? NONE)
  }

  /** Takes on a layout, in its order, so that what follows does not depend on what it held. */
  assign(layout: readonly number[]): void {
    const wanted = new Set(layout)
    for (const old of this.snapshot()) if (!wanted.delete(old)) this.apply(old, NONE)
    for (const candidate of wanted) this.apply(NONE, candidate)
    const { farm, indexes } = this
    const { machines, planters } = this.layout
    machines.length = planters.length = 0
    for (const candidate of layout) {
      const list = farm.shapeOf(candidate).isMachine ? machines : planters
      indexes[farm.siteOf(candidate)] = list.push(candidate) - 1
    }
    this.commit()
  }

  private apply(old: number, candidate: number): void {
    if (old !== NONE) this.vacate(old)
    if (candidate !== NONE) this.occupy(candidate)
    this.moveWater(old, candidate)
    // The new one comes first, so that tiles which both reach never change.
    if (candidate !== NONE) this.supply(candidate, 1)
    if (old !== NONE) this.supply(old, -1)
  }

  private occupy(candidate: number): void {
    const { farm, layout } = this
    const shape = farm.shapeOf(candidate)
    const list = shape.isMachine ? layout.machines : layout.planters
    this.indexes[farm.siteOf(candidate)] = list.push(candidate) - 1
    this.setFootprint(shape, farm.siteOf(candidate), candidate, 1)
  }

  private vacate(candidate: number): void {
    const { farm, layout, indexes } = this
    const shape = farm.shapeOf(candidate)
    const list = shape.isMachine ? layout.machines : layout.planters
    const last = list.pop() ?? NONE
    if (last !== candidate) {
      const index = indexes[farm.siteOf(candidate)]
      list[index] = last
      indexes[farm.siteOf(last)] = index
    }
    this.setFootprint(shape, farm.siteOf(candidate), NONE, -1)
  }

  private setFootprint(shape: Shape, site: number, owner: number, sign: number): void {
    const { footprint, cover } = shape
    // Rounded, so that watts which are not whole leave nothing behind when they go.
    this.watts = Math.round((this.watts + sign * shape.watts) * 1e6) / 1e6
    this.doses += sign * shape.dose
    for (let at = 0; at < footprint.length; at++) {
      this.owners[site + footprint[at]] = owner
      this.shiftLevel(site + footprint[at], sign * cover)
    }
  }

  private moveWater(old: number, candidate: number): void {
    const { farm } = this
    if (old !== NONE && candidate !== NONE && farm.shapeOf(old) === farm.shapeOf(candidate)) {
      const { waters, dose, middle } = farm.shapeOf(old)
      const from = farm.siteOf(old)
      const to = farm.siteOf(candidate)
      if (waters && !waters.isShaded && farm.raster.distance(from, to) <= NEARBY) {
        const { lost, gained } = waters.rimOf(to - from)
        this.addDoses(from + middle, lost, -dose)
        this.addDoses(to + middle, gained, dose)
        return
      }
    }
    if (old !== NONE) this.water(old, -1)
    if (candidate !== NONE) this.water(candidate, 1)
  }

  private water(candidate: number, sign: number): void {
    const { waters, dose, middle } = this.farm.shapeOf(candidate)
    const centre = this.farm.siteOf(candidate) + middle
    if (waters) this.addDoses(centre, waters.at(centre), sign * dose)
  }

  private addDoses(centre: number, offsets: Int32Array, doses: number): void {
    const { levels, ideal, owners } = this
    const { worth, covers } = this.farm.table
    const by = doses * covers
    const cover = ideal ? ideal.shape.cover : 0
    let change = 0
    for (let at = 0; at < offsets.length; at++) {
      const cell = centre + offsets[at]
      const level = levels[cell] + by
      levels[cell] = level
      change += worth[level] - worth[level - by]
      if (ideal && owners[cell] === NONE) ideal.set(cell, worth[level + cover] - worth[level])
    }
    this.score += change
  }

  private supply(candidate: number, sign: number): void {
    const { farm, serviceSets } = this
    const { supplies, middle } = farm.shapeOf(candidate)
    const centre = farm.siteOf(candidate) + middle
    const changesAt = sign > 0 ? 1 : 0
    for (const { service, kernel } of supplies) {
      const suppliers = this.suppliers[service]
      const offsets = kernel.at(centre)
      for (let at = 0; at < offsets.length; at++) {
        const cell = centre + offsets[at]
        if ((suppliers[cell] += sign) !== changesAt) continue
        const before = farm.table.rowOf(farm.classAt[cell], serviceSets[cell])
        serviceSets[cell] ^= 1 << service
        this.shiftLevel(cell, farm.table.rowOf(farm.classAt[cell], serviceSets[cell]) - before)
      }
    }
  }

  private shiftLevel(cell: number, by: number): void {
    const { worth } = this.farm.table
    const level = (this.levels[cell] += by)
    this.score += worth[level] - worth[level - by]
    this.ideal?.set(
      cell,
      this.owners[cell] === NONE ? worth[level + this.ideal.shape.cover] - worth[level] : 0,
    )
  }
}
