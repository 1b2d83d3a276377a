import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect, test } from 'vitest'
import { launchApp } from '../launch.mjs'
import { folderWith, projectText, startApp } from './shell'

const quit = (app) => app.evaluate(({ app }) => void setImmediate(() => app.quit()))

/** Playwright lets go of a page that has crashed, so this goes by way of the main process. */
const inPage = (app, code) =>
  app.evaluate(({ BrowserWindow }, code) => {
    const { webContents } = BrowserWindow.getAllWindows()[0]
    if (webContents.isCrashed() || webContents.isLoading()) return undefined
    return webContents.executeJavaScript(code)
  }, code)

test('a second start hands its file to the first, and ends', async () => {
  const at = folderWith({ 'été.furrow': projectText('Handed over') })
  const { command, env, title } = await startApp()
  const second = spawn(command[0], [...command.slice(1), 'été.furrow'], { cwd: at(), env })
  expect(await once(second, 'exit')).toEqual([0, null])
  await expect.poll(title).toContain('Handed over')
})

test('a file from the system, as macOS sends it, is opened', async () => {
  const path = folderWith({ 'farm.furrow': projectText('From Finder') })('farm.furrow')
  const { app, title } = await startApp()
  await app.evaluate(({ app }, path) => app.emit('open-file', new Event('open'), path), path)
  await expect.poll(title).toContain('From Finder')
})

test('a crashed page is loaded again, says so, and offers its autosave', async () => {
  const { app, ask, log } = await startApp()
  await ask('autosave', 'Before the crash', projectText('Farm'), null)
  const pid = await app.evaluate(({ webContents }) =>
    webContents.getAllWebContents()[0].getOSProcessId(),
  )
  process.kill(pid, 'SIGKILL')
  await expect.poll(log).toContain('The window stopped')
  const shown = () => inPage(app, 'document.body.innerText')
  await expect.poll(shown).toContain('Before the crash')
  await expect.poll(shown).toContain('The window stopped')
})

test('a quit does not wait for a page that is not ready', async () => {
  const { app, exited } = await launchApp()
  await app.evaluate(async ({ app, BrowserWindow }) => {
    await BrowserWindow.getAllWindows()[0].loadURL('about:blank')
    setImmediate(() => app.quit())
  })
  await exited
})

test('a quit gives up on a frozen page, and keeps its autosave', async () => {
  const first = await startApp()
  await first.ask('autosave', 'Frozen', projectText('Farm'), null)
  const frozen = first.page.waitForEvent('console')
  await first.page.evaluate(`setTimeout(() => { console.log('freezing'); for (;;); })`)
  await frozen
  await quit(first.app)
  await first.exited
  const { ask } = await startApp({ userData: first.userData })
  expect(await ask('recoveries')).toMatchObject([{ name: 'Frozen' }])
})

test('an unexpected error in the main process is shown and logged, and the work is kept', async () => {
  const path = folderWith({ 'farm.furrow': projectText('Kept') })('farm.furrow')
  const { app, page, log, title } = await startApp({ args: [path] })
  await expect.poll(title).toContain('Kept')
  await app.evaluate(() => void setImmediate(() => JSON.parse('made-up fault')))
  await page.getByText('Unexpected token').waitFor()
  expect(log()).toMatch(/SyntaxError: Unexpected token[^]*\n +at /)
  expect(await title()).toContain('Kept')
})

test('About has the licences of what the app carries, and of nothing else', async () => {
  const { licences } = await (await startApp()).ask('about')
  for (const name of ['electron', 'highs', '@vue/runtime-core', '@fontsource/inter', 'zod']) {
    expect(licences).toMatch(new RegExp(`^${name} \\d`, 'm'))
  }
  expect(licences).toContain('SIL OPEN FONT LICENSE')
  expect(licences).not.toMatch(/^(vitest|commander) /m)
})
