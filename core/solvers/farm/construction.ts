import { NONE } from '../../scoring/farm/compiled-farm'
import type { FarmEvaluator } from '../../scoring/farm/evaluator'
import type { Shape } from '../../scoring/farm/shapes'
import type { Sampler } from './sampler'

/** The sites tried for each kit before one is built. The first decides where the farm will be. */
const TRIES = 6
const FIRST_TRIES = 48
const MOST_FAILURES = 3
/** The machines weighed against each other when one must go. */
const RIVALS = 10
/** Planters that gain alike are laid row by row, which packs them far better than by gain alone. */
const GAIN_GRADES = 6

/** Machines that are built together, and how much a construction favours them. */
export interface Kit {
  readonly shapes: readonly Shape[]
  readonly bias: number
}

/** Each machine alone, and each pair of suppliers: a lamp may be worth nothing without a cultivator. */
export function kitsOf(machines: readonly Shape[], biasOf: () => number = () => 1): Kit[] {
  const halves = machines.filter(({ supplies }) => supplies.length === 1)
  const pairs = halves.flatMap((first, index) =>
    halves
      .slice(index + 1)
      .filter(({ building }) => building.effects[0].kind !== first.building.effects[0].kind)
      .map((second) => [first, second]),
  )
  return [...machines.map((one) => [one]), ...pairs].map((shapes) => ({ shapes, bias: biasOf() }))
}

/** Tries to build a kit, and says whether all of it went in. The caller commits or undoes. */
export function buildKit(
  evaluator: FarmEvaluator,
  sampler: Sampler,
  { shapes }: Kit,
  site: number,
): boolean {
  return shapes.every((shape, index) => {
    const candidate = evaluator.farm.candidateAt(shape, index ? site + sampler.offset(1) : site)
    const fits = evaluator.canReplace(NONE, candidate)
    if (fits) evaluator.replace(NONE, candidate)
    return fits
  })
}

/** Adds the kit that gains most for its watts, out of a few tried at random, until none gains. */
export function addGreedily(
  evaluator: FarmEvaluator,
  sampler: Sampler,
  kits: readonly Kit[],
): void {
  const { farm, layout } = evaluator
  for (let failures = 0; failures < MOST_FAILURES;) {
    const { value, watts } = evaluator
    const count = layout.machines.length
    let best = { merit: 0, added: [] as number[] }
    for (const kit of kits) {
      const cost = kit.shapes.reduce((sum, shape) => sum + shape.watts, 0)
      if (watts + cost > farm.budget) continue
      for (let tries = count > 0 ? TRIES : FIRST_TRIES; tries > 0; tries--) {
        if (buildKit(evaluator, sampler, kit, sampler.siteFor(kit.shapes[0], evaluator))) {
          const merit = (kit.bias * (evaluator.value - value)) / Math.max(cost, 1)
          if (merit > best.merit) best = { merit, added: layout.machines.slice(count) }
        }
        evaluator.undo()
      }
    }
    for (const candidate of best.added) evaluator.replace(NONE, candidate)
    evaluator.commit()
    failures = best.added.length > 0 ? 0 : failures + 1
  }
}

/** Removes buildings that lose little for their watts, until the rest are within the budget. */
export function trimToBudget(
  evaluator: FarmEvaluator,
  sampler: Sampler,
  spared: readonly number[] = [],
): void {
  const { farm } = evaluator
  evaluator.commit()
  while (evaluator.watts > farm.budget) {
    const drawing = evaluator.snapshot().filter((one) => farm.shapeOf(one).watts > 0)
    const others = drawing.filter((one) => !spared.includes(one))
    const { value } = evaluator
    let least = { loss: Infinity, candidate: NONE }
    for (let tries = 0; tries < RIVALS; tries++) {
      const candidate = sampler.oneOf(others.length > 0 ? others : drawing)
      evaluator.replace(candidate, NONE)
      const loss = (value - evaluator.value) / farm.shapeOf(candidate).watts
      evaluator.undo()
      if (loss < least.loss) least = { loss, candidate }
    }
    evaluator.replace(least.candidate, NONE)
    evaluator.commit()
  }
}

/** What a planter would add where it fits. */
export function gainOfPlanter(evaluator: FarmEvaluator, shape: Shape, site: number): number {
  const { footprint, cover } = shape
  let gain = 0
  for (let at = 0; at < footprint.length; at++) {
    const cell = site + footprint[at]
    if (evaluator.owners[cell] !== NONE) return -Infinity
    gain += evaluator.gainOfCover(cell, cover)
  }
  return gain
}

/** Spends the spare watts on planters, those that gain most on each tile first. */
export function packGreedily(evaluator: FarmEvaluator, planters: readonly Shape[]): void {
  const { farm } = evaluator
  const gains = planters.map((shape) =>
    new Float64Array(shape.sites).map(
      (site) => gainOfPlanter(evaluator, shape, site) / shape.footprint.length,
    ),
  )
  const top = Math.max(...gains.map((each) => each.reduce((a, b) => Math.max(a, b), 0)))
  for (let grade = GAIN_GRADES - 1; grade >= 0; grade--) {
    planters.forEach((shape, index) => {
      shape.sites.forEach((site, at) => {
        if (gains[index][at] <= (top * grade) / GAIN_GRADES) return
        const candidate = farm.candidateAt(shape, site)
        const isAffordable = evaluator.watts + shape.watts <= farm.budget
        if (isAffordable && evaluator.canReplace(NONE, candidate))
          evaluator.replace(NONE, candidate)
      })
    })
  }
  evaluator.commit()
}

/** Removes the buildings without which the score is just the same. */
export function removeIdle(evaluator: FarmEvaluator): void {
  const { score } = evaluator
  for (const candidate of evaluator.snapshot().sort((a, b) => a - b)) {
    evaluator.replace(candidate, NONE)
    if (evaluator.score === score) evaluator.commit()
    else evaluator.undo()
  }
}
