export const lights = ['daylight', 'roofed', 'constant', 'dark'] as const

/** `roofed` is lit as the conditions' `underRoof` says, since a save does not tell. */
export type Light = (typeof lights)[number]
export type Lighting = Exclude<Light, 'roofed'>

/** What one tile holds. Terrain, obstacle and crop are ids in the project's game data. */
export interface Tile {
  readonly terrain: string
  readonly obstacle?: string
  readonly crop?: string
  readonly light: Light
  /** The name of the growing zone in the game. */
  readonly zone?: string
  /** The player wants nothing built here. */
  readonly protected: boolean
  readonly target: boolean
}

export const openGround: Tile = {
  terrain: 'Soil',
  light: 'daylight',
  protected: false,
  target: false,
}

export const riceField: Tile = { ...openGround, crop: 'Plant_Rice' }

/** Equal for tiles that hold the same. */
export function tileKey(tile: Tile): string {
  const { terrain, obstacle, crop, light, zone, target } = tile
  return JSON.stringify([terrain, obstacle, crop, light, zone, tile.protected, target])
}
