import { expect, test } from 'vitest'
import { useImportStore } from '../../../renderer/stores/importing'
import { importBytes } from '../../core/formats/save/importing'
import { madeUpSave, riverColony } from '../../made-up-save'
import { openWindow } from '../fake-window'

const oneMap = await importBytes(madeUpSave({ maps: [riverColony] }))
const twoMaps = await importBytes(madeUpSave({ maps: [riverColony, { width: 12, height: 8 }] }))

test('a save with several maps waits for a choice', async () => {
  const app = openWindow()
  await app.open('/colony.rws', twoMaps)
  expect([app.dialogs.current, app.doc.isOpen]).toEqual(['chooseMap', false])
  const importing = useImportStore()
  await app.attempt(() => importing.take(importing.save.maps[1]))
  expect([app.dialogs.current, app.doc.map.width]).toEqual(['importSummary', 12])
})

test('a cancelled import changes nothing', async () => {
  const app = openWindow()
  app.desktop.handlers.importSave = () => null
  await app.open('/colony.rws', oneMap)
  expect([app.dialogs.current, app.doc.isOpen, app.notices()]).toEqual([undefined, false, []])
})

test.for([
  [['update'], 2],
  [['open', 'discard'], 1],
  [['open', undefined], 2],
  [[undefined], 2],
])('answering %j to a later save leaves %i designs', async ([answers, designs]) => {
  const app = openWindow(oneMap.maps[0].project)
  await app.act('plan.addDesign')
  await app.open('/later.rws', oneMap)
  for (const id of answers) await app.answer(id)
  expect([app.dialogs.question, app.doc.project.designs.length]).toEqual([undefined, designs])
})
