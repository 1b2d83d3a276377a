import { NONE } from '../../scoring/farm/compiled-farm'
import type { FarmEvaluator } from '../../scoring/farm/evaluator'
import { addGreedily, buildKit, kitsOf, trimToBudget } from './construction'
import type { Sampler } from './sampler'

const KIT_TRIES = 16

/**
 * Changes the machines in a way that annealing cannot: one lamp or cultivator more, fewer or of
 * another kind, or a whole group moved. Sprinklers then give or take the watts. Returns the cell
 * round which the layout must settle again.
 */
export function perturb(evaluator: FarmEvaluator, sampler: Sampler): number {
  const { farm, layout } = evaluator
  const suppliers = layout.machines.filter((one) => farm.shapeOf(one).supplies.length > 0)
  const isOfSuppliers = suppliers.length > 0 && sampler.chance(0.9)
  const chosen = sampler.oneOf(isOfSuppliers ? suppliers : layout.machines)
  const roll = sampler.random.fraction()
  let added: number[] = []
  if (roll < 0.2) moveGroup(evaluator, sampler, chosen)
  else if (roll < 0.7) evaluator.replace(chosen, NONE)
  evaluator.commit()
  if (roll >= 0.4) added = addSuppliers(evaluator, sampler)
  trimToBudget(evaluator, sampler, added)
  const kits = kitsOf(sampler.sprinklers, () => 0.5 + sampler.random.fraction())
  addGreedily(evaluator, sampler, kits)
  return farm.siteOf(added.at(0) ?? chosen)
}

/** One kit of any kind, at the best of a few sites, whether or not the budget allows it. */
function addSuppliers(evaluator: FarmEvaluator, sampler: Sampler): number[] {
  const kits = kitsOf(sampler.machines.filter(({ supplies }) => supplies.length > 0))
  if (kits.length === 0) return []
  const kit = sampler.oneOf(kits)
  const { machines } = evaluator.layout
  const count = machines.length
  let best = { potential: -Infinity, added: [] as number[] }
  for (let tries = 1 + sampler.random.below(KIT_TRIES); tries > 0; tries--) {
    const site = sampler.siteFor(kit.shapes[0], evaluator)
    if (buildKit(evaluator, sampler, kit, site) && evaluator.potential > best.potential) {
      best = { potential: evaluator.potential, added: machines.slice(count) }
    }
    evaluator.undo()
  }
  for (const candidate of best.added) evaluator.replace(NONE, candidate)
  return best.added
}

/** Each machine is held in place by the others, so they go together: a few tiles, or anywhere. */
function moveGroup(evaluator: FarmEvaluator, sampler: Sampler, leader: number): void {
  const { farm } = evaluator
  const { raster, span } = farm
  const from = farm.siteOf(leader)
  const offset = sampler.chance(0.7)
    ? sampler.offset(4)
    : sampler.anywhere(farm.shapeOf(leader)) - from
  const group = evaluator.layout.machines.filter(
    (one) => raster.distance(farm.siteOf(one), from) <= 2 * span,
  )
  for (const machine of group) evaluator.replace(machine, NONE)
  for (const machine of group) {
    for (let distance = 0; distance <= span; distance++) {
      const site = farm.siteOf(machine) + offset + sampler.offset(distance)
      const moved = farm.candidateAt(farm.shapeOf(machine), site)
      if (site < 0 || site >= raster.cellCount || !evaluator.canReplace(NONE, moved)) continue
      evaluator.replace(NONE, moved)
      break
    }
  }
}
