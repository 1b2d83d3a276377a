import { formatSize } from '#core/base/format'
import { areaBetween, grown, type Area, type Point } from '#core/base/geometry'
import { builtInGameData } from '#core/game/built-in'
import { withDefsFrom } from '#core/game/game-data'
import { repainted } from '#core/model/farm-map'
import { perimeter, rectangle } from '#core/model/shapes'
import type { Tile } from '#core/model/tile'
import { TileSet, type Span } from '#core/model/tile-set'
import { House } from '@lucide/vue'
import { withObstacle } from './paints'
import type { Editor, Side, Tool } from './tool'

export const roomTool: Tool = {
  id: 'room',
  label: 'Room',
  key: 'K',
  icon: House,
  hint: 'Drag from corner to corner of its walls.',
  options: ['room'],
  begin(editor, start) {
    let area = areaBetween(start, start)
    return {
      moveTo(tile) {
        area = areaBetween(start, tile)
        const tiles = new TileSet(editor.project.map).addAll(perimeter(area))
        const inside = insideOf(area)
        const text = formatSize(area) + (inside ? `, ${formatSize(inside)} inside` : '')
        return { stroke: { tiles, colour: editor.theme.obstacles.wall }, measure: { area, text } }
      },
      finish: () => build(editor, area),
    }
  },
}

function insideOf(area: Area): Area | undefined {
  return area.width > 2 && area.height > 2 ? grown(area, -1) : undefined
}

function middleOfSide({ x, y, width, height }: Area, side: Side): Point {
  const middle = { x: x + Math.floor(width / 2), y: y + Math.floor(height / 2) }
  return {
    north: { ...middle, y },
    east: { ...middle, x: x + width - 1 },
    south: { ...middle, y: y + height - 1 },
    west: { ...middle, x },
  }[side]
}

function build(editor: Editor, area: Area): void {
  const inside = insideOf(area)
  if (!inside) {
    editor.tell('A room needs at least 3 × 3 tiles, its walls included.')
    return
  }
  const { door, hasRoof, settings } = editor.palette
  let { map } = editor.project
  let { gameData } = settings
  const paint = (spans: Span[], change: (tile: Tile) => Tile): void => {
    map = repainted(map, new TileSet(map).addAll(spans).indexes(), change)
  }
  paint(perimeter(area), (tile) => withObstacle(tile, 'Wall'))
  // Dark, since nothing lights a new room until a lamp is placed in it.
  if (hasRoof) paint(rectangle(inside), (tile) => ({ ...tile, light: 'dark' }))
  if (door !== 'none') {
    const obstacles = builtInGameData().obstacles.filter(({ id }) => id === 'Door')
    gameData = withDefsFrom(gameData, { ...gameData, obstacles })
    const site = { ...middleOfSide(area, door), width: 1, height: 1 }
    paint(rectangle(site), (tile) => withObstacle(tile, 'Door'))
  }
  editor.paint('Room', { map, gameData })
}
