import { Option } from 'commander'
import { defaultBuilding } from '../game/buildings'
import { buildingOf, corrected } from '../game/game-data'
import { withDesignChanged } from '../model/designs'
import { problemOf, type Project } from '../model/project'
import { lights, openGround, type Lighting } from '../model/tile'
import type { GoalFlags } from './goal-flags'
import { checkRange, cropNamed, numberOption } from './options'

const RICHEST = 100

export interface TextMapFlags {
  readonly crop?: string
  readonly fertility?: number
  readonly light?: Lighting
}

export function textMapOptions(): Option[] {
  const lightings = lights.filter((light) => light !== 'roofed')
  return [
    new Option('--crop <crop>', "a text map's crop, and that of new basins (default: rice)"),
    numberOption('--fertility <number>', "a text map's soil (default: 1)"),
    new Option('--light <light>', "a text map's light (default: daylight)").choices(lightings),
  ]
}

/** Fills in what a text map cannot say: its crop, soil and light, and which sprinkler `S` is. */
export function withTextMapFlags(project: Project, flags: TextMapFlags & GoalFlags): Project {
  const { map, gameData, placements } = problemOf(project)
  const { crop: cropName = 'rice', fertility = 1, light = 'daylight' } = flags
  checkRange('fertility', fertility, { least: 0, most: RICHEST }, '')
  const crop = cropNamed(gameData, cropName).id
  const legend = map.legend.map((tile) => ({ ...tile, light, ...(tile.crop && { crop }) }))
  const terrains = gameData.terrains.map((row) =>
    row.id === openGround.terrain && fertility !== row.fertility
      ? corrected(row, { fertility })
      : row,
  )
  const chosen = buildingOf(gameData, flags.building ?? defaultBuilding)
  const building = chosen.family === 'sprinkler' ? chosen.id : defaultBuilding
  return {
    ...withDesignChanged(project, 0, {
      placements: placements.map((one) => ({ ...one, building })),
    }),
    map: { ...map, legend },
    gameData: { ...gameData, terrains },
  }
}
