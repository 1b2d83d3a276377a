// Starts the built app in real Electron. Only the system's file dialogs are stood in for.
// This is plain JavaScript, so that scripts can use it with nothing but Node.
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { _electron } from 'playwright-core'
import { hasDisplay, startVirtualDisplay } from '../../build/display.mjs'
import { findElectron, sandboxSwitches } from '../../build/find-electron.mjs'
import { appFolder } from '../../build/folders.mjs'

const userDataFolders = []
process.on('exit', () => {
  for (const folder of userDataFolders) rmSync(folder, { recursive: true, force: true })
})

function newUserData() {
  userDataFolders.push(mkdtempSync(join(tmpdir(), 'furrow-user-')))
  return userDataFolders.at(-1)
}

/** Runs in the main process. A dialog with no answer waiting is cancelled. */
function standInForDialogs({ dialog }) {
  const dialogs = (globalThis.dialogs = { answers: [], shown: [] })
  const answer = async (_, options) => {
    dialogs.shown.push(options)
    const path = dialogs.answers.shift()
    return { canceled: !path, filePath: path ?? '', filePaths: path ? [path] : [] }
  }
  dialog.showOpenDialog = dialog.showSaveDialog = answer
}

/** Runs in the main process. The window fills the menu in its own time, so this waits for it. */
async function clickMenuItem({ Menu }, label) {
  const plain = (text) => text.replace(/&(.)/g, '$1').replace(/(…|\.\.\.)$/, '')
  const within = (menu) =>
    menu.items.flatMap((item) => (item.submenu ? within(item.submenu) : item))
  let items = []
  for (let tries = 0; tries < 400; tries++) {
    items = within(Menu.getApplicationMenu()).filter((item) => item.enabled && item.label)
    const item = items.find((item) => plain(item.label) === plain(label))
    if (item) return void item.click({})
    await new Promise((resolve) => setTimeout(resolve, 50))
  }
  throw new Error(`No enabled menu item "${label}" among: ${items.map((item) => item.label)}`)
}

/**
 * @param {object} [options]
 * @param {string[]} [options.args]
 * @param {string} [options.userData] That of an earlier launch, to start again where it ended.
 * @param {number} [options.scale] The screen's pixel density.
 * @param {Record<string, string>} [options.env]
 */
export async function launchApp({ args = [], userData, scale = 1, env: extraEnv } = {}) {
  userData ??= newUserData()
  const display = hasDisplay ? undefined : await startVirtualDisplay()
  const env = { ...process.env, ...(display && { DISPLAY: display.name }), ...extraEnv }
  const switches = [`--user-data-dir=${userData}`, `--force-device-scale-factor=${scale}`]
  const command = [findElectron(), ...sandboxSwitches, ...switches, appFolder]

  const app = await _electron
    .launch({
      executablePath: command[0],
      args: [...command.slice(1), ...args],
      env,
      chromiumSandbox: true,
      colorScheme: null,
    })
    .catch((error) => {
      display?.stop()
      throw error
    })
  const child = app.process()
  const exited = once(child, 'exit').then(() => display?.stop())
  const page = await app.firstWindow()
  await app.evaluate(standInForDialogs)
  await page.waitForURL('furrow://app/index.html')

  // On Windows, Playwright starts the app through a shell, and `child` is only that.
  const pid = await app.evaluate(() => process.pid)
  const kill = () => {
    try {
      process.kill(pid, 'SIGKILL')
    } catch (error) {
      if (error.code !== 'ESRCH') throw error
    }
    return exited
  }

  return {
    app,
    page,
    userData,
    /** Of the main process. */
    pid,
    /** With `env`, what a second start needs. */
    command,
    env,
    exited,
    /** As a crash would. */
    kill,

    /** Answers the next open or save dialog. */
    chooseNext: (path) =>
      app.evaluate((_, path) => void globalThis.dialogs.answers.push(path), path),
    /** The options of each file dialog so far. */
    dialogsShown: () => app.evaluate(() => globalThis.dialogs.shown),
    /** Clicks an item of the native menu. Its ellipsis may be left out. */
    menu: (label) => app.evaluate(clickMenuItem, label),

    /** The size of the whole window, its menu included. */
    async resize(width, height) {
      const [inner] = await app.evaluate(
        ({ BrowserWindow }, size) => {
          const [window] = BrowserWindow.getAllWindows()
          window.setSize(...size)
          return window.getContentSize()
        },
        [width, height],
      )
      await page.waitForFunction((inner) => innerWidth === inner, inner)
    },

    /** Asks nothing about unsaved work. */
    async close() {
      const lastResort = setTimeout(kill, 20_000)
      app
        .evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]?.destroy())
        .catch(() => 'It has ended already.')
      await exited
      clearTimeout(lastResort)
    },
  }
}
