export const lights = ['daylight', 'roofed', 'constant', 'dark'] as const

/** `roofed` is lit as the conditions' `underRoof` says, since a save does not tell. */
export type Light = (typeof lights)[number]
export type Lighting = Exclude<Light, 'roofed'>

/** What painting changes. Terrain, obstacle and crop are ids in the project's game data. */
export interface TileContents {
  readonly terrain: string
  readonly obstacle?: string
  readonly crop?: string
  readonly light: Light
}

/** A switch passes power on, but no building draws from it. */
export const powerRoles = ['transmitter', 'switch'] as const
export type PowerRole = (typeof powerRoles)[number]

/** The tile by which the game places a building, and how that is turned. */
export interface Anchor {
  readonly obstacle: string
  /** Quarter turns clockwise from north; none if absent. */
  readonly rotation?: number
}

/** What a save says of a tile, and no edit changes. A flag that is false is absent. */
export interface SavedFacts {
  /** Too near the edge of the game's map to build on. */
  readonly noBuildEdge?: boolean
  /** Too near it for a growing zone. */
  readonly noZoneEdge?: boolean
  readonly polluted?: boolean
  /** Its part in the colony's power network. */
  readonly power?: PowerRole
  /** By it, an obstacle is laid again when its size is corrected. */
  readonly anchor?: Anchor
  /** The crop that such a correction has covered. */
  readonly coveredCrop?: string
  /** What the save had here, once the player has painted over it. */
  readonly original?: TileContents
}

export interface Tile extends TileContents {
  /** The name of the growing zone in the game. */
  readonly zone?: string
  /** In the game its zone or planter is not sown again, or is switched off. */
  readonly sowingOff?: boolean
  /** Its crop is not counted. */
  readonly leftOut?: boolean
  /** The player wants nothing built here. */
  readonly protected: boolean
  readonly target: boolean
  /** Only on a map from a save, where the game's rules hold. */
  readonly saved?: SavedFacts
}

export const openGround: Tile = {
  terrain: 'Soil',
  light: 'daylight',
  protected: false,
  target: false,
}

export const riceField: Tile = { ...openGround, crop: 'Plant_Rice' }

function contentsKey({ terrain, obstacle, crop, light }: TileContents): string {
  return JSON.stringify([terrain, obstacle, crop, light])
}

/** Equal for tiles that hold the same. */
export function tileKey(tile: Tile): string {
  const { zone, saved } = tile
  const flags = [tile.sowingOff, tile.leftOut, tile.protected, tile.target]
  const facts = saved && [
    [saved.noBuildEdge, saved.noZoneEdge, saved.polluted].map(Boolean),
    saved.power,
    saved.anchor && [saved.anchor.obstacle, saved.anchor.rotation],
    saved.coveredCrop,
    saved.original && contentsKey(saved.original),
  ]
  return contentsKey(tile) + JSON.stringify([zone, flags.map(Boolean), facts])
}

function contentsOf({ terrain, obstacle, crop, light }: TileContents): TileContents {
  return { terrain, light, ...(obstacle && { obstacle }), ...(crop && { crop }) }
}

/**
 * What a tile becomes when the player puts another in its place. The save's facts stay where they
 * are, along with what it had there, by which a later save tells the player's work from the game's.
 */
export function paintedOver(before: Tile, after: Tile): Tile {
  const { saved: _, ...painted } = after
  if (!before.saved) return painted
  const { original = contentsOf(before), ...facts } = before.saved
  const isAsSaved = contentsKey(original) === contentsKey(after)
  return { ...painted, saved: isAsSaved ? facts : { ...facts, original } }
}
