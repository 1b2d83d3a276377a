import { formatNumber } from '../base/format'
import { buildingOf } from '../game/game-data'
import { billOf, materialsOf, yetToBuild } from '../report/bill'
import { placeName, tileAt } from '../model/farm-map'
import { problemOf, type Project } from '../model/project'
import { oneLine } from './refusals'

/** What is left to build of the active design, north to south, to tick off in the game. */
export function writeChecklist(project: Project): string {
  const { map, gameData, placements } = problemOf(project)
  const orders = yetToBuild(placements).sort((a, b) => a.y - b.y || a.x - b.x)
  const items = orders.map((one) => {
    const { zone } = tileAt(map, one)
    const { label } = buildingOf(gameData, one.building)
    return `[ ] ${label} at ${placeName(map, one)}${zone ? `, in ${zone}` : ''}`
  })
  const bill = billOf(gameData, orders)
  const lines = [
    `${project.name}: ${project.designs[project.activeDesign].name}`,
    map.origin
      ? 'Game coordinates: x runs east and z runs north, from 0.'
      : 'Map coordinates: x runs right and y runs down, from 0.',
    '',
    ...(items.length > 0 ? items : ['Nothing is left to build.']),
    '',
    `Power: ${formatNumber(bill.watts)} W`,
    `Materials: ${materialsOf(gameData, bill).join(', ') || 'none'}`,
  ]
  return lines.map((line) => `${oneLine(line)}\n`).join('')
}
