import fs from 'node:fs'
import { expect, test } from 'vitest'
import { field, folderWith, projectText, startApp, textOf } from './shell'

test('a missing extension is added, and overwriting is then asked about again', async () => {
  const at = folderWith({ 'old.furrow': projectText('Old') })
  const { chooseToSave, chooseNext, dialogsShown } = await startApp()
  expect((await chooseToSave(at('new v1.2'), 'project')).path).toBe(at('new v1.2.furrow'))
  expect((await chooseToSave(at('LOUD.PNG'), 'png')).path).toBe(at('LOUD.PNG'))

  expect(await chooseToSave(at('old'), 'project')).toBeNull()
  expect((await dialogsShown()).at(-1).defaultPath).toBe(at('old.furrow'))
  await chooseNext(at('old'))
  expect((await chooseToSave(at('old.furrow'), 'project')).path).toBe(at('old.furrow'))
})

test('a suggested name stays in the last folder, which outlasts a restart', async () => {
  const at = folderWith({ 'farm.txt': field(4) })
  const first = await startApp()
  await first.chooseToOpen(at('farm.txt'))
  await first.close()
  const { ask, dialogsShown } = await startApp({ userData: first.userData })
  await ask('chooseToSave', 'png', '../../<b>Farm')
  expect((await dialogsShown())[0].defaultPath).toBe(at('b Farm.png'))
})

test.runIf(process.platform === 'linux')(
  "saves and blueprints start in the game's folders",
  async () => {
    const home = folderWith()
    const game = (name) => home('.config/unity3d/Ludeon Studios/RimWorld by Ludeon Studios', name)
    for (const name of ['Saves', 'Blueprints']) fs.mkdirSync(game(name), { recursive: true })
    const { ask, dialogsShown } = await startApp({ env: { HOME: home() } })
    await ask('chooseToOpen', 'save')
    await ask('chooseToSave', 'blueprint', 'River farm')
    const starts = (await dialogsShown()).map(({ defaultPath }) => defaultPath)
    expect(starts).toEqual([game('Saves'), game('Blueprints/River_farm.xml')])
  },
)

test('a blueprint gets a name that the mod takes, and may replace an earlier one', async () => {
  const at = folderWith()
  const { ask, chooseToSave } = await startApp()
  const file = await chooseToSave(at('north field.xml'), 'blueprint')
  expect(file.name).toBe('north_field.xml')
  await ask('writeExport', file.id, '\ufeff<?xml version="1.0"?>\n<Blueprint>1</Blueprint>')
  await ask('writeExport', (await chooseToSave(file.path, 'blueprint')).id, 'second')
  expect(textOf(file.path)).toBe('second')
})
