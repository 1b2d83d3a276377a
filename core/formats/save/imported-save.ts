import type { Project } from '../../model/project'

export interface ImportedMap {
  /** The whole map, with the game's sprinklers, lamps and cultivators pinned in its one design. */
  readonly project: Project
  readonly zones: number
  readonly zoneTiles: number
  /** What only the save could tell, a sentence each. `assumptionsIn` words the project's guesses. */
  readonly warnings: readonly string[]
}

/** How the reading of an installed game went. */
export interface GameReading {
  /** The names of the save's mods that were read, the game and its expansions among them. */
  readonly modsRead: readonly string[]
  readonly missingMods: readonly string[]
  /** What was left out, a sentence each. None holds a path from outside a mod. */
  readonly notes: readonly string[]
}

export interface ImportedSave {
  readonly gameVersion: string
  /** At least one. */
  readonly maps: readonly ImportedMap[]
  /** The index in `maps` of the one that was in view. */
  readonly currentMap: number
  /** Absent if no installed game was read. */
  readonly game?: GameReading
}
