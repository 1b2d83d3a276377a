import { expect, test, vi } from 'vitest'
import { useNoticeStore } from '../../../renderer/stores/notices'
import { farmOf } from '../../farms'
import { openWindow, settled } from '../fake-window'

test('news passes by itself, and a problem stays until something goes right', async () => {
  const app = openWindow(farmOf(['..']))
  useNoticeStore().warn('A problem.')
  useNoticeStore().tell('News.')
  await vi.advanceTimersByTimeAsync(5000)
  expect(app.notices()).toEqual(['A problem.'])
  await app.act('plan.addDesign')
  expect(app.notices()).toEqual([])
})

test('an unexpected error is logged as well as shown', async () => {
  const app = openWindow()
  useNoticeStore().report(new Error('Out of turnips'))
  await settled()
  expect(app.notices()[0]).toContain('Your work is kept. Out of turnips')
  expect(app.desktop.log.pop()).toContain('notices.test.ts')
})

test('a second question cancels the first, and no menu item works behind one', async () => {
  const { dialogs, desktop, answer } = openWindow(farmOf(['..']))
  const question = { title: '', detail: '', answers: [{ id: 'yes', label: 'Yes' }] }
  const answers = [dialogs.pose(question), dialogs.pose(question)]
  await settled()
  const enabled = desktop.menu.flatMap(({ groups }) => groups.flat().map((one) => one.enabled))
  expect([...new Set(enabled)]).toEqual([false])
  await answer('yes')
  expect(await Promise.all(answers)).toEqual([undefined, 'yes'])
})
