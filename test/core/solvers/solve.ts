import loadHighs from 'highs'
import { Random, seedWords } from '#core/search/random'
import { LayoutChain } from '#core/solvers/runs/chain'
import { checkpointText } from '#core/solvers/runs/checkpoint'
import { resultOf } from '#core/solvers/runs/result'
import { setUp } from '#core/solvers/runs/setup'
import { Standings } from '#core/solvers/runs/aggregator'

let highs

/**
 * A whole run on this thread, with no clock: one chain after another, each cancelled after `turns`
 * turns of its loop. It gives the result, and a checkpoint of where it ended.
 */
export async function solve(problem, settings, { turns = Infinity, ...request } = {}) {
  const setup = setUp({ problem, settings: { seed: 1, ...settings }, ...request }, 1)
  const standings = new Standings(setup)
  const chains = []
  for (const brief of setup.briefs) {
    let left = turns
    const chain = new LayoutChain(brief, {
      secondsLeft: () => Infinity,
      poll: () => left-- > 0,
      loadHighs: () => (highs ??= loadHighs()),
    })
    standings.hear(brief.thread, await chain.run())
    chains.push(chain.job.memory.memories)
  }
  const { fingerprint, keepImproving } = setup
  const saved = { fingerprint, settings: setup.settings, keepImproving, seconds: 0, chains }
  const { record, ...result } = resultOf(setup, standings, standings.stop, 0)
  return { ...result, ...record, checkpoint: checkpointText(saved) }
}

/**
 * A timed run whose threads meet in an order drawn from `order`. They run one after another, each
 * on a clock that ticks once a turn. Each is told of the earlier ones' reports at any moment, even
 * before its first step, and the reports of all are then merged in any order.
 */
export async function solveTimed(problem, settings, order, lengths = [3, 10, 40, 40]) {
  const random = new Random(seedWords(order))
  const takeAny = (items) => items.splice(random.below(items.length), 1)[0]
  const setup = setUp({ problem, settings: { seed: order, time: 1, ...settings } }, 1)
  const reports = setup.briefs.map(() => [])
  for (const waiting = [...setup.briefs]; waiting.length > 0;) {
    const brief = takeAny(waiting)
    const news = reports.flat().filter(({ find }) => find)
    const chance = random.pick([1, 0.3, 0.02])
    let turns = random.pick(lengths)
    const chain = new LayoutChain(brief, {
      secondsLeft: () => turns / 100,
      poll() {
        turns--
        while (news.length > 0 && random.fraction() < chance) {
          const { find, bound } = takeAny(news)
          chain.hear(find, bound)
        }
        if (chain.hasNews) reports[brief.thread].push(chain.report())
        return true
      },
      loadHighs: () => (highs ??= loadHighs()),
    })
    reports[brief.thread].push(await chain.run())
  }
  const standings = new Standings(setup)
  while (!standings.stop) {
    const thread = random.below(reports.length)
    if (reports[thread].length > 0) standings.hear(thread, reports[thread].shift())
  }
  const { record, ...result } = resultOf(setup, standings, standings.stop, 0)
  return { ...result, ...record }
}
