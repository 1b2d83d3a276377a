import { legendCounts, tileAt } from '#core/model/farm-map'
import { traitsOf } from '#core/model/traits'
import { importSave } from '#core/node/unpack-save'
import { madeUpSave } from '../../../made-up-save'

export function importBytes(content, options) {
  const bytes = Buffer.from(content)
  const read = async (position, length) => bytes.subarray(position, position + length)
  return importSave({ name: 'Colony.rws', size: bytes.length, read }, options)
}

export async function importedMap(map) {
  return (await importBytes(madeUpSave({ maps: [map] }))).maps[0]
}

export const gameTile = ({ map }, x, z) => tileAt(map, { x: x - map.origin.x, y: map.origin.z - z })

export function countTiles(project, holds) {
  const { map } = project
  const counts = legendCounts(map)
  const countOf = (tile, place) => (holds(traitsOf(project, tile), tile) ? counts[place] : 0)
  return map.legend.reduce((total, tile, place) => total + countOf(tile, place), 0)
}
