import { anneal } from './anneal'
import { usualSeconds } from './pace'
import type { Solver } from './solver'

export const auto: Solver = {
  id: 'auto',
  label: 'Automatic',
  help: 'Finds the best layout that it can, and proves how good it is.',
  proves: true,
  seconds: usualSeconds,
  stepper: (job) =>
    anneal.stepper({
      ...job,
      settings: { schedule: 'geometric', acceptance: 'metropolis', samples: 100, moveSize: 3 },
    }),
}
