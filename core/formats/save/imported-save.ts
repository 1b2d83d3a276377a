import type { Project } from '../../model/project'

export interface ImportedMap {
  /** The whole map, with the game's sprinklers, lamps and cultivators pinned in its one design. */
  readonly project: Project
  readonly zones: number
  readonly zoneTiles: number
  /** What was assumed, a sentence each. The game data marks those kinds as `assumed`. */
  readonly warnings: readonly string[]
}

export interface ImportedSave {
  readonly gameVersion: string
  /** At least one. */
  readonly maps: readonly ImportedMap[]
  /** The index in `maps` of the one that was in view. */
  readonly currentMap: number
}
