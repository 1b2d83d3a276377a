import { setTimeout as pause } from 'node:timers/promises'
import { blogField, countryside, problemFor } from './cases'
import { rounded, run, table } from './measuring'

/** From the press of Stop to the finished result. `exact` is caught in its proof. */
export async function stopping() {
  const field = problemFor(blogField, { objective: 'coverage', count: 8 })
  const largest = problemFor(countryside(1000, 0.75), { objective: 'harvest', count: 1000 })
  const row = table('Run', 'Slowest stop of five')
  for (const [name, problem, solver, state] of [
    ['auto, 48 × 48', field, 'auto', 'annealing'],
    ['exact, 48 × 48', field, 'exact', 'branching'],
    ['auto, 1000 × 1000', largest, 'auto', 'annealing'],
  ]) {
    let slowest = 0
    for (let seed = 1; seed <= 5; seed++) {
      let isAtWork = false
      const started = run(problem, { solver, seed, time: 600 }, ({ threads }) => {
        isAtWork ||= threads.some((thread) => thread.state === state)
      })
      let isOver = false
      void started.result.then(() => (isOver = true))
      while (!isAtWork && !isOver) await pause(50)
      await pause(300 * seed)
      const start = performance.now()
      started.stop()
      await started.result
      slowest = Math.max(slowest, performance.now() - start)
    }
    row(name, `${rounded(slowest, 0)} ms`)
  }
}
