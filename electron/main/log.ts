import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { inspect } from 'node:util'
import { app } from 'electron'

const MAX_LOG_BYTES = 1024 * 1024

export function logPath(): string {
  return join(app.getPath('userData'), 'furrow.log')
}

/** Synchronous, since the process may be about to die. A full log makes way for a new one. */
export function log(entry: unknown): void {
  const path = logPath()
  const text = typeof entry === 'string' ? entry.trimEnd() : inspect(entry)
  try {
    mkdirSync(dirname(path), { recursive: true })
    const size = statSync(path, { throwIfNoEntry: false })?.size ?? 0
    if (size > MAX_LOG_BYTES) renameSync(path, `${path}.old`)
    appendFileSync(path, `${new Date().toISOString()} ${text}\n`)
  } catch {
    console.error(text)
  }
}
