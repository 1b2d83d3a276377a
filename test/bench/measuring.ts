import { fork } from 'node:child_process'
import { join } from 'node:path'
import { startRun } from '#core/node/thread-pool'

export const run = (problem, settings, onProgress) =>
  startRun({ problem, settings }, { workerFile: join(__dirname, 'search-worker.js'), onProgress })

export const recordOf = async (problem, settings) => (await run(problem, settings).result).record

export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.min(Math.floor(share * values.length), values.length - 1)]

export const median = (values) => quantile(values, 0.5)

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)

export const countOf = (some, all) => `${some.length} of ${all.length}`

export const percent = (share) => `${rounded(100 * share)}%`

export const rounded = (value, decimals = 2) =>
  value.toLocaleString('en', { maximumFractionDigits: decimals })

/** Prints the head of a Markdown table, and gives the function that prints a row. */
export function table(...heads) {
  const row = (...cells) => console.log(`| ${cells.join(' | ')} |`)
  row(...heads)
  row(...heads.map(() => '---'))
  return row
}

/** Runs one of `errands` in a process of its own. Gives nothing if it has to be killed, or dies. */
export function errand(name, input, mostSeconds = 600) {
  const child = fork(join(__dirname, 'errands.js'), {
    serialization: 'advanced',
    timeout: Math.ceil(1000 * mostSeconds),
    killSignal: 'SIGKILL',
  })
  child.send({ name, input })
  let answer
  child.on('message', (message) => (answer = message))
  return new Promise((resolve) => child.on('close', () => resolve(answer)))
}
