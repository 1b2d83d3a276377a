// Drives a packaged app from outside, as its fuses allow no way into the main process.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { promisify } from 'node:util'
import { chromium } from 'playwright-core'
import { onTestFinished } from 'vitest'
import { startVirtualDisplay } from '../../build/display.mjs'

async function debuggerAddress(child) {
  const said = []
  for await (const line of createInterface({ input: child.stderr })) {
    const address = /^DevTools listening on (.*)/.exec(line)?.[1]
    if (address) return address
    said.push(line)
  }
  throw new Error(`The app ended at once:\n${said.join('\n')}`)
}

/** With `home` as its home and working folder. */
export async function startInstalled(program, { home, user, args }) {
  const display = await startVirtualDisplay()
  const env = { PATH: '/usr/bin:/bin', HOME: home, DISPLAY: display.name }
  const switches = user.uid === 0 ? ['--no-sandbox'] : []
  const start = (...more) => spawn(program, [...switches, ...more], { cwd: home, env, ...user })
  const xdotool = async (...words) =>
    (await promisify(execFile)('xdotool', words, { env, timeout: 60_000 })).stdout.trim()

  const child = start('--remote-debugging-port=0', ...args)
  const exited = once(child, 'exit')
  onTestFinished(async () => {
    child.kill('SIGKILL')
    await exited
    display.stop()
  })
  const browser = await chromium.connectOverCDP(await debuggerAddress(child), { noDefaults: true })
  child.stderr.resume()
  const [context] = browser.contexts()

  return {
    page: context.pages()[0] ?? (await context.waitForEvent('page')),
    browser,
    /** As a double click on a file does while the app is open. */
    openFromOutside: (path) => once(start(path), 'exit'),
    /** Answers the system's real save dialog, by keyboard. */
    async typeIntoDialog(title, path) {
      const dialog = await xdotool('search', '--sync', '--onlyvisible', '--name', title)
      await xdotool('windowfocus', '--sync', dialog)
      await xdotool('key', 'ctrl+a', 'type', path)
      // GTK drops a Return that comes while it is still looking the path up.
      const isShown = () => xdotool('search', '--onlyvisible', '--name', title).catch(() => '')
      do await xdotool('sleep', '1', 'key', 'Return', 'sleep', '1')
      while (await isShown())
    },
  }
}
