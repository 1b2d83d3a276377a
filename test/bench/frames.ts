import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { countryside } from './cases'
import { median, quantile, rounded, table } from './measuring'

const FRAMES = 60

/** A map with a pinned sprinkler on every 25th tile each way that holds a crop. */
const wateredMap = (side) =>
  countryside(side, 0.75)
    .map((row, y) =>
      y % 25 === 12
        ? row.replace(/(.{12})\.(.{12})|.{25}/g, (all, left, right) =>
            left ? `${left}S${right}` : all,
          )
        : row,
    )
    .join('\n')

/** Script time in the real window with no GPU, by Chromium's own count. */
export async function frames({ prepareApp }) {
  const launchApp = prepareApp()
  const folder = mkdtempSync(join(tmpdir(), 'furrow-bench-'))
  const row = table('Map', 'Action', 'Median', '95th percentile')
  for (const side of [250, 1000]) {
    const path = join(folder, 'map.txt')
    writeFileSync(path, wateredMap(side))
    const app = await launchApp({ args: ['--disable-gpu', path] })
    try {
      await app.resize(1440, 900)
      await measure(app.page, (action, times) => {
        const cells = [median(times), quantile(times, 0.95)].map((ms) => `${rounded(ms, 1)} ms`)
        row(`${side} × ${side}`, action, ...cells)
      })
    } finally {
      await app.close()
    }
  }
  rmSync(folder, { recursive: true })
}

async function measure(page, report) {
  const { mouse, keyboard } = page
  const box = await page.getByRole('application', { name: 'Map' }).boundingBox()
  const around = (turn) => [
    box.x + box.width / 2 + 150 * Math.cos(turn / 9),
    box.y + box.height / 2 + 150 * Math.sin(turn / 7),
  ]
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable')
  const scriptTime = async () => {
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))))
    const { metrics } = await session.send('Performance.getMetrics')
    return 1000 * metrics.find(({ name }) => name === 'ScriptDuration').value
  }
  const timed = async (action, act, count = FRAMES) => {
    const times = []
    for (let turn = 0, before = await scriptTime(); turn < count; turn++) {
      await act(turn)
      const after = await scriptTime()
      times.push(after - before)
      before = after
    }
    report(action, times)
  }
  const dragging = async (action, button) => {
    await mouse.move(...around(0))
    await mouse.down({ button })
    await timed(action, (turn) => mouse.move(...around(turn)))
    await mouse.up({ button })
  }

  await dragging('Pan, whole map', 'middle')
  await timed('Zoom, in and out', (turn) => mouse.wheel(0, turn < FRAMES * 0.6 ? -70 : 70))
  await dragging('Pan, close up', 'middle')
  await keyboard.press('ControlOrMeta+0')
  await keyboard.press('b')
  await dragging('Paint', 'left')
  await timed(
    'Rescore after a stroke',
    (turn) => keyboard.press(turn % 2 ? 'ControlOrMeta+y' : 'ControlOrMeta+z'),
    20,
  )
  await page.getByRole('button', { name: 'Optimize', exact: true }).click()
  await dragging('Pan during a run', 'middle')
}
