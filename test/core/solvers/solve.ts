import { solverModules } from '#core/node/solver-modules'
import { evaluatorOf } from '#core/scoring/incremental/evaluators'
import { fingerprintOf } from '#core/scoring/validity/fingerprint'
import { Random, seedWords } from '#core/search/random'
import { keepIfBest, noBest } from '#core/search/search-space'
import { newStatistics } from '#core/search/statistics'
import { compileForRun } from '#core/solvers/construction/placements'
import { completeQuickly } from '#core/solvers/construction/quick'
import { RunAggregator } from '#core/solvers/runs/aggregator'
import { ChainRunner } from '#core/solvers/runs/chain'
import { checkpointText } from '#core/solvers/runs/checkpoint'
import { resultOf } from '#core/solvers/runs/result'
import { setUp } from '#core/solvers/runs/setup'

/** A host with no clock, which never cancels. */
export const patientHost = {
  secondsLeft: () => Infinity,
  poll: () => true,
  modules: solverModules,
}

function flatResult(setup, aggregator) {
  const { record, ...result } = resultOf(setup, aggregator, aggregator.stop, 0)
  return { ...result, ...record }
}

/**
 * A whole run on this thread, with no clock: one chain after another, each cancelled after `turns`
 * turns of its loop. It gives the result, and a checkpoint of where it ended.
 */
export async function solve(problem, settings, { turns = Infinity, ...request } = {}) {
  const setup = setUp({ problem, settings: { seed: 1, ...settings }, ...request }, 1)
  const aggregator = new RunAggregator(setup)
  const chains = []
  for (const config of setup.workers) {
    let left = turns
    const chain = new ChainRunner(config, { ...patientHost, poll: () => left-- > 0 })
    aggregator.merge(config.thread, await chain.run())
    chains.push(chain.state)
  }
  const saved = {
    ...setup,
    fingerprint: fingerprintOf(problem),
    settings: setup.recordedSettings,
    seconds: 0,
    chains,
  }
  return { ...flatResult(setup, aggregator), checkpoint: checkpointText(saved, setup.kind) }
}

/**
 * A timed run whose threads meet in an order drawn from `order`. They run one after another, each
 * for one of `lengths` turns. Each is told of the earlier ones' reports at any moment, even before
 * its first step, and the reports of all are then merged in any order.
 */
export async function solveTimed(problem, settings, order, lengths = [3, 10, 40, 40]) {
  const random = new Random(seedWords(order))
  const takeAny = (items) => items.splice(random.below(items.length), 1)[0]
  const setup = setUp({ problem, settings: { seed: order, time: 1, ...settings } }, 1)
  const reports = setup.workers.map(() => [])
  for (const waiting = [...setup.workers]; waiting.length > 0;) {
    const config = takeAny(waiting)
    const unread = reports.flat().filter(({ incumbent }) => incumbent)
    const chance = random.pick([1, 0.3, 0.02])
    let turns = random.pick(lengths)
    const chain = new ChainRunner(config, {
      ...patientHost,
      secondsLeft: () => turns / 100,
      poll() {
        turns--
        while (unread.length > 0 && random.fraction() < chance) {
          const { incumbent, bound } = takeAny(unread)
          chain.merge(incumbent, bound)
        }
        if (chain.hasImproved) reports[config.thread].push(chain.report())
        return true
      },
    })
    reports[config.thread].push(await chain.run())
  }
  const aggregator = new RunAggregator(setup)
  while (!aggregator.stop) {
    const thread = random.below(reports.length)
    if (reports[thread].length > 0) aggregator.merge(thread, reports[thread].shift())
  }
  return flatResult(setup, aggregator)
}

/** A search that has only a poor layout, so that a bound cannot lean on a good one. */
export function poorlyStarted(problem) {
  const compiled = compileForRun(problem)
  const evaluator = evaluatorOf(compiled)
  const job = {
    compiled,
    evaluator,
    host: patientHost,
    best: noBest(),
    statistics: newStatistics(),
  }
  completeQuickly(job.evaluator)
  keepIfBest(job, job.evaluator)
  return job
}
