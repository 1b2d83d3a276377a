import { reaches, type Chain } from './search-space'
import { stepsOf } from './statistics'
import type { StopReason } from './stops'

export interface StepBudget {
  /** The most steps that may be taken now. */
  readonly steps: number
  /** How many the whole run is expected to take, for a schedule to fit itself to. */
  readonly horizon: number
}

export type StepResult = StopReason | undefined

export interface Stepper {
  /**
   * Does a millisecond or so of work, and says if there is no more to do. How much it does must
   * not depend on the clock, or runs could not be repeated.
   */
  step(budget: StepBudget): StepResult | Promise<StepResult>
}

/** Each is infinite where there is no such limit. */
export interface Limits {
  readonly steps: number
  readonly target: number
  readonly noAccept: number
  readonly noBest: number
}

/** The world outside a chain. */
export interface Host {
  /** Time stands still during a pause. */
  secondsLeft(): number
  /** Reports progress, takes checkpoints and waits out a pause. False once the run is cancelled. */
  poll(): boolean
}

/** Steps a solver until there is a reason to stop. */
export async function runLoop<Solution>(
  stepper: Stepper,
  chain: Chain<Solution>,
  limits: Limits,
  host: Host,
): Promise<StopReason> {
  const { statistics, best } = chain
  const start = { steps: stepsOf(statistics), secondsLeft: host.secondsLeft() }
  for (;;) {
    if (!host.poll()) return 'cancelled'
    if (reaches(best.score, best.bound)) return 'optimal'
    if (reaches(best.score, limits.target)) return 'target'
    const secondsLeft = host.secondsLeft()
    if (secondsLeft <= 0) return 'time'

    const done = stepsOf(statistics)
    const untilSpent = limits.steps - done
    const untilNoAccept = statistics.lastAccept + limits.noAccept - done
    const untilNoBest = best.step + limits.noBest - done
    if (untilSpent <= 0) return 'iterations'
    if (untilNoAccept <= 0) return 'no-accept'
    if (untilNoBest <= 0) return 'no-best'

    const stepsASecond = (done - start.steps) / (start.secondsLeft - secondsLeft)
    const byTime = stepsASecond > 0 ? done + stepsASecond * secondsLeft : Infinity
    const pending = stepper.step({
      steps: Math.min(untilSpent, untilNoAccept, untilNoBest),
      horizon: limits.steps < Infinity ? limits.steps : byTime,
    })
    const result = pending instanceof Promise ? await pending : pending
    if (result) return result
  }
}
