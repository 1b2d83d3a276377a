import type { Acceptance } from './acceptance'
import { newTuning, probe, type Tuning } from './auto-tune'
import type { StepBudget, Stepper, StepResult } from './run-loop'
import type { Cooling, Schedule } from './schedules'
import type { Chain, SearchSpace } from './search-space'
import { stepsOf, type Statistics } from './statistics'
import { sweep } from './sweep'

export interface AnnealingParameters extends Cooling {
  readonly schedule: Schedule
  readonly acceptance: Acceptance
  /** Moves at each temperature. */
  readonly samples: number
  /** At `tmax`. */
  readonly moveSize: number
  readonly stopAtTmin: boolean
  /** Which temperatures are only a guess, to be measured first. */
  readonly tune: { readonly tmax: boolean; readonly tmin: boolean }
  /** In moves; infinite for never. */
  readonly reheat: { readonly every: number; readonly noAccept: number; readonly noBest: number }
  /** About a millisecond's worth of moves. */
  readonly movesPerStep: number
}

/** Tuning ends within 120 probes, so probes this short leave most of a short run for annealing. */
const PROBES_A_RUN = 400

export interface AnnealerState {
  readonly tuning: Tuning
  /** The step at which the schedule last began. */
  reheatedAt: number
}

export function newAnnealerState({ tmax }: Cooling, statistics: Statistics): AnnealerState {
  return { tuning: newTuning(tmax), reheatedAt: stepsOf(statistics) }
}

/** Simulated annealing (Kirkpatrick, Gelatt and Vecchi, "Optimization by simulated annealing", 1983). */
export class Annealer<Solution> implements Stepper {
  constructor(
    private readonly space: SearchSpace<Solution>,
    private readonly chain: Chain<Solution>,
    private readonly settings: AnnealingParameters,
    private readonly state: AnnealerState,
  ) {}

  step({ steps, horizon }: StepBudget): StepResult {
    const { space, chain, settings, state } = this
    const moves = Math.min(steps, settings.movesPerStep)
    const isTuning = (settings.tune.tmax || settings.tune.tmin) && state.tuning.phase !== 'done'
    chain.statistics.activity = isTuning ? 'tuning' : 'annealing'
    if (!isTuning) return this.anneal(stepsOf(chain.statistics) + moves, horizon)
    const probeMoves = Math.min(moves, Math.ceil(horizon / PROBES_A_RUN))
    probe(state.tuning, space, chain, { moves: probeMoves, moveSize: settings.moveSize })
    state.reheatedAt = stepsOf(chain.statistics)
    return undefined
  }

  private anneal(until: number, horizon: number): StepResult {
    const { space, chain, state } = this
    const { schedule, acceptance, samples, reheat, stopAtTmin } = this.settings
    const cooling = this.cooling()
    for (let now = stepsOf(chain.statistics); now < until; now = stepsOf(chain.statistics)) {
      if (now >= this.nextReheat()) state.reheatedAt = now
      const k = Math.floor((now - state.reheatedAt) / samples)
      const steps = Math.max(Math.min(horizon - state.reheatedAt, reheat.every) / samples, 1)
      const scheduled = schedule.temperature(cooling, k, steps)
      if (stopAtTmin && k > 0 && scheduled <= cooling.tmin) return 'cold'
      const temperature = Math.max(scheduled, cooling.tmin)
      // A walk spreads as the root of its temperature.
      const moveSize = Math.ceil(this.settings.moveSize * Math.sqrt(temperature / cooling.tmax))
      const end = Math.min(until, state.reheatedAt + (k + 1) * samples, this.nextReheat())
      sweep(space, chain, { temperature, moveSize, acceptance }, end - now)
    }
    return undefined
  }

  /** The step at which it reheats, unless a move is accepted or a new best found before then. */
  private nextReheat(): number {
    const { every, noAccept, noBest } = this.settings.reheat
    const { reheatedAt } = this.state
    return Math.min(
      reheatedAt + every,
      Math.max(reheatedAt, this.chain.statistics.lastAccept) + noAccept,
      Math.max(reheatedAt, this.chain.best.step) + noBest,
    )
  }

  private cooling(): Cooling {
    const { tune, factor } = this.settings
    const { tmax } = tune.tmax ? this.state.tuning : this.settings
    const { tmin } = tune.tmin ? this.state.tuning : this.settings
    // A measured temperature gives way to one that was set.
    if (tune.tmin) return { tmax, tmin: Math.min(tmin, tmax), factor }
    return { tmax: Math.max(tmin, tmax), tmin, factor }
  }
}
