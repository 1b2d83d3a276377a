import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { npm } from './commands.mjs'
import { root } from './folders.mjs'

/**
 * @param {string} lockFile
 * @returns {Record<string, { version: string, optional?: boolean }>}
 */
function packagesIn(lockFile) {
  const path = join(root, lockFile)
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {}
}

export function installPackages() {
  const installed = packagesIn('node_modules/.package-lock.json')
  const isComplete = Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  )
  if (isComplete) return
  console.error('Installing the npm packages that Furrow is built from.')
  npm([
    'install',
    '--no-save',
    '--include=dev',
    '--ignore-scripts',
    '--loglevel=error',
    // A global install from git hands its own settings down to this one. Naming a prefix would
    // not do: on Windows, npm 10 then takes the project for a global folder and links it into itself.
    '--global=false',
    '--location=project',
  ])
}
