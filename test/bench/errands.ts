// Work that needs a process to itself: to measure its memory, or to be killed at a time limit.
import { readFileSync } from 'node:fs'
import { readGame } from '#core/node/read-game'
import { importSaveFile } from '#core/node/read-input'
import { run } from './measuring'
import { solveTextbook } from './textbook'

const errands = {
  textbook: solveTextbook,
  importSave: async (path) => ({ maps: (await importSaveFile(path)).maps.length }),
  async readGame({ folder, saved, cacheFolder }) {
    const [before, threadBefore] = [process.cpuUsage(), threadSeconds()]
    const { notes } = await readGame(folder, saved, { cacheFolder })
    const { user, system } = process.cpuUsage(before)
    return { notes, cpuSeconds: (user + system) / 1e6, thread: threadSeconds() - threadBefore }
  },
  async optimize({ problem, settings }) {
    let firstLayout
    const { record } = await run(problem, settings, ({ placements, seconds }) => {
      if (placements) firstLayout ??= seconds
    }).result
    return { record, firstLayout }
  },
}

/** The main thread's CPU time, which is about the time on an idle computer. Only Linux tells it. */
function threadSeconds() {
  if (process.platform !== 'linux') return NaN
  return parseInt(readFileSync('/proc/thread-self/schedstat', 'utf8')) / 1e9
}

/** On Linux, `maxRSS` starts at the size of the process that forked this one. */
function peakKilobytes() {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1])
}

process.once('message', async ({ name, input }) => {
  const start = performance.now()
  const answer = await errands[name](input)
  const seconds = (performance.now() - start) / 1000
  process.send({ ...answer, seconds, megabytes: peakKilobytes() / 1024 }, () => process.exit())
})
