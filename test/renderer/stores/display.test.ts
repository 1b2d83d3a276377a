import { expect, test } from 'vitest'
import { centreOf } from '#core/picture/view'
import { useDisplayStore } from '../../../renderer/stores/display'
import { useViewportStore } from '../../../renderer/stores/viewport'
import { farmOf, fieldOf, sprinkler } from '../../farms'
import { fakeBridge } from '../fake-bridge'
import { openWindow, settled } from '../fake-window'

test('view settings last across a restart, but Best Spots ends with its map', async () => {
  const app = openWindow(farmOf(['..']))
  await settled()
  await app.act('view.nextHeatmap', 'view.grid', 'view.darkTheme', 'view.bestSpots')
  app.doc.open(farmOf(['__']))
  expect(useDisplayStore().bestSpots).toBe(false)

  openWindow(undefined, app.desktop)
  await settled()
  expect(useDisplayStore()).toMatchObject({ heatmapId: 'boost', grid: false, themeSource: 'dark' })
})

test('a heatmap that this version lacks shows the crops', async () => {
  const desktop = fakeBridge()
  desktop.viewSettings = { heatmapId: 'moonlight' }
  openWindow(undefined, desktop)
  await settled()
  expect(useDisplayStore().heatmapId).toBe('none')
})

test('the view stays fitted until it is moved, and some of the map stays in sight', () => {
  openWindow(farmOf(fieldOf(50, 50)))
  const viewport = useViewportStore()
  viewport.resize({ width: 904, height: 904 })
  expect(viewport.zoomLevel).toBe(1)
  viewport.pan(-5000, 0)
  viewport.resize({ width: 500, height: 500 })
  expect([viewport.zoomLevel, viewport.view.left + 50 * 16]).toEqual([1, 52])
})

test('a building that a run puts beside the fields is brought clear of the legend', async () => {
  const app = openWindow(farmOf([...fieldOf(20, 20), ...fieldOf(20, 20, '_')]))
  const viewport = useViewportStore()
  viewport.resize({ width: 600, height: 600 })
  viewport.setLegendHeight(100)
  const depth = () => centreOf(viewport.view, { x: 9, y: 30 }).top
  expect(depth()).toBeGreaterThan(500)
  await app.act('plan.optimize')
  await app.attempt(() => app.desktop.run.finish([sprinkler(9, 30)]))
  expect(depth()).toBeLessThan(484)
})
