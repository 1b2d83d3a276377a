import fs from 'node:fs'
import { expect, test } from 'vitest'
import { folderWith, startApp, textOf } from './shell'

test('the settings and the unsaved work of Furrow 1.0.0 are taken up', async () => {
  const at = folderWith({ 'acre.furrow': textOf('test/fixtures/release-1/proved-harvest.furrow') })
  const escaped = (path) => JSON.stringify(path).slice(1, -1)
  // The files name a folder of the computer that wrote them.
  const movedHere = (name) =>
    textOf(`test/fixtures/release-1/${name}`)
      .replaceAll('/tmp/farms/acre.furrow', () => escaped(at('acre.furrow')))
      .replaceAll('/tmp/farms', () => escaped(at()))
  const own = folderWith({ 'settings.json': movedHere('settings.json') })
  fs.mkdirSync(own('recovery'))
  fs.writeFileSync(own('recovery', `${crypto.randomUUID()}.json`), movedHere('recovery.json'))

  const { app, page, ask, menu, dialogsShown } = await startApp({ userData: own() })
  const { bounds, screen } = await app.evaluate(({ BrowserWindow, screen }) => ({
    bounds: BrowserWindow.getAllWindows()[0].getBounds(),
    screen: screen.getPrimaryDisplay().workArea,
  }))
  if (screen.width >= 1800 && screen.height >= 1130) {
    expect(bounds).toEqual({ x: 600, y: 370, width: 1200, height: 760 })
  }
  expect(await ask('recentFiles')).toMatchObject([{ path: at('acre.furrow') }])
  await ask('chooseToOpen', 'document')
  expect(await dialogsShown()).toMatchObject([{ defaultPath: at() }])

  await page.getByRole('button', { name: 'Recover', exact: true }).click()
  await expect
    .poll(() => page.getByRole('status', { name: 'Score' }).innerText())
    .toMatch(/^437\.8/)
  await page.getByText('Proved best').first().waitFor()
  await menu('Save')
  await expect.poll(() => JSON.parse(textOf(at('acre.furrow'))).name).toBe('Unsaved acre')
})
