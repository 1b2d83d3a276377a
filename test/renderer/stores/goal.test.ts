import { expect, test } from 'vitest'
import { useAdvancedStore } from '../../../renderer/stores/advanced'
import { useGoalStore } from '../../../renderer/stores/goal'
import { useResultStore } from '../../../renderer/stores/result'
import { farmOf, fieldOf, sprinkler } from '../../farms'
import { openWindow } from '../fake-window'

const scored = () => [useResultStore().report.score, useResultStore().report.verdict?.text]

function openField() {
  const quota = [{ building: 'sprinkler-2', count: 1 }]
  const app = openWindow(farmOf(fieldOf(9, 9), { objective: 'coverage', quota }))
  return { ...app, goal: useGoalStore() }
}

test('each design keeps its own goal, score and proof across tabs', async () => {
  const { act, attempt, desktop, doc, goal } = openField()
  await act('plan.optimize')
  await attempt(() => desktop.run.finish([sprinkler(4, 4)]))
  await act('plan.addDesign')
  goal.planFamily('lamp')
  doc.showDesign(0)
  expect([goal.family.id, ...scored()]).toEqual(['sprinkler', 80, 'Proved best'])
  doc.showDesign(1)
  expect([goal.family.id, ...scored()]).toEqual(['lamp', 0, undefined])
})

test('each family keeps its own goal and count', () => {
  const { doc, goal } = openField()
  goal.change({ objective: 'even' })
  goal.planFamily('lamp')
  goal.changeLine(0, { count: 3 })
  goal.planFamily('sprinkler')
  expect(doc.goal).toMatchObject({ objective: 'even', quota: [{ count: 1 }] })
})

test('a design does not take what another last planned a family with', async () => {
  const { act, doc, goal } = openField()
  goal.planFamily('lamp')
  goal.changeLine(0, { count: 7 })
  goal.planFamily('sprinkler')
  await act('plan.addDesign')
  goal.planFamily('lamp')
  expect(doc.goal.quota).toEqual([{ building: 'sun-lamp', count: 1 }])
})

test('a wall under a building withdraws the proof, until it is undone', async () => {
  const { act, attempt, desktop, drag } = openField()
  await act('plan.optimize')
  await attempt(() => desktop.run.finish([sprinkler(4, 4)]))
  await act('paint.wall')
  await drag([4, 4])
  expect(scored()[1]).toBeUndefined()
  await act('edit.undo')
  expect(scored()[1]).toBe('Proved best')
})

test('each advanced setting that is not at its default is listed, and can be reset', () => {
  const { doc, goal } = openField()
  const listed = () => useAdvancedStore().changed.map(({ label, value }) => `${label}: ${value}`)
  useAdvancedStore().changeSetting('solver', 'auto')
  expect(listed()).toEqual([])
  useAdvancedStore().changeSetting('solver', 'anneal')
  useAdvancedStore().changeSetting('time', 1500)
  goal.change({ radius: 5, shape: 'square', model: 'classic', rounds: 7 })
  expect(listed()).toEqual([
    ...['Solver: Annealing', 'Time: 1,500'],
    ...['Radius: 5', 'Shape: Square', 'Watering model: Classic', 'Rounds: 7'],
  ])
  for (const setting of useAdvancedStore().changed) setting.reset()
  expect([listed(), doc.project.settings, doc.goal.rounds]).toEqual([[], {}, 1500])
})

test('a deleted design comes back with undo', async () => {
  const { act, doc } = openField()
  const names = () => doc.project.designs.map(({ name }) => name)
  await act('plan.duplicateDesign', 'plan.addDesign')
  doc.showDesign(0)
  await act('plan.deleteDesign')
  expect(names()).toEqual(['Design 2', 'Design 3'])
  await act('edit.undo')
  expect(names()).toEqual(['Design 1', 'Design 2', 'Design 3'])
})
