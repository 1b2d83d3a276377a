import { Option, type Command } from 'commander'
import { plural } from '../base/format'
import { InputError } from '../base/input-error'
import { readDocument } from '../formats/document'
import { inFile } from '../formats/refusals'
import { whatWasRead } from '../formats/save/game-reading'
import { isOtherPlace, updateFromSave, type Update } from '../model/later-save'
import type { Project } from '../model/project'
import { readDocumentBytes } from '../node/read-input'
import { withPowerLinesRenewed } from '../planners/power-lines'
import { unsownNotes } from '../report/unsown'
import { climateText } from '../report/year'
import { climateJson, climateOptions, withClimateFlags, type ClimateFlags } from './climate-flags'
import { checkDestinations, checkNoHandworkLost, saveProject } from './destinations'
import { feedOptions, readingFlagsOf, withFeedFlags, type FeedFlags } from './feed-flags'
import { commandWith } from './options'
import {
  allZonesOption,
  plantingAdvice,
  readColony,
  saveOptions,
  withZoneFlags,
  type SaveFlags,
} from './save-flags'
import { print, printJson, remark } from './terminal'

interface ImportFlags extends SaveFlags, ClimateFlags, FeedFlags {
  readonly out?: string
  readonly into?: string
  readonly json?: boolean
}

export function importCommand(): Command {
  return commandWith('import', [
    new Option('--out <project>', 'the project to write'),
    new Option('--into <project>', 'update its map and keep its designs; in place, without --out'),
    ...saveOptions(),
    allZonesOption(),
    ...feedOptions(),
    ...climateOptions(),
    new Option(
      '--json',
      'print {gameVersion, maps, width, height, zones, zoneTiles, warnings, climate}',
    ),
  ])
    .description('Make a project from a RimWorld save, or bring one up to date.')
    .argument('<save>', 'an .rws file: plain, gzip, zstd or in a zip')
    .action(importColony)
}

async function importColony(path: string, flags: ImportFlags, command: Command): Promise<void> {
  const { into, out = into ?? command.error("required option '--out <project>' not specified") } =
    flags
  await checkDestinations({ input: into ?? path, out, others: [] })
  const colony = await readColony(path, readingFlagsOf(flags))
  const update = into === undefined ? undefined : await updated(into, colony.project, out)
  const read = update?.project ?? colony.project
  const { project: located, notes: climateNotes } = inFile(path, () =>
    withClimateFlags(read, flags),
  )
  const fed = inFile(path, () => withFeedFlags(located, flags))
  const project = withZoneFlags(fed.project, flags)
  if (into === undefined) await checkNoHandworkLost(out, project)
  const saved = await saveProject(out, project)

  const { save, zones, zoneTiles, notes } = colony
  const changes = [...(update?.builtOver ?? []), ...unsownNotes(project), ...climateNotes]
  const warnings = [...colony.warnings, ...changes]
  const { gameVersion } = save
  const game = save.game && { modsRead: save.game.modsRead, missingMods: save.game.missingMods }
  const { width, height } = project.map
  const { climate, today } = project.conditions
  if (flags.json) {
    printJson({
      gameVersion,
      maps: save.maps.length,
      width,
      height,
      zones,
      zoneTiles,
      warnings,
      climate: climateJson(climate),
      game,
      fields: fed.fields,
    })
  } else {
    print([
      `${project.name}: ${width} × ${height}, from RimWorld ${gameVersion}`,
      `${plural(zones, 'growing zone')} of ${plural(zoneTiles, 'tile')}`,
      ...(climate ? [climateText(climate, today)] : []),
      ...(save.game ? [whatWasRead(save.game)] : []),
      saved,
    ])
  }
  const advice = plantingAdvice(project)
  const unsaid = flags.json
    ? notes.filter((note) => !warnings.includes(note))
    : [...notes, ...changes]
  remark([...unsaid, ...fed.notes, ...(advice ? [advice] : [])])
}

async function updated(into: string, imported: Project, out: string): Promise<Update> {
  const { project } = readDocument(await readDocumentBytes(into), into)
  await checkNoHandworkLost(out, project)
  return inFile(into, () => {
    if (out === into && isOtherPlace(project.map, imported.map)) {
      throw new InputError(
        'The save looks like another colony. To update a copy all the same, add --out.',
      )
    }
    const update = updateFromSave(project, imported)
    return { ...update, project: withPowerLinesRenewed(project, update.project) }
  })
}
