import { chmodSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Gives each run a temporary folder of its own, so that even a killed test leaves nothing. */
export default function setUp() {
  const folder = mkdtempSync(join(tmpdir(), 'furrow-'))
  // Some tests act as another user.
  chmodSync(folder, 0o1777)
  Object.assign(process.env, { TMPDIR: folder, TEMP: folder })
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
}
