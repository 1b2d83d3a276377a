import { assumptionsIn } from '#core/formats/save/assumptions'
import { readSave } from '#core/formats/save/save-reader'
import { builtInGameData } from '#core/game/built-in'
import { legendCounts, tileAt } from '#core/model/farm-map'
import { traitsOf } from '#core/model/traits'
import { importSave } from '#core/node/unpack-save'
import { unsownNotes } from '#core/report/unsown'
import { madeUpSave } from '../../../made-up-save'

export function importBytes(content, options) {
  const bytes = Buffer.from(content)
  const read = async (position, length) => bytes.subarray(position, position + length)
  return importSave({ name: 'Colony.rws', size: bytes.length, read }, options)
}

/** Its warnings are all that a player is told. */
export async function importedMap(map, gameData = builtInGameData()) {
  const xml = Buffer.from(madeUpSave({ maps: [map] }))
  const [imported] = (await readSave([xml], 'Colony.rws', gameData)).maps
  const { project, warnings } = imported
  return {
    ...imported,
    warnings: [...warnings, ...assumptionsIn(project), ...unsownNotes(project)],
  }
}

export const gameTile = ({ map }, x, z) => tileAt(map, { x: x - map.origin.x, y: map.origin.z - z })

export function countTiles(project, holds) {
  const { map } = project
  const counts = legendCounts(map)
  const countOf = (tile, entry) => (holds(traitsOf(project, tile), tile) ? counts[entry] : 0)
  return map.legend.reduce((total, tile, entry) => total + countOf(tile, entry), 0)
}

export const projectOf = async (map) => (await importedMap(map)).project
export const crops = (project) => countTiles(project, ({ crop }) => crop)
export const free = (project) => countTiles(project, ({ buildable }) => buildable)
