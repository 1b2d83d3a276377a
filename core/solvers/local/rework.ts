import type { IncrementalEvaluator, Layout } from '../../scoring/incremental/evaluator'
import { metropolis } from '../../search/acceptance'
import type { Memory } from '../../search/memory'
import type { Allowance, Outcome, Stepper } from '../../search/run-loop'
import { keepIfBest, type Chain } from '../../search/search-space'
import { sweep } from '../../search/sweep'
import { fitInStep, reachSize } from '../pace'
import { Moves } from './moves'
import { nearestSlots, relocate } from './patches'
import type { Warmth } from './warmth'

/** The length of each kind of bout, in moves for each building that takes part. */
const LENGTHS = { whole: 3000, patch: 1000, settling: 200 }
/** How much longer each bout over the whole layout is than the last. */
const GROWTH = 1.5
/** Patches have stopped paying after this many fruitless bouts for each building. */
const FAILURES_A_BUILDING = 4
/** Temperatures that one bout passes through. */
const STAGES = 24
/** The rest of a bout is a quench, which takes whatever small gains are left. */
const COOLING_SHARE = 0.95

/** One short annealing, of the whole layout or of a patch of it. */
interface Bout {
  readonly slots?: number[]
  readonly hot: number
  readonly moves: number
  /** What to go back to if it ends worse. A bout over the whole layout is always kept. */
  readonly before?: { readonly layout: Layout; readonly score: number }
}

/**
 * Anneals the whole layout, and then one patch at a time until that stops paying, and starts over
 * at greater length. It is a large neighbourhood search (Shaw, "Using constraint programming and
 * local search methods to solve vehicle routing problems", 1998) that repairs by annealing.
 */
export class Rework implements Stepper {
  private readonly moves: Moves
  private readonly kept: { bout?: Bout; done: number; rounds: number; failures: number }

  constructor(
    private readonly evaluator: IncrementalEvaluator,
    private readonly chain: Chain<Layout>,
    private readonly warmth: Warmth,
    memory: Memory,
  ) {
    const isMixed = evaluator.compiled.classes.length > 1
    this.moves = new Moves(evaluator, { hops: 0.1, leaps: isMixed ? 0.004 : 0.001 })
    this.kept = memory.keep('rework', () => ({ done: 0, rounds: 0, failures: Infinity }))
  }

  step(allowance: Allowance): Outcome {
    const { kept } = this
    this.chain.tally.activity = 'annealing'
    if (!kept.bout) kept.bout = this.nextBout(allowance)
    else {
      this.cool(kept.bout, Math.min(allowance.steps, fitInStep(reachSize(this.evaluator.compiled))))
      if (kept.done === kept.bout.moves) this.close(kept.bout)
    }
    return undefined
  }

  private cool({ slots, hot, moves }: Bout, steps: number): void {
    const { kept } = this
    const cold = Math.min(this.warmth.cold, hot)
    const end = Math.min(moves, kept.done + steps)
    this.moves.slots = slots
    while (kept.done < end) {
      const share = kept.done / moves / COOLING_SHARE
      const temperature = share > 1 ? cold / 8 : hot * (cold / hot) ** share
      const count = Math.min(Math.ceil(moves / STAGES), end - kept.done)
      sweep(this.moves, this.chain, { temperature, moveSize: 2, acceptance: metropolis }, count)
      kept.done += count
    }
  }

  private close({ before }: Bout): void {
    const { evaluator, kept } = this
    kept.bout = undefined
    kept.done = 0
    kept.failures = !before || evaluator.score > before.score ? 0 : kept.failures + 1
    if (before && evaluator.score < before.score) evaluator.assign(before.layout)
  }

  private nextBout({ steps, horizon }: Allowance): Bout {
    const { evaluator, chain, kept } = this
    if (kept.failures > FAILURES_A_BUILDING * evaluator.count) return this.wholeBout(horizon)
    const before = { layout: evaluator.snapshot(), score: evaluator.score }
    return {
      ...(chain.random.fraction() < 0.5 ? this.settlingBout(steps) : this.patchBout()),
      before,
    }
  }

  /** It leaves part of the run for patches. */
  private wholeBout(horizon: number): Bout {
    const { evaluator, chain, kept } = this
    if (chain.best.state) evaluator.assign(chain.best.state)
    const wanted = LENGTHS.whole * evaluator.count * GROWTH ** kept.rounds++
    const moves = Math.min(wanted, 0.7 * (horizon - chain.tally.moves))
    return { hot: this.warmth.hot, moves: Math.max(Math.ceil(moves), 1) }
  }

  /** One building goes far off, and its old and new neighbours make room. */
  private settlingBout(steps: number): Bout {
    const { evaluator, chain } = this
    const ends = relocate(evaluator, chain, steps)
    keepIfBest(chain, evaluator)
    const slots = [...new Set(ends.flatMap((site) => nearestSlots(evaluator, site, 5, 3)))]
    return { slots, hot: this.warmth.hot / 2, moves: LENGTHS.settling * slots.length }
  }

  /** Size and heat vary, since no one choice suits every map. */
  private patchBout(): Bout {
    const { evaluator } = this
    const { random } = this.chain
    const slots = nearestSlots(
      evaluator,
      random.pick(evaluator.layout.sites),
      3 + random.below(10),
      6,
    )
    const hot = this.warmth.hot * 4 ** (random.fraction() - 0.5)
    return { slots, hot, moves: LENGTHS.patch * slots.length }
  }
}
