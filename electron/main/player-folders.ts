import { homedir } from 'node:os'
import { join } from 'node:path'

const STUDIO = 'Ludeon Studios/RimWorld by Ludeon Studios'

/** From the home folder. */
const playerFolders: Partial<Record<NodeJS.Platform, string>> = {
  win32: `AppData/LocalLow/${STUDIO}`,
  darwin: 'Library/Application Support/RimWorld',
}

export type PlayerFolder = 'Saves' | 'Blueprints'

export function playerFolder(name: PlayerFolder): string {
  return join(homedir(), playerFolders[process.platform] ?? `.config/unity3d/${STUDIO}`, name)
}
