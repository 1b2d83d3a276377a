import type { Size } from '../base/geometry'
import type { Group } from '../report/into-game'
import { drawMap } from './draw-map'
import type { Scene } from './scene'
import type { Context2D } from './surface'
import { strokeWith } from './tracing'
import { boxOf, viewFitting } from './view'

const MOST_SCALE = 26

/** A group of buildings and its landmark, on a grid to count along. It is too narrow for names. */
export function drawCloseUp(context: Context2D, scene: Scene, group: Group, size: Size): void {
  const view = viewFitting(group.area, size, 0, MOST_SCALE)
  drawMap(context, scene, view, { grid: true, rings: false, numbers: false })
  if (!group.landmark) return
  context.beginPath()
  context.rect(...boxOf(view, { ...group.landmark, width: 1, height: 1 }))
  strokeWith(context, '#ffffff', 4.5)
  strokeWith(context, scene.theme.alarm, 2)
}
