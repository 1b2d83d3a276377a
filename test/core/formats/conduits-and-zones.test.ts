import { expect, test } from 'vitest'
import { blueprintAdvice, writeBlueprint } from '#core/formats/blueprint'
import { writeChecklist } from '#core/formats/checklist'
import { buildingsCsv } from '#core/formats/csv'
import { repainted } from '#core/model/farm-map'
import { paintedOver } from '#core/model/tile'
import { withPowerLines } from '#core/planners/power-lines'
import { fieldOf, sprinkler } from '../../farms'
import { colonyOf } from '../planners/colonies'

function sown(project, crop, indexes) {
  const map = repainted(project.map, indexes, (tile) => paintedOver(tile, { ...tile, crop }))
  return { ...project, map }
}

// The colony's own field is at the top right. New: 3 × 3 of corn, and three tiles of rice in an L.
const colony = colonyOf(['N______...', ...fieldOf(10, 3, '_')], [sprinkler(8, 0)])
const corn = [10, 11, 12, 20, 21, 22, 30, 31, 32]
const project = withPowerLines(sown(sown(colony, 'Plant_Corn', corn), 'Plant_Rice', [25, 35, 36]))

test('a blueprint orders conduit after the buildings, and says that it holds no zones', () => {
  const orders = writeBlueprint(project, 'Farm').matchAll(/<ThingDef>(.+)<.+\s+<Position>(.+)</g)
  expect(Array.from(orders, ([, def, position]) => `${def} ${position}`)).toEqual([
    'PRF_Sprinkler_II (4, 0, 0)',
    'PowerConduit (-3, 0, 0)',
    'PowerConduit (-2, 0, 0)',
  ])
  expect(blueprintAdvice(project)).toEqual([
    'Place it by clicking the tile at x 4, z 3.',
    'A blueprint cannot hold zones: draw 2 new growing zones by hand, as the checklist says.',
  ])
})

test('a checklist has stretches of conduit and then zones, with the steel', () => {
  expect(writeChecklist(project).split('\n').slice(3, -1)).toEqual([
    '[ ] Sprinkler Mk II at x 8, z 3, in Field',
    '[ ] Power conduit from x 1, z 3 to x 2, z 3 (2 tiles)',
    '[ ] Growing zone of corn from x 0, z 2 to x 2, z 0 (3 × 3)',
    '[ ] Growing zone of rice from x 5, z 1 to x 6, z 0 (3 tiles of that rectangle, as on the map)',
    '',
    'Power: 350 W',
    'Materials: 52 steel, 10 plasteel, 8 components',
  ])
})

test('a table has conduit and then zones after the buildings, in rectangles', () => {
  expect(buildingsCsv(project).trim().split('\r\n').slice(2)).toEqual([
    'conduit,Power conduit,1,0,1,3,no,no,0,Design 1,build,,,,,1,1,0',
    'conduit,Power conduit,2,0,2,3,no,no,0,Design 1,build,,,,,1,1,0',
    'zone,Corn,0,1,0,2,no,no,0,Design 1,sow,,,,,3,3,0',
    'zone,Rice,5,2,5,1,no,no,0,Design 1,sow,,,,,1,1,0',
    'zone,Rice,5,3,5,0,no,no,0,Design 1,sow,,,,,2,1,0',
  ])
})
