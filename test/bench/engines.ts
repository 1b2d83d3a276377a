// The solvers that the benchmark compares. Each makes a case's problem in its own terms.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { problemOf } from '#core/model/project'
import { withAllZones } from '#core/model/zones'
import { importSaveFile } from '#core/node/read-input'
import { scoreFromScratch } from '#core/scoring/objectives/table'
import { errand, recordOf } from './measuring'

/** With `cold`, each run has a new process and new threads, as on the command line. */
function presentEngine(cold) {
  return {
    name: 'Now',
    adopt: (problem) => problem,
    importSave: async (path) =>
      problemOf(withAllZones((await importSaveFile(path)).maps[0].project)),
    withGoal: (problem, objective, quota) => ({
      ...problem,
      goal: { ...problem.goal, objective, quota },
    }),
    plainScore: scoreFromScratch,
    recordOf: cold
      ? async (problem, settings) => (await errand('optimize', { problem, settings })).record
      : recordOf,
  }
}

/** It starts new threads for every run. */
function release1Engine(folder) {
  const old = createRequire(__filename)(join(folder, 'index.js'))
  const workerFile = join(folder, 'search-worker.js')
  return {
    name: 'Release 1',
    adopt: ({ map, goal: { quota, ...goal }, placements }) => ({
      map,
      catalog: old.defaultCatalog,
      goal: { ...goal, stock: quota },
      placements,
    }),
    importSave: async (path) => old.planOf((await old.importSaveFile(path)).maps[0].project),
    withGoal: (plan, objective, stock) => ({ ...plan, goal: { ...plan.goal, objective, stock } }),
    plainScore: old.scoreFromScratch,
    recordOf: async (plan, settings) =>
      (await old.startRun({ plan, settings }, { workerFile }).result).record,
  }
}

/** The present one comes first. */
export function enginesOf(release1Folder, cold) {
  return [presentEngine(cold), ...(release1Folder ? [release1Engine(release1Folder)] : [])]
}

/** The record of a run, with its gap as a share of what the new buildings add. */
export async function measure(engine, problem, settings) {
  const record = await engine.recordOf(problem, settings)
  const { score, bound, optimal } = record
  const without = engine.plainScore({
    ...problem,
    placements: problem.placements.filter(({ pinned }) => pinned),
  })
  return { ...record, gap: optimal ? 0 : Math.abs((bound - score) / (score - without)) }
}
