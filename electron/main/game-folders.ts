import { homedir } from 'node:os'
import { join } from 'node:path'

const STUDIO = 'Ludeon Studios/RimWorld by Ludeon Studios'

/** From the home folder. */
const gameFolders: Partial<Record<NodeJS.Platform, string>> = {
  win32: `AppData/LocalLow/${STUDIO}`,
  darwin: 'Library/Application Support/RimWorld',
}

export type GameFolder = 'Saves' | 'Blueprints'

export function gameFolder(name: GameFolder): string {
  return join(homedir(), gameFolders[process.platform] ?? `.config/unity3d/${STUDIO}`, name)
}
