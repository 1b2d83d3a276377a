import { brush } from './brush'
import { ellipse } from './ellipse'
import { eraser } from './eraser'
import { eyedropper } from './eyedropper'
import { fill } from './fill'
import { line } from './line'
import { place } from './place'
import { pointer } from './pointer'
import { rectangle } from './rectangle'
import { select } from './select'
import type { Tool } from './tool'

export const tools: readonly Tool[] = [
  pointer,
  place,
  select,
  eyedropper,
  eraser,
  brush,
  line,
  rectangle,
  ellipse,
  fill,
]
