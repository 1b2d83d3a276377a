import { expect, test } from 'vitest'
import { withHandPlacements } from '#core/model/designs'
import { groupsOf, missingModWarning, offsetText } from '#core/report/into-game'
import { sprinkler } from '../../farms'
import { cellsOf } from '../../made-up-save'
import { importedMap } from '../formats/save/importing'

test('each group of buildings is measured from the nearest corner of a zone or a wall', async () => {
  const walls = [...cellsOf(60, 10, 5, 1), ...cellsOf(60, 11, 1, 4)]
  const { project } = await importedMap({
    ...{ width: 130, height: 40 },
    zones: [{ label: 'Paddy', cells: cellsOf(10, 10, 12, 20) }],
    things: walls.map(([x, z]) => ({ def: 'Wall', x, z })),
  })
  const planned = [sprinkler(12, 13), sprinkler(10, 14), sprinkler(58, 27), sprinkler(115, 28)]
  const directions = groupsOf(withHandPlacements(project, planned)).map(
    ({ landmark, placements }) =>
      landmark ? [landmark.name, ...placements.map((one) => offsetText(landmark, one))] : [],
  )
  expect(directions).toEqual([
    ['the north-west corner of the zone “Paddy”', '2 east, 3 south', '4 south'],
    ['the south-west corner of a wall', '2 west, 2 north'],
    [],
  ])
})

test('a save without RimFactory is warned of, if the design needs that mod', async () => {
  const { project } = await importedMap({})
  const unmodded = { ...project.colony, modIds: ['ludeon.rimworld'], modNames: ['Core'] }
  const warning = (building, colony?) =>
    missingModWarning(withHandPlacements(project, [sprinkler(1, 1, { building })]), colony)
  expect(warning('sprinkler-2', unmodded)).toMatch(/does not have Project RimFactory/)
  expect(warning('sun-lamp', unmodded)).toBeUndefined()
  expect(warning('sprinkler-2')).toBeUndefined()
})
