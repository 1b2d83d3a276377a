import { expect, test } from 'vitest'
import { repainted } from '#core/model/farm-map'
import { useImportStore } from '../../../renderer/stores/importing'
import { useZoneStore } from '../../../renderer/stores/zones'
import { countTiles, importBytes, importedMap } from '../../core/formats/save/importing'
import { cellsOf, madeUpSave } from '../../made-up-save'
import { openWindow } from '../fake-window'

const map = {
  zones: [
    { label: 'Fallow', cells: cellsOf(0, 0, 3, 2), allowSow: 'False' },
    { label: 'Paddy', cells: [[5, 5]] },
  ],
}

test("a zone's switch counts its crops, in a step that can be undone", async () => {
  const { doc } = openWindow((await importedMap(map)).project)
  const zones = useZoneStore()
  const crops = () => countTiles(doc.project, ({ crop }) => crop)
  expect([zones.counted, crops()]).toEqual([1, 1])
  zones.count(zones.all[0], true)
  expect([zones.counted, crops()]).toEqual([2, 7])
  doc.undo()
  expect(crops()).toBe(1)
})

test('an update tells what the game has built over', async () => {
  const { project } = await importedMap(map)
  const painted = repainted(project.map, [0, 1], (tile) => ({ ...tile, crop: 'Plant_Corn' }))
  const app = openWindow({ ...project, map: painted })
  const later = { ...map, things: [{ def: 'Wall', x: 0, z: 7 }] }
  const importing = useImportStore()
  const taking = importing.take((await importBytes(madeUpSave({ maps: [later] }))).maps[0])
  await app.answer('update')
  await taking
  expect(importing.builtOver).toEqual([
    '1 painted tile (corn) from x 0, z 7: now built over (wall).',
  ])
  expect(countTiles(app.doc.project, ({ crop }) => crop)).toBe(2)
})
