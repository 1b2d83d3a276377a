// Work that needs a process to itself: to measure its memory, or to be killed at a time limit.
import { importSaveFile } from '#core/node/read-input'
import { run } from './measuring'
import { solveTextbook } from './textbook'

const errands = {
  textbook: solveTextbook,
  importSave: async (path) => ({ maps: (await importSaveFile(path)).maps.length }),
  async optimize({ plan, settings }) {
    let firstLayout
    const { record } = await run(plan, settings, ({ placements, seconds }) => {
      if (placements) firstLayout ??= seconds
    }).result
    return { record, firstLayout }
  },
}

process.once('message', async ({ name, input }) => {
  const start = performance.now()
  const answer = await errands[name](input)
  const seconds = (performance.now() - start) / 1000
  const megabytes = process.resourceUsage().maxRSS / 1024
  process.send({ ...answer, seconds, megabytes }, () => process.exit())
})
