import type { GamePoint } from '../../model/farm-map'

/** Under a map. Each may also be stored with `Deflate` after its name. */
export const gridPaths = {
  top: 'terrainGrid/topGrid',
  under: 'terrainGrid/underGrid',
  foundation: 'terrainGrid/foundationGrid',
  rock: 'compressedThingMap',
  roof: 'roofGrid/roofs',
  fog: 'fogGrid/fogGrid',
} as const

export type GridName = keyof typeof gridPaths

export interface SavedGrid {
  readonly base64: string
  readonly deflated: boolean
}

export interface SavedThing {
  className: string
  def: string
  position?: GamePoint
  /** Quarter turns clockwise from north. */
  rotation: number
  /** What a basin grows. */
  plant?: string
  /** It has a field that only items, plants and creatures have. */
  isLoose: boolean
  /** It has an owner or hit points. */
  isSolid: boolean
}

export interface SavedZone {
  className: string
  label: string
  plant?: string
  readonly cells: GamePoint[]
}

/** One map as the save words it, filled in while it streams past. */
export interface SavedMap {
  size?: GamePoint
  /** The settlement on the world map that it belongs to. */
  parent?: string
  readonly grids: Partial<Record<GridName, SavedGrid>>
  /** Buildings only. */
  readonly things: SavedThing[]
  /** Growing zones only. */
  readonly zones: SavedZone[]
}

/** Reads "(12, 0, 34)", whose middle number is the height above the ground. */
export function parseGamePoint(text: string): GamePoint | undefined {
  const parts = /^\(\s*(-?\d+)\s*,\s*-?\d+\s*,\s*(-?\d+)\s*\)$/.exec(text)
  return parts ? { x: Number(parts[1]), z: Number(parts[2]) } : undefined
}
