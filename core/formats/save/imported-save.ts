import type { Project } from '../../model/project'

export interface ImportedMap {
  /** The whole map, with the game's sprinklers, lamps and cultivators pinned in its one design. */
  readonly project: Project
  readonly zones: number
  readonly zoneTiles: number
  /** What only the save could tell, a sentence each. `assumptionsIn` words the project's guesses. */
  readonly warnings: readonly string[]
}

export interface ImportedSave {
  readonly gameVersion: string
  /** At least one. */
  readonly maps: readonly ImportedMap[]
  /** The index in `maps` of the one that was in view. */
  readonly currentMap: number
}
