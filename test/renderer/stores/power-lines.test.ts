import { expect, test } from 'vitest'
import { useResultStore } from '../../../renderer/stores/result'
import { colonyOf } from '../../core/planners/colonies'
import { sprinkler } from '../../farms'
import { openWindow } from '../fake-window'

const colony = colonyOf(['N...........'], [sprinkler(11, 0)])
const columnsIn = ({ doc }) => doc.design.conduits?.map(({ x }) => x)

test('conduit follows a dragged building in the same step of undo, until it is switched off', async () => {
  const app = openWindow(colony)
  await app.act('plan.powerLines')
  expect(columnsIn(app)).toEqual([1, 2, 3, 4, 5])
  await app.drag([11, 0], [8, 0])
  expect(columnsIn(app)).toEqual([1, 2])
  expect(useResultStore().report.lead.materials).toContain('52 steel')
  await app.act('edit.undo')
  expect(columnsIn(app)).toEqual([1, 2, 3, 4, 5])
  await app.act('plan.powerLines')
  expect(app.doc.design).not.toHaveProperty('conduits')
})
