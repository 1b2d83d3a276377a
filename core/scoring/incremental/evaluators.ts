import type { CompiledProblem } from './compiled-problem'
import { IncrementalEvaluator, type Layout } from './evaluator'
import { MaxMinEvaluator } from './max-min-evaluator'
import { RatioEvaluator } from './ratio-evaluator'

/**
 * Minus the buildings, and minus the dry tiles, each of which one more building would serve. Its
 * gains count the dry tiles alone.
 */
class CoverEvaluator extends IncrementalEvaluator {
  override get score(): number {
    return this.sum - this.count - this.compiled.fixedCount
  }

  override get isComplete(): boolean {
    return this.sum === 0
  }
}

const evaluators: Record<CompiledProblem['form'], typeof IncrementalEvaluator> = {
  sum: IncrementalEvaluator,
  ratio: RatioEvaluator,
  floor: MaxMinEvaluator,
  cover: CoverEvaluator,
}

export function evaluatorOf(compiled: CompiledProblem, layout?: Layout): IncrementalEvaluator {
  const evaluator = new evaluators[compiled.form](compiled)
  if (layout) evaluator.assign(layout)
  return evaluator
}

/** What an evaluator's score is multiplied by to give the objective's own. */
export function scoreFactor({ form, scale }: CompiledProblem): number {
  return form === 'cover' ? -scale : scale
}
