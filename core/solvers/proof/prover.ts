import type { CompiledProblem } from '../../scoring/incremental/compiled-problem'
import type { IncrementalEvaluator, Layout } from '../../scoring/incremental/evaluator'
import { evaluatorOf } from '../../scoring/incremental/evaluators'
import { keepIfBest, type Chain } from '../../search/search-space'
import type { Solution } from '../bounds/subproblem'
import { toppedUp } from '../construction/greedy'
import { ThresholdProof } from './threshold-proof'

/** Lowers a chain's bound towards its best score, and hands it any better layout that it meets. */
export class Prover {
  /** That no layout beats the best. */
  private proof: ThresholdProof
  /** For a floor, while `proof` cannot yet rule out the next: that none beats some higher one. */
  private probe: ThresholdProof | undefined
  private hasProbed = false
  private readonly evaluator: IncrementalEvaluator
  private scored: Solution | undefined

  constructor(
    private readonly compiled: CompiledProblem,
    private readonly chain: Chain<Layout>,
  ) {
    this.evaluator = evaluatorOf(compiled)
    this.proof = this.proofAgainst(chain.best.score)
  }

  /** Whether a step would do anything. */
  get isBusy(): boolean {
    const { proof } = this
    return this.chain.best.score > proof.threshold || this.probe !== undefined || !proof.isExhausted
  }

  /** For each class, the sites on which a better layout must be if there is one, once that is known. */
  get sitesLeft(): Int32Array[] | undefined {
    return this.chain.best.score > this.proof.threshold ? undefined : this.proof.sitesLeft
  }

  /** Returns the work that it took. */
  step(): number {
    const { best, statistics } = this.chain
    if (best.score > this.proof.threshold) this.aimAt(best.score)
    const proof = this.probe ?? this.proof
    const { work, passes } = proof.refine()
    statistics.activity = proof.isBranching ? 'branching' : 'bounding'
    statistics.bounds += passes
    if (proof.best && proof.best !== this.scored) {
      this.scored = proof.best
      keepIfBest(this.chain, toppedUp(this.evaluator, proof.best.layout))
    }
    best.bound = Math.min(best.bound, proof.bound)
    if (proof.isBranching || proof.isExhausted) this.probeAbove(proof)
    return work
  }

  /**
   * A proof against a lower threshold still gives true bounds. While its first relaxation is
   * gaining, those are better than what a new proof for each small improvement would give.
   */
  private aimAt(score: number): void {
    const { proof } = this
    if (proof.raiseTo(score)) return
    const isClose = Math.floor(score) === Math.floor(proof.threshold)
    if (!isClose || proof.isBranching || proof.isExhausted) this.proof = this.proofAgainst(score)
  }

  /** A floor that may be within reach bounds nothing, so this looks for one that is not. */
  private probeAbove({ bound, threshold }: ThresholdProof): void {
    const { best } = this.chain
    if (!this.probe && (this.hasProbed || bound < Infinity)) return
    const higher = Math.floor(threshold) + Math.max(Math.ceil((threshold - best.score) / 3), 1)
    this.probe = bound === Infinity && higher < best.bound ? this.proofAgainst(higher) : undefined
    this.hasProbed = true
  }

  private proofAgainst(threshold: number): ThresholdProof {
    return new ThresholdProof(this.compiled, threshold, this.chain.best.solution)
  }
}
