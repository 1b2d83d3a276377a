import type { Acceptance } from './acceptance'
import { newTuning, probe, type Tuning } from './auto-tune'
import type { Memory } from './memory'
import type { Chain, SearchSpace } from './search-space'
import type { Allowance, Outcome, Stepper } from './run-loop'
import type { Cooling, Schedule } from './schedules'
import { sweep } from './sweep'
import { stepsOf } from './tally'

export interface Annealing extends Cooling {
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
  readonly batch: number
}

/** Tuning ends within 120 probes, so probes this short leave most of a short run for annealing. */
const PROBES_A_RUN = 400

/** Simulated annealing (Kirkpatrick, Gelatt and Vecchi, "Optimization by simulated annealing", 1983). */
export class Annealer<State> implements Stepper {
  private readonly kept: { tuning: Tuning; heatedAt: number }

  constructor(
    private readonly space: SearchSpace<State>,
    private readonly chain: Chain<State>,
    private readonly settings: Annealing,
    memory: Memory,
  ) {
    this.kept = memory.keep('annealer', () => ({
      tuning: newTuning(settings.tmax),
      heatedAt: stepsOf(chain.tally),
    }))
  }

  step({ steps, horizon }: Allowance): Outcome {
    const { space, chain, settings, kept } = this
    const moves = Math.min(steps, settings.batch)
    const isTuning = (settings.tune.tmax || settings.tune.tmin) && kept.tuning.phase !== 'done'
    chain.tally.activity = isTuning ? 'tuning' : 'annealing'
    if (!isTuning) return this.anneal(stepsOf(chain.tally) + moves, horizon)
    const probeMoves = Math.min(moves, Math.ceil(horizon / PROBES_A_RUN))
    probe(kept.tuning, space, chain, { moves: probeMoves, moveSize: settings.moveSize })
    kept.heatedAt = stepsOf(chain.tally)
    return undefined
  }

  private anneal(until: number, horizon: number): Outcome {
    const { space, chain, kept } = this
    const { schedule, acceptance, samples, reheat, stopAtTmin } = this.settings
    const cooling = this.cooling()
    for (let now = stepsOf(chain.tally); now < until; now = stepsOf(chain.tally)) {
      if (now >= this.nextReheat()) kept.heatedAt = now
      const k = Math.floor((now - kept.heatedAt) / samples)
      const steps = Math.max(Math.min(horizon - kept.heatedAt, reheat.every) / samples, 1)
      const scheduled = schedule.temperature(cooling, k, steps)
      if (stopAtTmin && k > 0 && scheduled <= cooling.tmin) return 'cold'
      const temperature = Math.max(scheduled, cooling.tmin)
      // A walk spreads as the root of its temperature.
      const moveSize = Math.ceil(this.settings.moveSize * Math.sqrt(temperature / cooling.tmax))
      const end = Math.min(until, kept.heatedAt + (k + 1) * samples, this.nextReheat())
      sweep(space, chain, { temperature, moveSize, acceptance }, end - now)
    }
    return undefined
  }

  /** The step at which it reheats, unless a move is accepted or a new best found before then. */
  private nextReheat(): number {
    const { every, noAccept, noBest } = this.settings.reheat
    const { heatedAt } = this.kept
    return Math.min(
      heatedAt + every,
      Math.max(heatedAt, this.chain.tally.lastAccept) + noAccept,
      Math.max(heatedAt, this.chain.best.step) + noBest,
    )
  }

  private cooling(): Cooling {
    const { tune, factor } = this.settings
    const { tmax } = tune.tmax ? this.kept.tuning : this.settings
    const { tmin } = tune.tmin ? this.kept.tuning : this.settings
    // A measured temperature gives way to one that was set.
    if (tune.tmin) return { tmax, tmin: Math.min(tmin, tmax), factor }
    return { tmax: Math.max(tmin, tmax), tmin, factor }
  }
}
