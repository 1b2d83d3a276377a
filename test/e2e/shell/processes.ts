import fs from 'node:fs'

export const isOptimizer = ({ name }) => name === 'Furrow optimizer'

export const processesOf = (app) => app.evaluate(({ app }) => app.getAppMetrics())

export async function optimizersOf(app) {
  const all = await processesOf(app)
  return all.filter(isOptimizer).map(({ pid }) => pid)
}

export function isAlive(pid) {
  try {
    process.kill(pid, 0)
    // An orphan that has ended keeps its id until the system collects it.
    return (
      process.platform !== 'linux' || !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'))
    )
  } catch {
    return false
  }
}

/** Threads and open files, which only Linux tells. */
export function holdingsOf(pid) {
  const count = (what) =>
    process.platform === 'linux' ? fs.readdirSync(`/proc/${pid}/${what}`).length : 0
  return { threads: count('task'), files: count('fd') }
}
