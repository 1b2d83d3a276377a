import type { Rectangle } from 'electron'

const defaultSize = { width: 1360, height: 860 }
/** A 1080p screen at 150% has 720 pixels, less the taskbar. */
export const minimumSize = { width: 1024, height: 600 }

function overlap(a: Rectangle, b: Rectangle): number {
  const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)
  const down = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y)
  return Math.max(across, 0) * Math.max(down, 0)
}

/** The least wins, so that on a small screen the title bar stays in reach. */
function clamp(value: number, least: number, most: number): number {
  return Math.round(Math.max(least, Math.min(value, most)))
}

/**
 * Where the window was, moved wholly onto the screen that holds most of it. If that screen is
 * gone, the middle of the first.
 */
export function boundsOnScreen(last: Rectangle | undefined, screens: Rectangle[]): Rectangle {
  const shared = screens.map((screen) => (last ? overlap(last, screen) : 0))
  const most = Math.max(...shared)
  const screen = screens[shared.indexOf(most)]
  const width = clamp((last ?? defaultSize).width, minimumSize.width, screen.width)
  const height = clamp((last ?? defaultSize).height, minimumSize.height, screen.height)
  const [spareX, spareY] = [screen.width - width, screen.height - height]
  const { x, y } = last && most > 0 ? last : { x: screen.x + spareX / 2, y: screen.y + spareY / 2 }
  return {
    x: clamp(x, screen.x, screen.x + spareX),
    y: clamp(y, screen.y, screen.y + spareY),
    width,
    height,
  }
}
