import { rowOf } from '../base/lookup'
import { acceptances } from '../search/acceptance'
import { Annealer, type AnnealingParameters } from '../search/annealer'
import { schedules } from '../search/schedules'
import { afterConstruction } from './construction/greedy'
import { Moves, type MoveMix } from './local-search/moves'
import { temperatureRangeOf } from './local-search/temperatures'
import { fitInStep, reachSize, usualSeconds } from './pace'
import { numberIn, type Job, type Solver } from './solver'

/** A far move costs twenty steps and is seldom taken. */
const MOVE_MIX: MoveMix = { near: 0.2, far: 0.01 }

/** Kirkpatrick, Gelatt and Vecchi, "Optimization by simulated annealing", 1983. */
export const anneal: Solver = {
  id: 'anneal',
  label: 'Annealing',
  help: 'Moves buildings about, and takes fewer bad moves as it cools.',
  seconds: usualSeconds,
  stepper: (job) =>
    afterConstruction(
      job,
      () => new Annealer(new Moves(job.evaluator, MOVE_MIX), job, parametersOf(job), job.memory),
    ),
}

function parametersOf({ compiled, settings }: Job): AnnealingParameters {
  const { hot, cold } = temperatureRangeOf(compiled)
  // A player gives temperatures in the objective's own score.
  const given = (id: string): number | undefined =>
    id in settings ? numberIn(settings, id) / compiled.scale : undefined
  const tmax = given('tmax') ?? Math.max(hot, given('tmin') ?? 0)
  const isTuned = (id: string): boolean => settings.autoTune === true && !(id in settings)
  return {
    tmax,
    tmin: given('tmin') ?? Math.min(cold, tmax),
    factor: numberIn(settings, 'factor'),
    schedule: rowOf(schedules, String(settings.schedule), 'schedule'),
    acceptance: rowOf(acceptances, String(settings.acceptance), 'acceptance rule'),
    samples: numberIn(settings, 'samples'),
    moveSize: numberIn(settings, 'moveSize'),
    stopAtTmin: settings.stopAtTmin === true,
    tune: { tmax: isTuned('tmax'), tmin: isTuned('tmin') },
    reheat: {
      every: numberIn(settings, 'reheatEvery'),
      noAccept: numberIn(settings, 'reheatNoAccept'),
      noBest: numberIn(settings, 'reheatNoBest'),
    },
    movesPerStep: fitInStep(reachSize(compiled)),
  }
}
