import { expect, test, vi } from 'vitest'
import { InputError } from '#core/base/input-error'
import { useGoalStore } from '../../../renderer/stores/goal'
import { useRunStore } from '../../../renderer/stores/run'
import { farmOf, fieldOf, sprinkler } from '../../farms'
import { fakeBridge } from '../fake-bridge'
import { openWindow } from '../fake-window'

const oneSprinkler = { objective: 'coverage', quota: [{ building: 'sprinkler-2', count: 1 }] }
const inRow = (count) => Array.from({ length: count }, (_, x) => sprinkler(x, 1))

/** An optimizer that takes 40 ms over each first layout, and a player who has had a look. */
async function lookedAt(project = farmOf(fieldOf(5, 3), oneSprinkler)) {
  const desktop = fakeBridge()
  const asked = []
  desktop.handlers.firstLayout = async ({ goal: { quota } }) => {
    asked.push(quota[0].count)
    await new Promise((resolve) => setTimeout(resolve, 40))
    if (quota[0].count > 5) throw new InputError('There is no room.')
    return inRow(quota[0].count)
  }
  const app = openWindow(project, desktop)
  await vi.advanceTimersByTimeAsync(1000)
  return { ...app, asked }
}

test('the first layout shows at the click, and the run starts once it is drawn', async () => {
  const app = await lookedAt()
  await app.act('plan.optimize')
  expect([useRunStore().liveLayout, app.desktop.run]).toEqual([inRow(1), undefined])
  await vi.advanceTimersByTimeAsync(20)
  await app.attempt(() => app.desktop.run.finish([sprinkler(2, 1)]))
  expect(app.doc.placements).toEqual([sprinkler(2, 1)])
})

test('a Stop before the run has started still stops it', async () => {
  const app = await lookedAt()
  await app.act('plan.optimize', 'plan.stop')
  await vi.advanceTimersByTimeAsync(20)
  expect([useRunStore().isRunning, app.doc.design.run.stop]).toEqual([false, 'cancelled'])
})

test('a run that is stopped before it has scored anything keeps the layout on screen', async () => {
  const app = await lookedAt()
  await app.act('plan.optimize')
  await vi.advanceTimersByTimeAsync(20)
  const unscored = { stop: 'cancelled', evaluations: 0, optimal: false }
  await app.attempt(() => app.desktop.run.finish([sprinkler(4, 2)], unscored))
  expect([app.doc.placements, app.doc.design.run]).toEqual([inRow(1), undefined])
})

test('a new count is asked about at once, and of many only the last is waited for', async () => {
  const app = await lookedAt()
  for (const count of [2, 3, 4]) useGoalStore().changeLine(0, { count })
  await vi.advanceTimersByTimeAsync(50)
  await app.act('plan.optimize')
  await vi.advanceTimersByTimeAsync(40)
  expect([app.asked, useRunStore().liveLayout]).toEqual([[1, 2, 4], inRow(4)])
})

test('a layout for the map as it was is never shown', async () => {
  const app = await lookedAt()
  await app.act('tool.place')
  await app.drag([0, 0])
  await app.act('plan.optimize')
  expect(useRunStore().liveLayout).toBeUndefined()
  expect(app.desktop.run).toBeDefined()
})

test('another solver does not borrow the first layout of auto', async () => {
  const project = farmOf(fieldOf(5, 3), oneSprinkler)
  const app = await lookedAt({ ...project, settings: { solver: 'random' } })
  await app.act('plan.optimize')
  expect(useRunStore().liveLayout).toBeUndefined()
})

test('a refusal ahead of a run is not shown, and does not hold the run up', async () => {
  const app = await lookedAt()
  useGoalStore().changeLine(0, { count: 6 })
  await vi.advanceTimersByTimeAsync(1000)
  await app.act('plan.optimize')
  expect([app.asked, app.notices()]).toEqual([[1, 6], []])
  expect(app.desktop.run.request.problem.goal.quota[0].count).toBe(6)
})
