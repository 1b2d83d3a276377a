import fs from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith, projectText, refusal, startApp, textOf } from './shell'

async function withProject() {
  const at = folderWith({ 'farm.furrow': projectText('First') })
  const path = at('farm.furrow')
  const furrow = await startApp()
  const { id } = await furrow.chooseToOpen(path)
  await furrow.ask('open', id)
  const save = (name, overwrite = false) =>
    furrow.ask('saveProject', id, projectText(name), overwrite)
  return { ...furrow, at, path, id, save }
}

test('saves that overlap land in order, and the last other version is the backup', async () => {
  const { at, path, save } = await withProject()
  const answers = await Promise.all(['Second', 'Third', 'Third'].map((name) => save(name)))
  expect(answers).toEqual(['saved', 'saved', 'saved'])
  expect(textOf(path)).toBe(projectText('Third'))
  expect(textOf(`${path}.bak`)).toBe(projectText('Second'))
  expect(fs.readdirSync(at())).toHaveLength(2)
})

test("another program's change is not overwritten unasked", async () => {
  const { path, save } = await withProject()
  fs.utimesSync(path, 0, 0)
  expect(await save('Mine 1')).toBe('saved')
  fs.writeFileSync(path, projectText('Theirs'))
  expect(await save('Mine 2')).toBe('changed')
  expect(textOf(path)).toBe(projectText('Theirs'))
  expect(await save('Mine 2', true)).toBe('saved')
  expect(textOf(`${path}.bak`)).toBe(projectText('Theirs'))
})

test('a save into a folder that has gone says so', async () => {
  const { at, id, request } = await withProject()
  fs.rmSync(at(), { recursive: true })
  expect(await request('saveProject', id, '', false)).toEqual(refusal(/folder does not exist/))
})

test('autosaved work outlasts a kill, and still knows its file', async () => {
  const first = await withProject()
  await first.ask('autosave', 'Unsaved', projectText('Unsaved'), first.id)
  expect(await first.ask('recoveries')).toEqual([])
  await first.kill()
  fs.writeFileSync(join(first.userData, 'recovery', `${crypto.randomUUID()}.json`), '{"vers')
  fs.writeFileSync(first.path, projectText('Theirs'))

  const { ask } = await startApp({ userData: first.userData })
  const offered = await ask('recoveries')
  expect(offered).toMatchObject([{ name: 'Unsaved' }])
  const { text, file } = await ask('recover', offered[0].id)
  expect([text, file.path]).toEqual([projectText('Unsaved'), first.path])
  expect(await ask('saveProject', file.id, text, false)).toBe('changed')
  expect(await ask('recoveries')).toEqual(offered)
  await ask('discardRecovery', offered[0].id)
  expect(await ask('recoveries')).toEqual([])
})

test('recent files and the place of the window are remembered', async () => {
  const first = await withProject()
  const place = { x: 40, y: 50, width: 1100, height: 720 }
  await first.app.evaluate(({ BrowserWindow }, place) => {
    const [window] = BrowserWindow.getAllWindows()
    window.setBounds(place)
    window.close()
  }, place)
  await first.exited

  const { app, ask, menu, title } = await startApp({ userData: first.userData })
  const bounds = ({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds()
  expect(await app.evaluate(bounds)).toEqual(place)
  await menu(first.path)
  await expect.poll(title).toContain('First')
  fs.rmSync(first.path)
  expect(await ask('recentFiles')).toEqual([])
})

test.for([
  ['cut off', () => '{"version": 1, "rec', 0],
  ['from a newer Furrow', (path) => JSON.stringify({ version: 2, recentFiles: [path] }), 0],
  ['damaged in part', (path) => JSON.stringify({ version: 1, recentFiles: [path], place: 3 }), 1],
])('settings that are %s do not stop a start', async ([, settings, recent]) => {
  const at = folderWith({ 'farm.furrow': projectText('Farm') })
  fs.writeFileSync(at('settings.json'), settings(at('farm.furrow')))
  const { ask } = await startApp({ userData: at() })
  expect(await ask('recentFiles')).toHaveLength(recent)
})
