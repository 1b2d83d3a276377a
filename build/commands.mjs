// Runs other programs for the launch scripts, which work before anything is installed.
import { spawnSync } from 'node:child_process'
import { root } from './folders.mjs'

export const isRoot = process.getuid?.() === 0

/**
 * Ends the script with a message and no stack trace.
 * @param {string} message
 * @returns {never}
 */
export function exitWithError(message) {
  console.error(message)
  process.exit(1)
}

/**
 * Ends the script if the program fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(program, args, options) {
  const result = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options })
  if (result.status === 0) return
  const cause = result.error?.message ?? `it ended with ${result.signal ?? result.status}`
  exitWithError(`Could not run "${[program, ...args].join(' ')}": ${cause}.`)
}

/**
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function npm(args, options) {
  // On Windows npm is a batch file, which only a shell can start. No argument here needs quotes.
  if (process.platform === 'win32') run(['npm', ...args].join(' '), [], { shell: true, ...options })
  else run('npm', args, options)
}
