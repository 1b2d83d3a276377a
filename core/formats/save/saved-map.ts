import type { GamePoint } from '../../model/farm-map'

/** Under a map. Each may also be stored with `Deflate` after its name. */
export const gridPaths = {
  top: 'terrainGrid/topGrid',
  under: 'terrainGrid/underGrid',
  foundation: 'terrainGrid/foundationGrid',
  temporary: 'terrainGrid/tempGrid',
  rock: 'compressedThingMap',
  roof: 'roofGrid/roofs',
  fog: 'fogGrid/fogGrid',
  pollution: 'pollutionGrid/grid/arr',
} as const

export type GridName = keyof typeof gridPaths

export interface SavedGrid {
  readonly base64: string
  readonly deflated: boolean
}

export interface SavedThing {
  className: string
  def: string
  id?: string
  /** Its owner, such as `Faction_11`. */
  faction?: string
  position?: GamePoint
  /** Quarter turns clockwise from north. */
  rotation: number
  /** What a planter grows. */
  plant?: string
  sowingOff?: boolean
  switchedOff?: boolean
  /** For an order to move a building, that building's id. */
  moves?: string
  /** The settings of a building whose reach can be changed. */
  powerForRange?: number
  rangeType?: number
  rangeRotation?: number
  /** What kind of creature it is. */
  pawnKind?: string
  /** It has a life story, as only people do. */
  hasStory?: boolean
  /** It has a field that only items, plants and creatures have. */
  isLoose: boolean
  /** It has an owner or hit points. */
  isSolid: boolean
}

export interface SavedZone {
  className: string
  label: string
  plant?: string
  sowingOff?: boolean
  readonly cells: GamePoint[]
}

/** One map as the save words it, filled in while it streams past. */
export interface SavedMap {
  size?: GamePoint
  /** The settlement on the world map that it belongs to. */
  parent?: string
  isPocketMap?: boolean
  /** The player's, if the save names it. */
  readonly faction?: string
  readonly grids: Partial<Record<GridName, SavedGrid>>
  /** Buildings only. */
  readonly things: SavedThing[]
  /** Where each colonist stands. */
  readonly colonists: GamePoint[]
  /** Growing zones only. */
  readonly zones: SavedZone[]
}

/** Reads "(12, 0, 34)", whose middle number is the height above the ground. */
export function parseGamePoint(text: string): GamePoint | undefined {
  const parts = /^\(\s*(-?\d+)\s*,\s*-?\d+\s*,\s*(-?\d+)\s*\)$/.exec(text)
  return parts ? { x: Number(parts[1]), z: Number(parts[2]) } : undefined
}
