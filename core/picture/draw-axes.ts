import type { FarmMap } from '../model/farm-map'
import { fontOf, type Context2D } from './surface'
import type { Theme } from './theme'
import { centreOf, visibleArea, type View } from './view'

export const axisRoom = { left: 32, top: 20 } as const

const STEPS = [1, 2, 5, 10, 20, 50, 100, 200, 500]
const LEAST_GAP = 42
const TICK = 4

/** Numbers the view's top and left edges, from outside it: in game coordinates if there are any. */
export function drawAxes(context: Context2D, map: FarmMap, view: View, theme: Theme): void {
  const area = visibleArea(view, map)
  const step = STEPS.find((tiles) => tiles * view.scale >= LEAST_GAP) ?? 1000
  context.font = fontOf(10)
  context.fillStyle = theme.faintInk
  context.textBaseline = 'middle'

  context.textAlign = 'center'
  for (let x = area.x; x < area.x + area.width; x++) {
    const number = (map.origin?.x ?? 0) + x
    const { left } = centreOf(view, { x, y: 0 })
    if (number % step !== 0 || left < 0 || left > view.width) continue
    context.fillRect(Math.floor(left), -TICK, 1, TICK)
    context.fillText(`${number}`, left, -TICK - 7)
  }

  context.textAlign = 'right'
  for (let y = area.y; y < area.y + area.height; y++) {
    const number = map.origin ? map.origin.z - y : y
    const { top } = centreOf(view, { x: 0, y })
    if (number % step !== 0 || top < 0 || top > view.height) continue
    context.fillRect(-TICK, Math.floor(top), TICK, 1)
    context.fillText(`${number}`, -TICK - 3, top + 0.5)
  }
}
