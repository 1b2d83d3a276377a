import { InputError } from '../../base/input-error'
import type { GameData } from '../../game/game-data'
import { encodingOf } from '../document-text'
import { stemOf } from '../file-name'
import { inFile } from '../refusals'
import { importMap, type MapImport } from './import-map'
import type { ImportedSave } from './imported-save'
import { mapVisitors } from './map-visitors'
import { MemoryBudget } from './memory-budget'
import { SaveDefs } from './save-defs'
import { metaReader } from './save-meta'
import { World, type MapPlace } from './world'
import { emptyWorld, isInOrbit, worldVisitors } from './world-visitors'
import { XmlWalker } from './xml-walker'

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
  const budget = new MemoryBudget(fileName)
  const { meta, visitors } = metaReader(budget)
  const world = emptyWorld()
  const found: { imported: MapImport; place: MapPlace }[] = []
  let inView = 0

  const walker = new XmlWalker(fileName, {
    ...visitors,
    'game/currentMapIndex': { text: (text) => (inView = Number(text)) },
    ...worldVisitors(budget, world),
    ...mapVisitors(budget, defs, (saved) => {
      const subject = `${fileName}, map ${found.length}`
      const imported = inFile(subject, () =>
        importMap(saved, stemOf(fileName), defs, isInOrbit(world, saved.parent)),
      )
      const { legend, tiles } = imported.project.map
      budget.spend(ITEMS_A_MAP + 3 * legend.length, BYTES_A_TILE * tiles.length)
      found.push({ imported, place: { parent: saved.parent, isPocketMap: saved.isPocketMap } })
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
  const { seed } = world
  const planet = new World(world)
  const maps = found.map(({ imported: { local, project, ...imported }, place }, at) => {
    const unnamed = at === 0 ? project.name : `${project.name}, map ${at}`
    const name = world.objects.get(place.parent)?.name ?? unnamed
    const { conditions, warnings } = planet.readingFor(place)
    const buildings = project.designs[0].placements
    return {
      ...imported,
      warnings: [...imported.warnings, ...warnings],
      project: {
        ...project,
        name,
        conditions: { ...project.conditions, ...conditions },
        colony: { ...meta, ...local, ...(seed && { seed }), mapIndex: at, buildings },
      },
    }
  })
  return { gameVersion: meta.gameVersion, maps, currentMap: inView in maps ? inView : 0 }
}
