import loadHighs from 'highs'
import { LayoutChain } from '#core/solvers/runs/chain'
import { checkpointText } from '#core/solvers/runs/checkpoint'
import { resultOf } from '#core/solvers/runs/result'
import { setUp } from '#core/solvers/runs/setup'
import { Standings } from '#core/solvers/runs/standings'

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
      attend: () => left-- > 0,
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
