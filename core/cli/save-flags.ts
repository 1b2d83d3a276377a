import { Option } from 'commander'
import { plural } from '../base/format'
import { InputError } from '../base/input-error'
import { inFile } from '../formats/refusals'
import { plantFertileSoil } from '../model/fertile-soil'
import type { ImportedMap, ImportedSave } from '../formats/save/imported-save'
import type { Project } from '../model/project'
import { importSaveFile } from '../node/read-input'
import { cropNamed } from './crop-names'
import { numberOption } from './flag-values'
import { withProgress } from './terminal'

export interface SaveFlags {
  readonly map?: number
  readonly plant?: string
}

export interface ChosenColony extends ImportedMap {
  readonly save: ImportedSave
  /** The warnings, after anything else that the player should know. */
  readonly notes: readonly string[]
}

export function saveOptions(): Option[] {
  return [
    numberOption('--map <index>', "a save's map, from 0 (default: the one in view)"),
    new Option('--plant <crop>', "sow a save's open, fertile soil with this crop"),
  ]
}

export async function readColony(path: string, flags: SaveFlags): Promise<ChosenColony> {
  const save = await withProgress((show) =>
    importSaveFile(path, { onProgress: (fraction) => show(fraction, `reading ${path}`) }),
  )
  const { map = save.currentMap, plant } = flags
  const maps = plural(save.maps.length, 'map')
  if (!(map in save.maps)) {
    throw new InputError(`${path}: there is no map ${map}. The save has ${maps}, counted from 0.`)
  }
  const chosen = save.maps[map]
  const planted = (crop: string): Project =>
    plantFertileSoil(chosen.project, cropNamed(chosen.project.gameData, crop).id)
  const project = plant === undefined ? chosen.project : inFile(path, () => planted(plant))
  const isUnchosen = flags.map === undefined && save.maps.length > 1
  const choice = isUnchosen ? [`The save has ${maps}. This is map ${map}: choose with --map.`] : []
  return { ...chosen, save, project, notes: [...choice, ...chosen.warnings] }
}

/** What to tell a player whose colony has nothing to water. */
export function plantingAdvice({ map }: Project): string | undefined {
  if (map.legend.some(({ crop }) => crop)) return undefined
  return 'The map has no crops, since it has no growing zones. Add --plant rice to sow its fertile soil.'
}
