import { readFileSync } from 'node:fs'
import { createContext, Script } from 'node:vm'
import { GameReader, type InstalledGame } from '../formats/mods/installed-game'
import type { SavedModList } from '../formats/mods/mod-list'
import type { WithinTime } from '../formats/mods/patching'
import { builtInGameData } from '../game/built-in'
import { gameFoldersOf } from './find-game'
import { cachedReading, cacheReading, defaultCacheFolder } from './game-cache'
import { gameDisk } from './game-disk'

export interface GameOptions {
  readonly cacheFolder?: string
  /** The share done. A reading from the cache tells none. */
  readonly onProgress?: (fraction: number) => void
}

/** The figures of the game in a folder, with the mods that a save lists. */
export async function readGame(
  folder: string,
  saved: SavedModList,
  { cacheFolder = defaultCacheFolder(), onProgress }: GameOptions = {},
): Promise<InstalledGame> {
  const reader = new GameReader(gameDisk, gameFoldersOf(folder), saved)
  // Another build of Furrow may read the same files otherwise, so the program itself is a part.
  const signature = readFileSync(__filename, 'utf8') + reader.signature
  const cached = await cachedReading(cacheFolder, signature)
  if (cached) return cached
  const { game, isRepeatable } = reader.read({ builtIn: builtInGameData(), withinTime, onProgress })
  if (isRepeatable) await cacheReading(cacheFolder, signature, game)
  return game
}

let timed: { script: Script; context: { work?: () => void } } | undefined

/** `vm` is used only for its watchdog, which can stop even code that never yields. */
export const withinTime: WithinTime = (milliseconds, work) => {
  timed ??= { script: new Script('work()'), context: createContext({}) }
  timed.context.work = work
  try {
    timed.script.runInContext(timed.context, { timeout: milliseconds })
    return true
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return false
    throw error
  } finally {
    timed.context.work = undefined
  }
}
