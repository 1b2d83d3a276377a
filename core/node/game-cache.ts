// Keeps the last few readings of a game. A cache that fails only costs time, so it never complains.
import { createHash } from 'node:crypto'
import { mkdir, readdir, readFile, rm, stat } from 'node:fs/promises'
import { homedir } from 'node:os'
import { join } from 'node:path'
import type { InstalledGame } from '../formats/mods/installed-game'
import { writeSafely } from './safe-write'

const MOST_READINGS = 6
const READING_NAME = /^[\da-f]{64}\.json$/

export function defaultCacheFolder(): string {
  const { platform, env } = process
  const usual =
    platform === 'win32'
      ? (env.LOCALAPPDATA ?? join(homedir(), 'AppData/Local'))
      : join(homedir(), platform === 'darwin' ? 'Library/Caches' : '.cache')
  return join(env.XDG_CACHE_HOME ?? usual, 'furrow', 'game')
}

/** @param signature All that a reading depends on. */
export async function cachedReading(
  folder: string,
  signature: string,
): Promise<InstalledGame | undefined> {
  try {
    const [checksum, json] = (await readFile(pathOf(folder, signature), 'utf8')).split('\n')
    // It was validated before it was written, and the checksum shows that it is still the same.
    return checksum === sha256(json) ? (JSON.parse(json) as InstalledGame) : undefined
  } catch {
    return undefined
  }
}

export async function cacheReading(
  folder: string,
  signature: string,
  game: InstalledGame,
): Promise<void> {
  const json = JSON.stringify(game)
  try {
    await mkdir(folder, { recursive: true })
    await writeSafely(pathOf(folder, signature), `${sha256(json)}\n${json}`)
    await dropOldest(folder)
  } catch {
    // The next import reads the game again.
  }
}

async function dropOldest(folder: string): Promise<void> {
  const names = (await readdir(folder)).filter((name) => READING_NAME.test(name))
  const paths = names.map((name) => join(folder, name))
  const dated = await Promise.all(paths.map(async (path) => ({ path, found: await stat(path) })))
  dated.sort((a, b) => b.found.mtimeMs - a.found.mtimeMs)
  await Promise.all(dated.slice(MOST_READINGS).map(({ path }) => rm(path)))
}

function pathOf(folder: string, signature: string): string {
  return join(folder, `${sha256(signature)}.json`)
}

function sha256(text: string): string {
  return createHash('sha256').update(text).digest('hex')
}
