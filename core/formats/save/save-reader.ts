import { InputError } from '../../base/input-error'
import type { GameData } from '../../game/game-data'
import { encodingOf } from '../document-text'
import { stemOf } from '../file-name'
import { inFile } from '../refusals'
import { Allowance } from './allowance'
import { importMap } from './import-map'
import type { ImportedMap, ImportedSave } from './imported-save'
import { mapVisitors } from './map-visitors'
import { SaveDefs } from './save-defs'
import { XmlWalker, type Visitor, type Visitors } from './xml-walker'

const SETTLEMENT = 'game/world/worldObjects/worldObjects/li'
/** What a map costs in the making, which also bounds how long a save of many maps can take. */
const BYTES_A_TILE = 10
const ITEMS_A_MAP = 1000

/** Reads a save's XML as it arrives, keeping only what a farm needs. */
export async function readSave(
  xml: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  fileName: string,
  gameData: GameData,
): Promise<ImportedSave> {
  const defs = new SaveDefs(gameData)
  const allowance = new Allowance(fileName)
  const colony = {
    gameVersion: 'unknown',
    modIds: new Array<string>(),
    modSteamIds: new Array<string>(),
    modNames: new Array<string>(),
  }
  const settlementNames = new Map<string | undefined, string>()
  const found: { imported: ImportedMap; parent?: string }[] = []
  let inView = 0
  const listed = (list: string[]): Visitor => ({ text: (text) => list.push(allowance.copy(text)) })

  const walker = new XmlWalker(fileName, {
    'meta/gameVersion': { text: (text) => (colony.gameVersion = allowance.name(text)) },
    'meta/modIds/li': listed(colony.modIds),
    'meta/modSteamIds/li': listed(colony.modSteamIds),
    'meta/modNames/li': listed(colony.modNames),
    'game/currentMapIndex': { text: (text) => (inView = Number(text)) },
    ...settlementVisitors(allowance, settlementNames),
    ...mapVisitors(allowance, defs, (saved) => {
      const place = `${fileName}, map ${found.length}`
      const imported = inFile(place, () => importMap(saved, stemOf(fileName), defs))
      const { legend, tiles } = imported.project.map
      allowance.spend(ITEMS_A_MAP + 3 * legend.length, BYTES_A_TILE * tiles.length)
      found.push({ imported, parent: saved.parent })
    }),
  })
  let decoder: TextDecoder | undefined
  for await (const bytes of xml) {
    decoder ??= new TextDecoder(encodingOf(bytes))
    walker.write(decoder.decode(bytes, { stream: true }))
  }
  walker.end()

  if (found.length === 0) {
    throw new InputError(
      `${fileName}: the save has no map. Save the game while your colonists are at a settlement.`,
    )
  }
  const maps = found.map(({ imported, parent }, at) => {
    const unnamed = at === 0 ? imported.project.name : `${imported.project.name}, map ${at}`
    const name = settlementNames.get(parent) ?? unnamed
    const { project } = imported
    const buildings = project.designs[0].placements
    return {
      ...imported,
      project: { ...project, name, colony: { ...colony, mapIndex: at, buildings } },
    }
  })
  return { gameVersion: colony.gameVersion, maps, currentMap: inView in maps ? inView : 0 }
}

/** Notes the names that the player gave, by the id that a map knows its settlement by. */
function settlementVisitors(
  allowance: Allowance,
  names: Map<string | undefined, string>,
): Visitors {
  let settlement = { id: '0', name: '', isNamed: false }
  return {
    [SETTLEMENT]: {
      open: () => (settlement = { id: '0', name: '', isNamed: false }),
      close() {
        const { id, name, isNamed } = settlement
        if (isNamed && name) names.set(allowance.name(`WorldObject_${id}`), allowance.name(name))
      },
    },
    [`${SETTLEMENT}/ID`]: { text: (text) => (settlement.id = text) },
    [`${SETTLEMENT}/nameInt`]: { text: (text) => (settlement.name = text) },
    [`${SETTLEMENT}/namedByPlayer`]: { text: (text) => (settlement.isNamed = text === 'True') },
  }
}
