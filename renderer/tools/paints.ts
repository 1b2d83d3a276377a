import type { Crop, Terrain } from '#core/game/defs'
import { canGrowIn } from '#core/game/map-rules'
import { lights, openGround, type Light, type Tile } from '#core/model/tile'
import { traitsOf, type Rules } from '#core/model/traits'
import { cropColour } from '#core/picture/crop-colours'
import type { Theme } from '#core/picture/theme'
import { terrainColour } from '#core/picture/tile-colours'

export const lightLabels: Record<Light, string> = {
  daylight: 'Daylight',
  roofed: 'Under a roof',
  constant: '24-hour light',
  dark: 'Dark',
}

export const lightChoices = lights.map((id) => ({ id, label: lightLabels[id] }))

/** One paint's settings. A soil or light that is absent keeps what the tile has. */
export interface PaintSettings extends Rules {
  readonly crop: Crop
  readonly soil?: Terrain
  readonly light?: Light
}

export interface Paint {
  readonly id: string
  readonly label: string
  /** Those that the panel offers for it. */
  readonly settings?: readonly ('crop' | 'soil' | 'light')[]
  colour(theme: Theme, settings: PaintSettings): string
  apply(tile: Tile, settings: PaintSettings): Tile
  /** For a mark that lies over the ground: takes off the mark alone. */
  erase?(tile: Tile): Tile
  /** Whether the eyedropper finds this paint on a tile. */
  isOn(tile: Tile, rules: Rules): boolean
}

/** With nothing sown or built on it, on the chosen soil, or its own if that will do. */
function bare(tile: Tile, settings: PaintSettings, willDo: (own: Terrain) => boolean): Tile {
  const own = traitsOf(settings, tile).terrain
  return {
    terrain: settings.soil?.id ?? (willDo(own) ? own.id : openGround.terrain),
    light: settings.light ?? tile.light,
    protected: tile.protected,
    target: tile.target,
  }
}

export function withObstacle({ terrain, light }: Tile, obstacle: string): Tile {
  return { ...openGround, terrain, light, obstacle }
}

function obstacle(id: string, look: 'wall' | 'rock'): Paint {
  return {
    id: look,
    label: id,
    colour: (theme) => theme.obstacles[look],
    apply: (tile) => withObstacle(tile, id),
    isOn: (tile, rules) => traitsOf(rules, tile).obstacle?.look === look,
  }
}

function mark(id: 'protected' | 'target', label: string, colour: Paint['colour']): Paint {
  return {
    id,
    label,
    colour,
    apply: (tile) => ({ ...tile, [id]: true }),
    erase: (tile) => ({ ...tile, [id]: false }),
    isOn: (tile) => tile[id],
  }
}

const crop: Paint = {
  id: 'crop',
  label: 'Crop',
  settings: ['crop', 'soil', 'light'],
  colour: (_, settings) => cropColour(settings.gameData.crops, settings.crop),
  apply: (tile, settings) => ({
    ...bare(tile, settings, ({ fertility }) => canGrowIn(settings.crop, fertility)),
    zone: tile.zone,
    crop: settings.crop.id,
  }),
  isOn: (tile) => tile.crop !== undefined,
}

export const ground: Paint = {
  id: 'ground',
  label: 'Open ground',
  settings: ['soil', 'light'],
  colour: (theme, { soil }) => (soil ? terrainColour(theme, soil) : theme.terrains.soil),
  apply: (tile, settings) => bare(tile, settings, ({ buildable }) => buildable),
  isOn: () => true,
}

const water: Paint = {
  id: 'water',
  label: 'Water',
  colour: (theme) => theme.terrains.water,
  apply: () => ({ ...openGround, terrain: 'WaterDeep' }),
  isOn: (tile, rules) => traitsOf(rules, tile).terrain.look === 'water',
}

/** In the order of their number keys. Where several are on a tile, the eyedropper takes the last. */
export const paints: readonly Paint[] = [
  ground,
  crop,
  water,
  obstacle('Wall', 'wall'),
  obstacle('Rock', 'rock'),
  mark('protected', 'Protected', (theme) => theme.faintInk),
  mark('target', 'Target', (theme) => theme.target),
]
