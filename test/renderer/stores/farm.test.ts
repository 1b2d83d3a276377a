import { describe, expect, test } from 'vitest'
import { budgetsAround } from '#core/model/farm-goals'
import { useEditorStore } from '../../../renderer/stores/editor'
import { useFarmStore } from '../../../renderer/stores/farm'
import { usePaletteStore } from '../../../renderer/stores/palette'
import { darkFarmOf, walledRoom } from '../../core/farm/small-farms'
import { farmOf, fieldOf } from '../../farms'
import { openWindow } from '../fake-window'

const BASIN = 'hydroponics-basin'
const lightsIn = ({ map }) => new Set(Array.from(map.tiles, (entry) => map.legend[entry].light))

describe('Design my farm', () => {
  test('takes the room of a painted map, roofs it, and is undone in one step', async () => {
    const app = openWindow(farmOf(walledRoom(6)))
    await app.act('plan.designFarm')
    expect(app.doc.goal.farm.room).toBeDefined()
    expect(useFarmStore()).toMatchObject({ markedCount: 36, isRoofed: true })
    await app.act('edit.undo')
    expect([app.doc.goal.farm, lightsIn(app.doc)]).toEqual([undefined, new Set(['daylight'])])
  })

  test('goes round the fields, and back to the sprinklers that were asked for', async () => {
    const rows = fieldOf(30, 20, '_').with(10, `${'_'.repeat(10)}...${'_'.repeat(17)}`)
    const app = openWindow(farmOf(rows, { quota: [{ building: 'sprinkler-1', count: 7 }] }))
    const before = app.doc.goal
    await app.act('plan.designFarm')
    expect(app.doc.goal.farm.area).toEqual({ x: 6, y: 6, width: 11, height: 9 })
    useFarmStore().setTended(true)
    await app.act('plan.designFarm')
    expect(app.doc.goal).toEqual(before)
  })

  test('marks a room by a click and an area by a drag', async () => {
    const app = openWindow(farmOf(walledRoom(4).map((row) => `${row}___`)))
    await app.act('tool.farmArea')
    await app.drag([7, 2])
    expect(app.notices()).toEqual([expect.stringContaining('not inside a walled room')])
    await app.drag([2, 2])
    expect(useFarmStore().markedCount).toBe(16)
    await app.drag([6, 1], [20, 3])
    expect(app.doc.goal.farm).toMatchObject({ area: { x: 6, y: 1, width: 3, height: 3 } })
    expect(app.doc.goal.farm.room).toBeUndefined()
  })

  test('says why a budget is too small, and starts no run', async () => {
    const app = openWindow(darkFarmOf(walledRoom(6), { use: [BASIN, 'sun-lamp'], watts: 900 }))
    await app.act('plan.optimize')
    expect(app.notices()).toEqual([expect.stringContaining('too little for any light')])
    expect(app.desktop.run).toBeUndefined()
  })
})

test('a basin is placed, turned, moved by any of its tiles, and pinned', async () => {
  const app = openWindow(
    darkFarmOf(walledRoom(6), { use: [BASIN], watts: 900, crop: 'Plant_Potato' }),
  )
  await app.act('tool.place')
  usePaletteStore().buildingId = BASIN
  await app.drag([1, 4])
  expect(app.notices()).toEqual([expect.stringContaining('blocked')])
  await app.drag([1, 1])
  await app.act('edit.turn')
  await app.drag([2, 6])
  const basin = { building: BASIN, crop: 'Plant_Potato', pinned: false }
  expect(app.doc.placements).toEqual([
    { ...basin, x: 1, y: 1 },
    { ...basin, x: 2, y: 6, rotation: 1 },
  ])

  await app.act('tool.pointer')
  // It waits where it last fitted, since the next tile would put it on the other.
  await app.drag([1, 3], [3, 4], [3, 5])
  expect(app.doc.placements[0]).toEqual({ ...basin, x: 3, y: 2 })
  await app.act('edit.turn', 'edit.pin')
  expect(app.doc.placements[0]).toEqual({ ...basin, x: 2, y: 3, rotation: 1, pinned: true })
  expect(useEditorStore().selectedBuilding).toBe(app.doc.placements[0])
})

test('the budgets that are charted are round, and include the player’s own', () => {
  expect(budgetsAround(10_000)).toEqual([2500, 5000, 7500, 10_000, 12_500, 15_000, 17_500, 20_000])
  expect(budgetsAround(4580)).toEqual([1000, 2000, 3000, 4000, 4580, 6000, 7000, 8000])
})
