import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { exitWithError, isRoot } from './commands.mjs'
import { fallback, fallbackNotice, fallbackProgram, installFallback } from './fallback-electron.mjs'
import { root, userFolder } from './folders.mjs'

const officialPackage = join(root, 'node_modules', 'electron')

/** Chromium will not start its sandbox as root. Everyone else keeps it. */
export const sandboxSwitches = isRoot ? ['--no-sandbox'] : []

function chosenProgram() {
  if (!process.env.FURROW_ELECTRON) return undefined
  const program = resolve(userFolder, process.env.FURROW_ELECTRON)
  if (!existsSync(program)) exitWithError(`FURROW_ELECTRON names ${program}, which does not exist.`)
  return program
}

function officialProgram() {
  const note = join(officialPackage, 'path.txt')
  if (!existsSync(note)) return undefined
  const program = join(officialPackage, 'dist', readFileSync(note, 'utf8'))
  return existsSync(program) ? program : undefined
}

function downloadOfficial() {
  console.error('Downloading Electron.')
  const { stderr } = spawnSync(process.execPath, [join(officialPackage, 'install.js')], {
    encoding: 'utf8',
    timeout: 10 * 60_000,
  })
  const program = officialProgram()
  if (!program) {
    const cause = /^\w*Error.*/m.exec(stderr)?.[0] ?? 'no answer'
    console.error(`The official Electron could not be downloaded (${cause}).`)
  }
  return program
}

function useFallback() {
  if (!fallback.fitsThisMachine) exitWithError('Set FURROW_ELECTRON to an Electron program to use.')
  console.error(fallbackNotice)
  installFallback()
  return fallbackProgram
}

/** The program to run Furrow with, fetched if need be. */
export function obtainElectron() {
  return chosenProgram() ?? officialProgram() ?? downloadOfficial() ?? useFallback()
}

/** The same, but content with a fallback that is already there. */
export function findElectron() {
  const atHand = chosenProgram() ?? officialProgram()
  return atHand ?? (existsSync(fallbackProgram) ? fallbackProgram : obtainElectron())
}
