import { placeTool, pointerTool } from './building-tools'
import { drawingTools } from './drawing-tools'
import { farmAreaTool } from './farm-area-tool'
import { roomTool } from './room-tool'
import { selectTool } from './select-tool'
import type { Tool } from './tool'

/** In the order of their buttons. The panel, the keys and the sheet of shortcuts follow from it. */
export const tools: readonly Tool[] = [
  pointerTool,
  placeTool,
  selectTool,
  ...drawingTools,
  roomTool,
  farmAreaTool,
]
