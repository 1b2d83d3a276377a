// What a bare Debian machine lacks to open a window, or to build packages.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { exitWithError, isRoot, run } from './commands.mjs'

export const isDebian = process.platform === 'linux' && existsSync('/etc/debian_version')

export const windowLibraries = [
  'libgtk-3-0',
  'libnss3',
  'libgbm1',
  'libxss1',
  'libxtst6',
  'libasound2',
]

/** @param {string} name */
function isInstalled(name) {
  // Debian 13 and Ubuntu 24.04 renamed some libraries for their move to 64-bit time.
  const query = ['--show', '--showformat=${db:Status-Status}\n', name, `${name}t64`]
  return /^installed$/m.test(spawnSync('dpkg-query', query, { encoding: 'utf8' }).stdout)
}

/** @param {string} name */
function nameOnThisSystem(name) {
  const { stdout } = spawnSync('apt-cache', ['pkgnames', `${name}t64`], { encoding: 'utf8' })
  return stdout?.trim() ? `${name}t64` : name
}

/**
 * Installs the missing ones as root, and otherwise says how to. Other systems are left alone.
 * @param {string[]} names
 */
export function installSystemPackages(names) {
  if (!isDebian) return
  const missing = names.filter((name) => !isInstalled(name))
  if (missing.length === 0) return
  if (!isRoot) {
    const list = missing.map(nameOnThisSystem).join(' ')
    exitWithError(`Some system packages are missing. Run:\n  sudo apt-get install ${list}`)
  }
  console.error(`Installing system packages with apt-get: ${missing.join(' ')}`)
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } }
  run('apt-get', ['update', '-qq'], options)
  const install = ['install', '-qq', '--yes', '--no-install-recommends']
  run('apt-get', [...install, ...missing.map(nameOnThisSystem)], options)
}
