import { rowOf } from '../base/lookup'
import { acceptances } from '../search/acceptance'
import { Annealer, newAnnealerState, type AnnealingParameters } from '../search/annealer'
import { schedules } from '../search/schedules'
import { fitInStep, type Job } from './common/job'
import { reachSize } from './common/scales'
import { afterConstruction } from './construction/greedy'
import { Moves, type MoveMix } from './local-search/moves'
import { temperatureRangeOf } from './local-search/temperatures'
import { usualSeconds, type Solver } from './solver'

/** A far move costs twenty steps and is seldom taken. */
const MOVE_MIX: MoveMix = { near: 0.2, far: 0.01 }

/** Kirkpatrick, Gelatt and Vecchi, "Optimization by simulated annealing", 1983. */
export const anneal: Solver = {
  id: 'anneal',
  label: 'Annealing',
  help: 'Moves buildings about, and takes fewer bad moves as it cools.',
  seconds: usualSeconds,
  stepper: (job, state) =>
    afterConstruction(job, state, () => {
      const parameters = parametersOf(job)
      state.annealer ??= newAnnealerState(parameters, job.statistics)
      return new Annealer(
        new Moves(job.evaluator, MOVE_MIX, job.host.modules),
        job,
        parameters,
        state.annealer,
      )
    }),
}

function parametersOf({ compiled, settings }: Job): AnnealingParameters {
  const { hot, cold } = temperatureRangeOf(compiled)
  // A player gives temperatures in the objective's own score.
  const [givenTmax, givenTmin] = [settings.tmax, settings.tmin].map(
    (one) => one && one / compiled.scale,
  )
  const tmax = givenTmax ?? Math.max(hot, givenTmin ?? 0)
  const { factor, samples, moveSize, stopAtTmin, autoTune } = settings
  return {
    tmax,
    tmin: givenTmin ?? Math.min(cold, tmax),
    factor,
    schedule: rowOf(schedules, settings.schedule, 'schedule'),
    acceptance: rowOf(acceptances, settings.acceptance, 'acceptance rule'),
    samples,
    moveSize,
    stopAtTmin,
    tune: { tmax: autoTune && !givenTmax, tmin: autoTune && !givenTmin },
    reheat: {
      every: settings.reheatEvery ?? Infinity,
      noAccept: settings.reheatNoAccept ?? Infinity,
      noBest: settings.reheatNoBest ?? Infinity,
    },
    movesPerStep: fitInStep(reachSize(compiled)),
  }
}
