import { expect, test } from 'vitest'
import { tileAt } from '#core/model/farm-map'
import { useEditorStore } from '../../renderer/stores/editor'
import { usePaletteStore } from '../../renderer/stores/palette'
import { useSceneStore } from '../../renderer/stores/scene'
import { useSelectionStore } from '../../renderer/stores/selection'
import { farmOf, fieldOf, sprinkler } from '../farms'
import { openWindow } from './fake-window'

function openMap(rows, goal = {}) {
  const app = openWindow(farmOf(rows, goal))
  usePaletteStore().brushSize = 1
  return { ...app, tile: (x, y) => tileAt(app.doc.map, { x, y }) }
}

const tilesIn = (path) => path.split(' ').map((tile) => tile.split(',').map(Number))
const blank = fieldOf(9, 5, '_')

test.for([
  // The pointer jumps from corner to corner, as in a very fast drag.
  ['brush', 'crop', '0,0 8,0 4,4', '......... _______._ ______.__ _____.___ ____.____'],
  ['line', 'wall', '0,4 8,4 0,0', '#________ #________ #________ #________ #________'],
  ['rectangle', 'crop', '7,3 2,2', '_________ _________ __......_ __......_ _________'],
  ['ellipse', 'crop', '1,0 7,4', '__.....__ _......._ _......._ _......._ __.....__'],
  ['fill', 'water', '3,3', '######### ######### ######### ######### #########'],
  ['room', undefined, '1,0 6,3', '_######__ _#____#__ _#____#__ _######__ _________'],
])('the %s tool paints its own shape, as one step', async ([tool, paint, path, rows]) => {
  const app = openMap(blank)
  await app.act(`tool.${tool}`, ...(paint ? [`paint.${paint}`] : []))
  await app.drag(...tilesIn(path))
  expect(app.rows().join(' ')).toBe(rows)
  await app.act('edit.undo')
  expect([app.rows(), app.doc.isModified]).toEqual([blank, false])
})

test.for([
  ['rectangle', '6 × 4'],
  ['ellipse', '6 × 4'],
  ['line', '6 tiles'],
  ['room', '6 × 4, 4 × 2 inside'],
])('the %s tool shows its size while it is dragged', async ([tool, size]) => {
  const app = openMap(blank)
  await app.act(`tool.${tool}`)
  app.hold([6, 3], [1, 0])
  expect(useEditorStore().preview.measure.text).toBe(size)
})

test('a room has a door and a dark inside, and keeps what is sown there', async () => {
  const app = openMap(fieldOf(7, 7))
  await app.act('tool.room')
  await app.drag([1, 1], [5, 5])
  expect([app.tile(3, 5).obstacle, app.tile(3, 1).obstacle]).toEqual(['Door', 'Wall'])
  expect(app.tile(3, 3)).toMatchObject({ crop: 'Plant_Rice', light: 'dark' })
  expect(app.tile(0, 0).light).toBe('daylight')

  await app.act('edit.undo')
  usePaletteStore().$patch({ door: 'west', hasRoof: false })
  await app.drag([1, 1], [5, 5])
  expect([app.tile(1, 3).obstacle, app.tile(3, 3).light]).toEqual(['Door', 'daylight'])
})

test('a room with no inside is refused', async () => {
  const app = openMap(blank)
  await app.act('tool.room')
  await app.drag([1, 1], [5, 2])
  expect([app.doc.isModified, app.notices()]).toEqual([false, [expect.stringContaining('3 × 3')]])
})

test('a crop painted in a room stays under its roof', async () => {
  const app = openMap(blank)
  await app.act('tool.room')
  await app.drag([0, 0], [4, 4])
  await app.act('paint.crop')
  await app.drag([2, 2])
  expect(app.tile(2, 2)).toMatchObject({ crop: 'Plant_Rice', light: 'dark' })
})

test('each paint keeps its own settings', async () => {
  const app = openMap(['__'])
  await app.act('paint.crop')
  usePaletteStore().choose({ soil: 'HydroponicsBasin', light: 'constant' })
  await app.act('paint.ground')
  await app.drag([0, 0])
  expect(app.doc.isModified).toBe(false)
  usePaletteStore().choose({ soil: 'Sand' })
  await app.drag([0, 0])
  await app.act('paint.crop')
  await app.drag([1, 0])
  expect(app.tile(0, 0)).toMatchObject({ terrain: 'Sand', light: 'daylight' })
  expect(app.tile(1, 0)).toMatchObject({ terrain: 'HydroponicsBasin', light: 'constant' })
})

