import { fc, test } from '@fast-check/vitest'
import { expect } from 'vitest'
import { parseProject, writeProject } from '#core/formats/project-file'
import { withDesignChanged, withHandPlacements } from '#core/model/designs'
import { indexOf, repainted } from '#core/model/farm-map'
import { conduitsOf, problemOf } from '#core/model/project'
import { reframed } from '#core/model/reframing'
import { withPowerLines, withPowerLinesRenewed } from '#core/planners/power-lines'
import { designReport } from '#core/report/report'
import { evaluate } from '#core/scoring/evaluation'
import { farmOf, fieldOf, sprinkler } from '../../farms'
import { colonyOf, plainPowerProblem } from './colonies'
import { exactLength, joined, reachableGroups, servedBy } from './plain-trees'

const columnsOf = (project) => conduitsOf(project).map(({ x }) => x)
const reportOn = (project) => designReport(project, evaluate(problemOf(project)))
const warningsOn = (project) => reportOn(project).warnings.map(({ text }) => text)
/** One row, with a sprinkler at its east end. */
const corridor = (row, more) =>
  withPowerLines(colonyOf([row], [sprinkler(row.length - 1, 0, more)]))

test('a building draws from 6 tiles each way, through rock, and needs conduit from 7', () => {
  const rows = ['N_______', ...fieldOf(8, 5, '#'), '........']
  const near = withPowerLines(colonyOf(rows, [sprinkler(6, 6)]))
  expect(conduitsOf(near)).toEqual([])
  expect(reportOn(near).rows).toContainEqual({ label: 'Conduit', value: 0, text: 'None needed' })
  expect(conduitsOf(withPowerLines(colonyOf(rows, [sprinkler(7, 6)])))).toEqual([{ x: 1, y: 0 }])
})

test('a switch passes power on, but no building draws from it', () => {
  expect(columnsOf(corridor('NX......'))).toEqual([2])
})

test('it goes under crops and walls, and its steel is in the totals', () => {
  const project = corridor('N_W.W_......')
  expect(columnsOf(project)).toEqual([1, 2, 3, 4, 5])
  const { lead, rows, warnings } = reportOn(project)
  expect(lead.materials).toBe('55 steel, 10 plasteel, 8 components')
  expect(rows).toContainEqual({ label: 'Conduit', value: 5, text: '5 tiles, 5 steel' })
  expect(warnings).toEqual([])
})

test.each([...'#?~e!'])('there is no way through %s', (sign) => {
  const project = corridor(`N_${sign}.......`)
  expect(conduitsOf(project)).toEqual([])
  expect(warningsOn(project)).toEqual([
    'There is no way through for conduit from the network to 1 new building, at x 9, z 0.',
  ])
})

test('what the game already has gets none', () => {
  expect(conduitsOf(corridor('N...........', { pinned: true, inGame: true }))).toEqual([])
})

test('a map with no network says so', () => {
  expect(warningsOn(corridor('X........'))).toEqual([
    'This map has no power network, so no conduit is laid.',
  ])
  expect(warningsOn(withPowerLines(farmOf(['..S'])))[0]).toContain('Only a map from a save has one')
})

const tiles = fc.array(fc.constantFrom(...'______..W#~'), { minLength: 900, maxLength: 900 })
const sites = fc.uniqueArray(fc.noBias(fc.integer({ min: 1, max: 899 })), {
  minLength: 4,
  maxLength: 4,
})

test.prop([fc.noBias(tiles), sites], { numRuns: 8 })(
  'by the plain rules it powers all that can be, within a tile of the least',
  (drawn, indexes) => {
    const rows = ['N', ...drawn.slice(1)].join('').match(/.{30}/g)
    const placements = indexes.map((index) => sprinkler(index % 30, Math.floor(index / 30)))
    const project = withPowerLines(colonyOf(rows, placements))
    const plain = plainPowerProblem(project)
    const tree = conduitsOf(project).map((tile) => indexOf(project.map, tile))
    expect(
      joined(
        plain,
        tree.filter((tile) => plain.open[tile]),
      ),
    ).toEqual(tree)
    expect(servedBy(plain, tree)).toEqual(reachableGroups(plain))
    expect([0, 1]).toContain(tree.length - exactLength(plain))
  },
)

test('conduit follows a building that moves, and goes with one that is removed', () => {
  const before = corridor('N...........')
  const edited = (placements) =>
    withPowerLinesRenewed(before, withHandPlacements(before, placements))
  expect(columnsOf(edited([sprinkler(8, 0)]))).toEqual([1, 2])
  expect(edited([]).designs[0].conduits).toEqual([])
})

test('it goes round rock that is painted on it, and stays put for other paint', () => {
  const before = withPowerLines(colonyOf(['N.........', '..........'], [sprinkler(9, 0)]))
  const painted = (index) => {
    const map = repainted(before.map, [index], (tile) => ({ ...tile, obstacle: 'Rock' }))
    return withPowerLinesRenewed(before, { ...before, map })
  }
  expect(painted(15).designs).toBe(before.designs)
  expect(conduitsOf(painted(2))).toHaveLength(4)
  expect(conduitsOf(painted(2))).not.toContainEqual({ x: 2, y: 0 })
})

test('conduit follows a crop and an enlargement, and a crop that cuts the network off is reported', () => {
  const before = corridor('_N..........')
  const framed = (x, width) =>
    withPowerLinesRenewed(before, reframed(before, { x, y: 0, width, height: 1 }))
  expect(columnsOf(framed(1, 11))).toEqual([1, 2, 3, 4])
  expect(columnsOf(framed(-2, 20))).toEqual([4, 5, 6, 7])
  expect(columnsOf(framed(4, 8))).toEqual([0, 1])
  expect(warningsOn(framed(4, 8))).toEqual([
    'This map has no power network, so its conduit cannot be checked.',
  ])
})

test('a basin draws from the middle tile that its rotation picks', () => {
  const lengthFor = (rotation) => {
    const basin = { building: 'hydroponics-basin', x: 8, y: 0, rotation, pinned: false }
    return conduitsOf(withPowerLines(colonyOf(['N___________'], [basin]))).length
  }
  expect([lengthFor(1), lengthFor(3)]).toEqual([3, 4])
})

test.each([[[1, 2]], [[1, 2, 3, 4, 5, 8]]])('conduit on %j is reported as stale', (columns) => {
  const conduits = columns.map((x) => ({ x, y: 0 }))
  const project = withDesignChanged(corridor('N...........'), 0, { conduits })
  expect(warningsOn(project)).toEqual([expect.stringContaining('no longer fits this design')])
})

test('a file keeps conduit, and refuses any that is off the map or doubled', () => {
  const project = withDesignChanged(farmOf(['.........S']), 0, { conduits: [{ x: 2, y: 0 }] })
  const text = writeProject(project)
  expect(conduitsOf(parseProject(text, 'farm.furrow'))).toEqual(conduitsOf(project))
  const reading = (conduits) => () => {
    const file = JSON.parse(text)
    file.designs[0].conduits = conduits
    parseProject(JSON.stringify(file), 'farm.furrow')
  }
  expect(reading([{ x: 10, y: 0 }])).toThrow('10,0 is outside the 10 × 1 map')
  expect(reading(Array(2).fill({ x: 1, y: 0 }))).toThrow('1,0 is listed twice')
})
