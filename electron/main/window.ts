import { join } from 'node:path'
import { BrowserWindow, nativeTheme, screen } from 'electron'
import { devServer } from './app-protocol'
import { updateSettings, settings } from './settings'
import { minimumSize, boundsOnScreen } from './window-bounds'

/** The page's own, so that nothing flashes while it loads or the window grows. */
function backgroundColour(): string {
  return nativeTheme.shouldUseDarkColors ? '#16181a' : '#f6f5f1'
}

export function createWindow(): BrowserWindow {
  const { place: lastBounds, maximized, view } = settings()
  nativeTheme.themeSource = view?.themeSource ?? 'system'
  const screens = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()]
  const window = new BrowserWindow({
    ...boundsOnScreen(
      lastBounds,
      screens.map(({ workArea }) => workArea),
    ),
    minWidth: minimumSize.width,
    minHeight: minimumSize.height,
    title: 'Furrow',
    icon: join(__dirname, 'icon.png'),
    backgroundColor: backgroundColour(),
    webPreferences: {
      preload: join(__dirname, 'preload.js'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      devTools: devServer !== null,
    },
  })
  if (maximized) window.maximize()
  if (process.platform === 'darwin') {
    // macOS registers every accelerator, so a letter typed into a field would choose its menu item.
    // Keys with Command must still reach the menu, for Quit and for editing text.
    window.webContents.on('before-input-event', (_, { meta }) =>
      window.webContents.setIgnoreMenuShortcuts(!meta),
    )
  }
  if (devServer) {
    window.webContents.on('before-input-event', (_, { type, key }) => {
      if (type === 'keyDown' && key === 'F12') window.webContents.toggleDevTools()
    })
  }

  const followTheme = (): void => window.setBackgroundColor(backgroundColour())
  nativeTheme.on('updated', followTheme)
  window.on('closed', () => nativeTheme.off('updated', followTheme))
  window.on('page-title-updated', (event) => event.preventDefault())
  window.on('close', () => {
    updateSettings({ place: window.getNormalBounds(), maximized: window.isMaximized() })
  })
  return window
}

export function bringForward(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore()
  window.focus()
}
