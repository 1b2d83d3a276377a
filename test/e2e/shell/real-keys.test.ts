// Playwright's keys go straight to the page. These go through X, and so reach the native menu.
import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { folderWith, projectText, startApp } from './shell'

test.runIf(process.platform === 'linux')(
  'a menu item is chosen by keyboard, and a shortcut acts once and not while typing',
  async () => {
    const path = folderWith({ 'farm.furrow': projectText('Farm') })('farm.furrow')
    const { app, page, env } = await startApp({ args: [path] })
    const xdotool = (...words) => promisify(execFile)('xdotool', words, { env })
    const press = (...keys) => xdotool('key', '--delay', '400', ...keys)
    const itemOf = (id) =>
      app.evaluate(({ Menu }, id) => {
        const { enabled, checked } = Menu.getApplicationMenu().getMenuItemById(id)
        return { enabled, checked }
      }, id)
    await expect.poll(() => itemOf('file.save')).toMatchObject({ enabled: true })
    const window = await app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].getNativeWindowHandle().readUInt32LE(),
    )
    await xdotool('windowfocus', '--sync', `${window}`)

    const grid = await itemOf('view.grid')
    const toggled = { ...grid, checked: !grid.checked }
    await press('g')
    await expect.poll(() => itemOf('view.grid')).toEqual(toggled)

    const count = page.getByRole('spinbutton', { name: 'Count', exact: true })
    await count.selectText()
    await press('1', '0', 'g', 'BackSpace')
    await expect.poll(() => count.inputValue()).toBe('10')
    expect(await itemOf('view.grid')).toEqual(toggled)

    await press('alt+f', 'Down', 'Return')
    await page.getByRole('dialog').getByRole('button', { name: 'Create' }).waitFor()
  },
)
