import { billOf, yetToBuild } from '../model/bill'
import { buildingOf } from '../model/catalog'
import { placeName, tileAt } from '../model/farm-map'
import { problemOf, type Project } from '../model/project'
import { plural, formatNumber } from '../base/format'
import { oneLine } from './refusals'

/** What is left to build of the active design, north to south, to tick off in the game. */
export function writeChecklist(project: Project): string {
  const { map, catalog, placements } = problemOf(project)
  const orders = yetToBuild(placements).sort((a, b) => a.y - b.y || a.x - b.x)
  const items = orders.map((one) => {
    const { zone } = tileAt(map, one)
    const { label } = buildingOf(catalog, one.building)
    return `[ ] ${label} at ${placeName(map, one)}${zone ? `, in ${zone}` : ''}`
  })
  const { watts, steel, plasteel, components, unpriced } = billOf(catalog, orders)
  const materials = `${formatNumber(steel)} steel, ${formatNumber(plasteel)} plasteel, ${plural(components, 'component')}`
  const missing = unpriced > 0 ? `, and ${plural(unpriced, 'building')} of unknown cost` : ''
  const lines = [
    `${project.name}: ${project.designs[project.activeDesign].name}`,
    map.origin
      ? 'Game coordinates: x runs east and z runs north, from 0.'
      : 'Map coordinates: x runs right and y runs down, from 0.',
    '',
    ...(items.length > 0 ? items : ['Nothing is left to build.']),
    '',
    `Power: ${formatNumber(watts)} W`,
    `Materials: ${materials}${missing}`,
  ]
  return lines.map((line) => `${oneLine(line)}\n`).join('')
}
