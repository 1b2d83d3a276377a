import { scoreFactor } from '../../scoring/incremental/evaluators'
import { stepsOf, type Statistics } from '../../search/statistics'
import { placementsOf } from '../construction/placements'
import type { RunProgress } from '../run'
import type { Find } from './chain'
import { passesBound } from './mismatch'
import type { Setup } from './setup'
import type { Standings } from './aggregator'

/** Turns the standings into reports. Rates are measured from one report to the next. */
export class ProgressMeter {
  private last: { seconds: number; tallies: readonly Statistics[]; best?: Find } | undefined

  constructor(
    private readonly setup: Setup,
    private readonly standings: Standings,
  ) {}

  read(seconds: number, paused: boolean): RunProgress {
    const { problem, compiled } = this.setup
    const { best, bound, stops } = this.standings
    const score = best?.score ?? -Infinity
    const tallies = [...this.standings.tallies]
    const last = this.last ?? { seconds, tallies }
    this.last = { seconds, tallies, best }

    const total = (
      count: (statistics: Statistics) => number,
      of: readonly Statistics[] = tallies,
    ): number => of.reduce((sum, statistics) => sum + count(statistics), 0)
    const added = (count: (statistics: Statistics) => number): number =>
      total(count) - total(count, last.tallies)
    const newMoves = added(({ moves }) => moves)
    const shown = (score: number | null | undefined): number | null =>
      typeof score === 'number' && Number.isFinite(score) ? score * scoreFactor(compiled) + 0 : null
    const { temperature, current } =
      tallies.find((statistics) => statistics.temperature !== null) ?? tallies[0]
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
      temperature: temperature === null ? null : temperature * compiled.scale,
      currentScore: shown(current),
      bestScore: shown(best?.score),
      bound: passesBound({ score, bound }) ? null : shown(Math.max(bound, score)),
      acceptRate: newMoves > 0 ? added(({ accepted }) => accepted) / newMoves : null,
      improveRate: newMoves > 0 ? added(({ improved }) => improved) / newMoves : null,
      evaluations: {
        moves: total(({ moves }) => moves),
        layouts: total(({ layouts }) => layouts),
        bounds: total(({ bounds }) => bounds),
      },
      threads: tallies.map((statistics, thread) => ({
        state: stops[thread] ? 'done' : paused ? 'paused' : statistics.activity,
        evaluationsPerSecond:
          seconds > last.seconds
            ? (stepsOf(statistics) - stepsOf(last.tallies[thread])) / (seconds - last.seconds)
            : 0,
      })),
      ...(best &&
        best !== last.best && { placements: placementsOf(problem, compiled, best.layout) }),
    }
  }

  /** By whichever budget is nearest to its end. */
  private fraction(seconds: number, steps: number, planned: number): number | null {
    const allSteps = Math.min(this.setup.iterations, planned)
    if (allSteps === Infinity && this.setup.seconds === Infinity) return null
    return Math.min(Math.max(seconds / this.setup.seconds, steps / Math.max(allSteps, 1)), 1)
  }
}