test('marks lie over crops, and the eraser takes off only the chosen one', async () => {
  const app = openMap(fieldOf(5, 1))
  await app.act('tool.rectangle', 'paint.target')
  await app.drag([0, 0], [2, 0])
  await app.act('paint.protected')
  await app.drag([2, 0], [3, 0])
  expect(app.rows()).toEqual(['TT*!.'])
  await app.act('tool.eraser')
  await app.drag([2, 0])
  await app.act('paint.crop')
  await app.drag([0, 0])
  expect(app.rows()).toEqual(['_TT!.'])
})

test('the eyedropper takes up a crop with its soil and light', async () => {
  const app = openMap(['___'])
  await app.act('paint.crop')
  usePaletteStore().choose({ crop: 'Plant_Corn', soil: 'SoilRich', light: 'constant' })
  await app.drag([0, 0])
  usePaletteStore().choose({ crop: 'Plant_Hops', soil: undefined, light: 'dark' })
  await app.act('paint.wall', 'tool.eyedropper')
  await app.drag([0, 0])
  await app.drag([2, 0])
  expect(app.tile(2, 0)).toEqual(app.tile(0, 0))
})

test('a stroke is dropped by Escape, and by a change of tool', async () => {
  const app = openMap(blank)
  await app.act('paint.wall')
  for (const id of ['drawing.cancel', 'tool.line']) {
    app.hold([0, 0], [5, 2])
    await app.act(id)
    expect([useEditorStore().preview, app.doc.isModified]).toEqual([undefined, false])
  }
})

test('a selection is moved, turned, mirrored, copied and cropped to', async () => {
  const app = openMap(['S#____', 'T!____', '______', '______'])
  await app.act('tool.select')
  await app.drag([0, 0], [1, 1])
  await app.drag([0, 0], [1, 1])
  expect(app.rows()).toEqual(['______', '_S#___', '_T!___', '______'])
  await app.act('edit.rotate', 'edit.mirrorTopToBottom', 'edit.copy')
  expect(app.desktop.clipboard).toBe('!#\nTS\n')
  await app.act('edit.paste', 'edit.mirrorLeftToRight')
  await app.drag([5, 3])
  expect(app.rows()).toEqual(['______', '_!#___', '_TS_#!', '____ST'])
  await app.act('edit.cropMap')
  expect(app.rows()).toEqual(['#!', 'ST'])
})

test('a selection tells what is in it', async () => {
  const app = openMap(['S..#_', '..##_'])
  await app.act('tool.select')
  await app.drag([0, 0], [3, 1])
  expect(useSelectionStore().contents.map(({ label, count }) => `${count} ${label}`)).toEqual([
    '1 Sprinkler Mk II',
    '5 Rice',
    '3 Rock',
  ])
})

test('a piece that is larger than the map is refused whole', async () => {
  const app = openMap(['__'])
  app.desktop.clipboard = '...'
  await app.act('edit.paste')
  await app.drag([0, 0])
  expect(app.notices()).toEqual(['3 × 1 tiles do not fit on a map of 2 × 1. Resize the map first.'])
})

test('buildings are placed, dragged, pinned and deleted, and the scene follows', async () => {
  const app = openMap(['...#.'])
  await app.act('tool.place')
  await app.drag([3, 0])
  expect(app.notices()[0]).toContain('Nothing can be built there')
  await app.drag([0, 0])
  app.hold([0, 0], [2, 0], [3, 0])
  expect(useSceneStore().evaluation.problem.placements).toEqual([sprinkler(2, 0)])
  expect(app.doc.placements).toEqual([sprinkler(0, 0)])
  await app.drag([0, 0], [4, 0])
  await app.act('edit.pin')
  await app.drag([1, 0])
  await app.act('edit.remove')
  expect(app.doc.placements).toEqual([sprinkler(4, 0, { pinned: true })])
})
