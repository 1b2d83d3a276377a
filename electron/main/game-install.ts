// Where the game is installed. The window never learns the path, and can name none.
import { join } from 'node:path'
import { checkGameFolder, findGame, gameAt } from '#core/node/find-game'
import { app, dialog, type BrowserWindow } from 'electron'
import { settings, updateSettings } from './settings'

/** The folder that the player chose, while the game is still in it, or else one that is found. */
function installedGame(): string | undefined {
  const { gameFolder } = settings()
  return gameFolder !== undefined && gameAt(gameFolder) !== undefined ? gameFolder : findGame()
}

export function gameToRead(): { game?: string; cacheFolder: string } {
  return { game: installedGame(), cacheFolder: join(app.getPath('userData'), 'game-cache') }
}

/** False if the player cancels. */
export async function chooseGame(window: BrowserWindow): Promise<boolean> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    title: 'Choose the folder that RimWorld is installed in',
    defaultPath: installedGame() ?? app.getPath('home'),
    properties: ['openDirectory', 'treatPackageAsDirectory'],
  })
  if (canceled) return false
  checkGameFolder(filePaths[0])
  updateSettings({ gameFolder: filePaths[0] })
  return true
}
