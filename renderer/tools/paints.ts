import type { Crop, Terrain } from '#core/game/defs'
import { lights, openGround, type Light, type Tile } from '#core/model/tile'
import { traitsOf, type Rules } from '#core/model/traits'
import type { Theme } from '#core/picture/theme'
import { cropColour, terrainColour } from '#core/picture/tile-colours'

export interface Planting extends Rules {
  readonly crop: Crop
  /** None keeps the soil that is there. */
  readonly soil: Terrain | undefined
  readonly light: Light
}

/** What the player has chosen to put on the map. */
export interface Palette {
  readonly paint: Paint
  readonly planting: Planting
  readonly brushSize: number
  readonly building: string
  /** Chooses a paint, with the settings that would make a tile again. */
  takeUp(paint: Paint, tile: Tile): void
}

export interface Paint {
  readonly id: string
  readonly label: string
  colour(theme: Theme, planting: Planting): string
  apply(tile: Tile, planting: Planting): Tile
  /** For a mark that lies over the ground: takes off the mark alone. */
  erase?(tile: Tile): Tile
  /** Whether the eyedropper finds this paint on a tile. */
  isOn(tile: Tile, rules: Rules): boolean
}

function bare({ terrain, light, target, ...rest }: Tile): Tile {
  return { terrain, light, target, protected: rest.protected }
}

/** The chosen soil, or else the tile's own if it will do, or else plain soil. */
function soilFor(tile: Tile, planting: Planting, willDo: (own: Terrain) => boolean): string {
  const own = traitsOf(planting, tile).terrain
  return planting.soil?.id ?? (willDo(own) ? own.id : openGround.terrain)
}

function obstacle(id: string, look: 'wall' | 'rock'): Paint {
  return {
    id: look,
    label: id,
    colour: (theme) => theme.obstacles[look],
    apply: (tile) => ({ ...openGround, terrain: tile.terrain, light: tile.light, obstacle: id }),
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
  colour: (_, planting) => cropColour(planting.gameData.crops, planting.crop),
  apply: (tile, planting) => ({
    ...bare(tile),
    zone: tile.zone,
    crop: planting.crop.id,
    terrain: soilFor(tile, planting, ({ fertility }) => fertility >= planting.crop.fertilityMin),
    light: planting.light,
  }),
  isOn: (tile) => tile.crop !== undefined,
}

export const ground: Paint = {
  id: 'ground',
  label: 'Open ground',
  colour: (theme, { soil }) => (soil ? terrainColour(theme, soil) : theme.terrains.soil),
  apply: (tile, planting) => ({
    ...bare(tile),
    terrain: soilFor(tile, planting, ({ buildable }) => buildable),
  }),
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

export const lightLabels: Record<Light, string> = {
  daylight: 'Daylight',
  roofed: 'Under a roof',
  constant: '24-hour light',
  dark: 'Dark',
}

export const lightChoices = lights.map((id) => ({ id, label: lightLabels[id] }))
