// What the scripts that open the app share.
import { spawn } from 'node:child_process'
import { exitWithError } from './commands.mjs'
import { hasDisplay } from './display.mjs'
import { obtainElectron, sandboxSwitches } from './find-electron.mjs'
import { appFolder, userFolder } from './folders.mjs'
import { installPackages } from './npm-packages.mjs'
import { installSystemPackages, windowLibraries } from './system-packages.mjs'

const noDisplay = `There is no display, so Furrow cannot open its window. The command line needs none:
  npm run build
  node out/cli/furrow.js --help`

/** Installs whatever is missing, and gives the Electron program. */
export function prepareDesktop() {
  installPackages()
  if (!hasDisplay) exitWithError(noDisplay)
  installSystemPackages(windowLibraries)
  return obtainElectron()
}

/** The same for a script that drives the app, and so can do with a virtual display. */
export function prepareTestDesktop() {
  installPackages()
  installSystemPackages([...windowLibraries, 'xdotool', ...(hasDisplay ? [] : ['xvfb', 'xauth'])])
  obtainElectron()
}

/**
 * Opens the built app with this script's arguments, and ends the script when it ends.
 * @param {string} electron
 */
export function openApp(electron) {
  const app = spawn(electron, [...sandboxSwitches, appFolder, ...process.argv.slice(2)], {
    cwd: userFolder,
    stdio: 'inherit',
    // Some editors set this in their terminals, and it turns Electron into plain Node.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  })
  const passOn = () => app.kill()
  process.on('SIGTERM', passOn)
  app.on('close', () => process.off('SIGTERM', passOn))
  app.on('error', (error) => exitWithError(`Could not start ${electron}: ${error.message}`))
  app.on('exit', (code) => process.exit(code ?? 1))
  return app
}
