import { stepsOf, type Statistics } from '../../search/statistics'
import type { Incumbent } from '../common/problem-kind'
import type { RunProgress } from '../run'
import type { RunAggregator } from './aggregator'
import { passesBound } from './mismatch'
import type { Setup } from './setup'

/** Turns what the threads have found into reports. Rates are measured from one to the next. */
export class ProgressMeter {
  private last: { seconds: number; threads: readonly Statistics[]; best?: Incumbent } | undefined

  constructor(
    private readonly setup: Setup,
    private readonly aggregator: RunAggregator,
  ) {}

  read(seconds: number, paused: boolean): RunProgress {
    const { instance } = this.setup
    const { best, bound, stops } = this.aggregator
    const score = best?.score ?? -Infinity
    const threads = [...this.aggregator.statistics]
    const last = this.last ?? { seconds, threads }
    this.last = { seconds, threads, best }

    const total = (count: (one: Statistics) => number, of = threads): number =>
      of.reduce((sum, one) => sum + count(one), 0)
    const added = (count: (one: Statistics) => number): number =>
      total(count) - total(count, [...last.threads])
    const newMoves = added(({ moves }) => moves)
    const shown = (value: number | null): number | null =>
      value !== null && Number.isFinite(value) ? value * instance.scoreFactor + 0 : null
    const { temperature, current } = threads.find((one) => one.temperature !== null) ?? threads[0]
    const fraction = this.fraction(
      seconds,
      total(stepsOf),
      total(({ planned }) => planned ?? Infinity),
    )
    return {
      paused,
      steps: total(stepsOf),
      fraction,
      seconds,
      secondsLeft: fraction ? (seconds * (1 - fraction)) / fraction : null,
      temperature: temperature === null ? null : temperature * Math.abs(instance.scoreFactor),
      currentScore: shown(current),
      bestScore: shown(score),
      bound: passesBound({ score, bound }) ? null : shown(Math.max(bound, score)),
      acceptRate: newMoves > 0 ? added(({ accepted }) => accepted) / newMoves : null,
      improveRate: newMoves > 0 ? added(({ improved }) => improved) / newMoves : null,
      evaluations: {
        moves: total(({ moves }) => moves),
        layouts: total(({ layouts }) => layouts),
        bounds: total(({ bounds }) => bounds),
      },
      threads: threads.map((one, thread) => ({
        state: stops[thread] ? 'done' : paused ? 'paused' : one.activity,
        evaluationsPerSecond:
          seconds > last.seconds
            ? (stepsOf(one) - stepsOf(last.threads[thread])) / (seconds - last.seconds)
            : 0,
      })),
      ...(best && best !== last.best && { placements: instance.placementsOf(best.solution) }),
    }
  }

  /** By whichever budget is nearest to its end. */
  private fraction(seconds: number, steps: number, planned: number): number | null {
    const allSteps = Math.min(this.setup.iterations, planned)
    if (allSteps === Infinity && this.setup.seconds === Infinity) return null
    return Math.min(Math.max(seconds / this.setup.seconds, steps / Math.max(allSteps, 1)), 1)
  }
}
