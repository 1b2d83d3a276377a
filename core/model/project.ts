import type { Point, Size } from '../base/geometry'
import { starterGameData } from '../game/built-in'
import { defaultConditions } from './conditions'
import type { FarmMap, GamePoint } from './farm-map'
import { defaultGoal, type Goal } from './goal'
import type { Placement } from './placement'
import type { Problem } from './problem'
import type { Rules } from './traits'

/** Keyed by the ids in the solvers' table of settings. One that is absent takes its default. */
export type SolverSettings = Readonly<Record<string, number | string | boolean>>

/** The run that made a design. */
export interface RunRecord {
  readonly goal: Goal
  /** With the solver and the seed that were used. */
  readonly settings: SolverSettings
  readonly score: number
  readonly bound: number | null
  readonly optimal: boolean
  readonly stop: string
  readonly evaluations: number
  readonly seconds: number
  /** Of the problem that was solved: the bound holds only while it is the same. */
  readonly fingerprint: string
}

/** A whole plan for a map: what the player wants, and buildings of every kind. */
export interface Design {
  readonly name: string
  readonly goal: Goal
  readonly placements: readonly Placement[]
  /** The player has placed or moved something in it, so no run may overwrite it. */
  readonly byHand: boolean
  readonly run?: RunRecord
  /** New conduit from the colony's network to the new buildings. Absent where none is asked for. */
  readonly conduits?: readonly Point[]
}

/** The save that the map came from. Places are in the game's coordinates, which outlast a crop. */
export interface Colony {
  readonly gameVersion: string
  readonly modIds: readonly string[]
  readonly modSteamIds: readonly string[]
  readonly modNames: readonly string[]
  /** The game's whole map. */
  readonly mapSize?: Size
  /** In orbit or on a pocket map, where building may go up to the edge. */
  readonly buildsToEdge?: boolean
  /** Those on this map, and the tile of the one who stands nearest to the others. */
  readonly colonists?: { readonly count: number; readonly home: GamePoint }
  /** The planet's, by which another colony's save is told apart. */
  readonly seed?: string
  /** Its position among the save's maps. */
  readonly mapIndex?: number
  /** As the save has them, whatever a design does with them. These are counted as a design's are. */
  readonly buildings?: readonly Placement[]
}

/** Never changed in place: an edit makes a new project that shares the rest. */
export interface Project extends Rules {
  readonly name: string
  readonly map: FarmMap

  readonly settings: SolverSettings
  /** At least one. */
  readonly designs: readonly Design[]
  /** The index in `designs` of the one on screen. */
  readonly activeDesign: number
  readonly colony?: Colony
}

export function newProject(
  name: string,
  map: FarmMap,
  placements: readonly Placement[] = [],
): Project {
  return {
    name,
    map,
    gameData: starterGameData(),
    conditions: defaultConditions,
    settings: {},
    designs: [{ name: 'Design 1', goal: defaultGoal, placements, byHand: false }],
    activeDesign: 0,
  }
}

export function problemOf(project: Project, design = project.activeDesign): Problem {
  const { map, gameData, conditions } = project
  const { goal, placements } = project.designs[design]
  return { map, gameData, conditions, goal, placements }
}

/** Those of the active design. */
export function conduitsOf({ designs, activeDesign }: Project): readonly Point[] {
  return designs[activeDesign].conduits ?? []
}
