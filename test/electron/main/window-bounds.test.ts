import { fc, test } from '@fast-check/vitest'
import { expect } from 'vitest'
import { boundsOnScreen } from '../../../electron/main/window-bounds'

const first = { x: 0, y: 30, width: 1920, height: 1050 }
const second = { x: -1600, y: 0, width: 1600, height: 900 }

test('a first window has the usual size, in the middle', () => {
  expect(boundsOnScreen(undefined, [first])).toEqual({ x: 280, y: 125, width: 1360, height: 860 })
})

test('a window comes back to its place on a second screen', () => {
  const last = { x: -1500, y: 40, width: 1100, height: 720 }
  expect(boundsOnScreen(last, [first, second])).toEqual(last)
  expect(boundsOnScreen(last, [first])).toEqual({ ...last, x: 410, y: 195 })
})

test('on a screen that is too small, the top left corner stays in view', () => {
  const small = { x: 0, y: 20, width: 800, height: 500 }
  expect(boundsOnScreen(undefined, [small])).toEqual({ x: 0, y: 20, width: 1024, height: 600 })
})

test('the window fits a 1080p laptop at 150%', () => {
  const laptop = { x: 0, y: 0, width: 1280, height: 672 }
  expect(boundsOnScreen(undefined, [laptop])).toEqual(laptop)
})

const pixels = fc.integer({ min: -5000, max: 5000 })

test.prop([fc.record({ x: pixels, y: pixels, width: pixels, height: pixels })])(
  'whatever was remembered, the window lies wholly on one screen',
  (last) => {
    const { x, y, width, height } = boundsOnScreen(last, [first, second])
    const screen = x < 0 ? second : first
    expect(width).toBeGreaterThanOrEqual(1024)
    expect(height).toBeGreaterThanOrEqual(600)
    expect(x).toBeGreaterThanOrEqual(screen.x)
    expect(y).toBeGreaterThanOrEqual(screen.y)
    expect(x + width).toBeLessThanOrEqual(screen.x + screen.width)
    expect(y + height).toBeLessThanOrEqual(screen.y + screen.height)
  },
)
