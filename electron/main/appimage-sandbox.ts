// An AppImage's launcher turns the sandbox off, unasked, on a system that does not allow it.
import { app, dialog } from 'electron'
import { settings, updateSettings } from './settings'

const answers = [
  { id: 'quit', label: 'Quit' },
  { id: 'continue', label: 'Always run without it' },
] as const

/** False if the sandbox was turned off in that way, and the player does not agree to it. */
export async function confirmSandboxState(): Promise<boolean> {
  const isDropped = 'APPIMAGE' in process.env && app.commandLine.hasSwitch('no-sandbox')
  if (!isDropped || settings().allowsNoSandbox) return true
  const { response } = await dialog.showMessageBox({
    type: 'warning',
    title: 'Furrow',
    message: 'This AppImage has started without its sandbox',
    detail:
      'The sandbox limits the harm that a hostile file could do, and some systems do not let an ' +
      'AppImage use it. On Debian and Ubuntu, the deb package keeps it.',
    buttons: answers.map(({ label }) => label),
    cancelId: answers.findIndex(({ id }) => id === 'quit'),
  })
  if (answers[response].id !== 'continue') return false
  updateSettings({ allowsNoSandbox: true })
  return true
}
