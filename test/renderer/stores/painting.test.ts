import { expect, test } from 'vitest'
import { tileAt } from '#core/model/farm-map'
import { openGround, riceField } from '#core/model/tile'
import { usePaletteStore } from '../../../renderer/stores/palette'
import { useSelectionStore } from '../../../renderer/stores/selection'
import { farmOf } from '../../farms'
import { openWindow } from '../fake-window'

const saved = (more = {}, facts = {}) => ({ ...openGround, ...more, saved: facts })

/** One row: two of soil, water, rock, polluted soil, roofed rich soil, the edge, and a field. */
function openSave() {
  const legend = [
    saved(),
    saved({ terrain: 'WaterDeep' }),
    saved({ obstacle: 'Rock', light: 'roofed' }),
    saved({}, { polluted: true }),
    saved({ terrain: 'SoilRich', light: 'roofed' }),
    saved({}, { noBuildEdge: true, noZoneEdge: true }),
    saved({ ...riceField, zone: 'Field' }),
  ]
  const tiles = Uint16Array.of(0, 0, 1, 2, 3, 4, 5, 6)
  const app = openWindow({ ...farmOf(['_']), map: { width: 8, height: 1, legend, tiles } })
  const partOf = (part) => [...tiles].map((_, x) => tileAt(app.doc.map, { x, y: 0 })[part])
  const groundNow = () => ['terrain', 'obstacle', 'light'].map(partOf)
  return {
    ...app,
    ...{ partOf, groundNow, groundAsSaved: groundNow() },
    sown: () => partOf('crop').flatMap((crop, x) => (crop ? x : [])),
    async paintAll(...ids) {
      await app.act('tool.rectangle', ...ids)
      await app.drag([0, 0], [7, 0])
    },
  }
}

test('a crop is sown only where the game would, and the rest is counted by reason', async () => {
  const app = openSave()
  await app.paintAll('paint.crop')
  expect(app.sown()).toEqual([0, 1, 5, 7])
  expect(app.groundNow()).toEqual(app.groundAsSaved)
  expect(app.notices()).toEqual([
    'Skipped 4 tiles: 1 on barren ground (water), 1 blocked (rock), 1 on polluted ground and ' +
      "1 within 5 tiles of the map's edge. To paint there, tick Change the ground.",
  ])
})

test('a soil chosen for another map changes nothing on a save', async () => {
  const app = openSave()
  usePaletteStore().choose({ soil: 'HydroponicsBasin' })
  await app.paintAll('paint.crop')
  expect(app.groundNow()).toEqual(app.groundAsSaved)
})

test('changing the ground is deliberate, spares the edge and pollution, and ends with the map', async () => {
  const app = openSave()
  usePaletteStore().changesGround = true
  await app.paintAll('paint.crop')
  expect(app.sown()).toEqual([0, 1, 2, 3, 5, 7])
  expect(app.notices()[0]).toMatch(/^Skipped 2 tiles.*edge\.$/)
  app.doc.open(app.doc.project)
  expect(usePaletteStore().changesGround).toBe(false)
})

test.for(['water', 'rock'])('%s is not painted unless the ground may change', async (paint) => {
  const app = openSave()
  await app.paintAll(`paint.${paint}`)
  expect(app.doc.isModified).toBe(false)
  expect(app.notices()[0]).toMatch(/^Skipped 7 tiles/)
})

test('a wall stands only where it can be built, and the eraser takes down only that', async () => {
  const app = openSave()
  await app.paintAll('paint.wall')
  expect(app.partOf('obstacle').join()).toBe('Wall,Wall,,Rock,Wall,Wall,,Wall')
  await app.act('tool.eraser')
  await app.drag([0, 0], [7, 0])
  expect(app.groundNow()).toEqual(app.groundAsSaved)
  expect(app.notices()[0]).toMatch(/^Skipped 2 tiles: 1 blocked \(water\) and 1 blocked \(rock\)/)
})

test('marks go on any tile', async () => {
  const app = openSave()
  await app.paintAll('paint.protected')
  expect([app.partOf('protected').every(Boolean), app.notices()]).toEqual([true, []])
})

test('fill does not turn a river into a field', async () => {
  const app = openSave()
  await app.act('tool.fill', 'paint.crop')
  await app.drag([2, 0])
  expect(app.doc.isModified).toBe(false)
  expect(app.notices()[0]).toMatch(/^Skipped 1 tile on barren ground \(water\)\./)
})

test.for(['edit.remove', 'edit.cut'])('%s takes the crops, and leaves the ground', async (id) => {
  const app = openSave()
  await app.act('edit.selectAll', id)
  expect([app.sown(), app.groundNow()]).toEqual([[], app.groundAsSaved])
})

test('a paste brings crops and buildings only to where they may be', async () => {
  const app = openSave()
  app.desktop.clipboard = 'S.SS..S_'
  await app.act('edit.paste')
  await app.drag([4, 0])
  expect([app.sown(), app.groundNow()]).toEqual([[0, 1, 5], app.groundAsSaved])
  expect(app.doc.placements.map(({ x }) => x)).toEqual([0])
  expect(app.notices()[0]).toContain('Left out 3 buildings with no place to stand.')
})

test('mirroring moves the fields, and not the river', async () => {
  const app = openSave()
  await app.act('edit.selectAll', 'edit.mirrorLeftToRight')
  expect([app.sown(), app.groundNow()]).toEqual([[0], app.groundAsSaved])
})

test('a save that release 1 imported is guarded too', async () => {
  const project = farmOf(['_#'])
  const app = openWindow({ ...project, map: { ...project.map, origin: { x: 0, z: 0 } } })
  await app.act('tool.rectangle', 'paint.crop')
  await app.drag([0, 0], [1, 0])
  expect(app.rows()).toEqual(['.#'])
})

test('enlarging a save’s map makes up no ground', async () => {
  const project = farmOf(['_'])
  const app = openWindow({ ...project, map: { ...project.map, origin: { x: 50, z: 50 } } })
  useSelectionStore().reframe('Resize', { x: 0, y: 0, width: 2, height: 1 })
  expect(tileAt(app.doc.map, { x: 1, y: 0 }).obstacle).toBe('Fog')
})
