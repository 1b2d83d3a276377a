// `npm test`: installs what is missing, builds, and runs the tests. Arguments go to Vitest.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { npm } from './commands.mjs'
import { hasDisplay } from './display.mjs'
import { obtainElectron } from './find-electron.mjs'
import { root } from './folders.mjs'
import { installPackages } from './npm-packages.mjs'
import { installSystemPackages, windowLibraries } from './system-packages.mjs'

installPackages()
installSystemPackages(hasDisplay ? windowLibraries : [...windowLibraries, 'xvfb', 'xauth'])
obtainElectron()
npm(['run', '--silent', 'build'])

const vitest = join(root, 'node_modules', 'vitest', 'vitest.mjs')
const args = [vitest, 'run', ...process.argv.slice(2)]
process.exitCode = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' }).status ?? 1
