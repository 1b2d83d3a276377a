import { Option } from 'commander'
import { plural } from '../base/format'
import { InputError } from '../base/input-error'
import { inFile } from '../formats/refusals'
import { assumptionsIn } from '../formats/save/assumptions'
import { whatWasNotRead } from '../formats/save/game-reading'
import type { ImportedMap, ImportedSave } from '../formats/save/imported-save'
import { plantFertileSoil } from '../model/fertile-soil'
import type { Project } from '../model/project'
import { withAllZones, withoutUnsownZones } from '../model/zones'
import { importSaveFile } from '../node/read-input'
import { cropNamed, numberOption } from './options'
import { withProgress } from './terminal'

export interface SaveFlags {
  readonly map?: number
  readonly plant?: string
  readonly game?: string
  readonly allZones?: boolean
}

export interface ChosenColony extends ImportedMap {
  readonly save: ImportedSave
  /** Those of the import, and then what it assumed. */
  readonly warnings: readonly string[]
  /** The warnings, after anything else that the player should know. */
  readonly notes: readonly string[]
}

export function saveOptions(): Option[] {
  return [
    numberOption('--map <index>', "a save's map, from 0 (default: the one in view)"),
    new Option('--plant <crop>', "sow a save's open, fertile soil with this crop, or see --feed"),
    new Option('--game <folder>', "the installed game, to read the figures of a save's mods from"),
  ]
}

/** A project keeps its zones too, so this is not for saves alone. */
export function allZonesOption(): Option {
  return new Option('--all-zones', 'also count the zones and planters where sowing is off')
}

export function withZoneFlags(project: Project, { allZones }: SaveFlags): Project {
  return allZones ? withAllZones(project) : project
}

export async function readColony(path: string, flags: SaveFlags): Promise<ChosenColony> {
  const save = await withProgress((show) =>
    importSaveFile(path, {
      game: flags.game,
      onProgress: (fraction) => show(fraction, `reading ${path}`),
    }),
  )
  const { map = save.currentMap, plant } = flags
  const maps = plural(save.maps.length, 'map')
  if (!(map in save.maps)) {
    throw new InputError(`${path}: there is no map ${map}. The save has ${maps}, counted from 0.`)
  }
  const chosen = save.maps[map]
  const planted = (crop: string): Project =>
    withoutUnsownZones(
      plantFertileSoil(chosen.project, cropNamed(chosen.project.gameData, crop).id),
    )
  const project = plant === undefined ? chosen.project : inFile(path, () => planted(plant))
  const isUnchosen = flags.map === undefined && save.maps.length > 1
  const choice = isUnchosen ? [`The save has ${maps}. This is map ${map}: choose with --map.`] : []
  const unread = save.game ? whatWasNotRead(save.game) : []
  const warnings = [...unread, ...chosen.warnings, ...assumptionsIn(project)]
  return { ...chosen, save, project, warnings, notes: [...choice, ...warnings] }
}

/** What to tell a player whose colony has nothing to water. */
export function plantingAdvice({ map }: Project): string | undefined {
  if (map.legend.some(({ crop }) => crop)) return undefined
  return 'The map has no crops, since it has no growing zones. Add --plant rice to sow its fertile soil, and --feed COLONISTS to sow only enough.'
}
