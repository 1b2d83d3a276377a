import buildings from './data/buildings.json'
import crops from './data/crops.json'
import materials from './data/materials.json'
import obstacles from './data/obstacles.json'
import palette from './data/palette.json'
import terrains from './data/terrains.json'
import type { GameData } from './game-data'
import { gameDataSchema } from './game-data-schema'

// Each is validated when it is first asked for, which a search thread never does.
let whole: GameData | undefined
let starter: GameData | undefined

/** RimWorld 1.6, its expansions and Project RimFactory: all that a save may name. */
export function builtInGameData(): GameData {
  return (whole ??= gameDataSchema.parse({ terrains, obstacles, crops, buildings, materials }))
}

/** What every project has: all crops and buildings, and the few kinds of ground to paint with. */
export function starterGameData(): GameData {
  return (starter ??= gameDataSchema.parse({ ...palette, crops, buildings, materials }))
}
