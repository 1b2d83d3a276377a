// `npm test`: installs what is missing, builds, and runs the tests. Arguments go to Vitest.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { npm } from './commands.mjs'
import { prepareTestDesktop } from './desktop.mjs'
import { root } from './folders.mjs'

prepareTestDesktop()
npm(['run', '--silent', 'build'])

const vitest = join(root, 'node_modules', 'vitest', 'vitest.mjs')
const args = [vitest, 'run', ...process.argv.slice(2)]
process.exitCode = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' }).status ?? 1
