import { describe, expect, test } from 'vitest'
import { indexOf } from '#core/model/farm-map'
import { newZonesOf } from '#core/model/new-zones'
import { cellsOf, madeUpSave } from '../../made-up-save'
import { describeWithSamples, samplePath } from '../../samples'
import { plainPowerProblem } from '../planners/colonies'
import { exactLength, joined, servedBy } from '../planners/plain-trees'
import { folderWith } from './furrow'

const map = { width: 60, height: 40, terrain: () => 'Soil' }
const things = [{ def: 'PowerConduit', x: 12, z: 20 }]
const zones = [{ plant: 'Plant_Rice', cells: cellsOf(40, 15, 8, 8) }]
const files = {
  'Colony.rws': madeUpSave({ maps: [{ ...map, things, zones }] }),
  'Landing.rws': madeUpSave({ maps: [map] }),
  'open.txt': `${'_'.repeat(30)}\n`.repeat(20),
}
const quick = '--solver greedy --threads 1'

/** By the plain rules: on ground that takes it, joined up, reaching every building, and no longer than need be. */
function expectShortest(project, conduits) {
  const plain = plainPowerProblem(project)
  const tree = conduits.map((tile) => indexOf(project.map, tile))
  expect(tree.length).toBeGreaterThan(0)
  expect(
    joined(
      plain,
      tree.filter((tile) => plain.open[tile]),
    ),
  ).toEqual(tree)
  expect(servedBy(plain, tree)).toEqual(plain.groups)
  expect(tree).toHaveLength(exactLength(plain))
}

const marksIn = (xml) => xml.match(/<def>Plan<\/def>/g).length

describe('--connect', () => {
  test('lays conduit, which the project keeps, the save is marked with and a later run renews', async () => {
    const folder = folderWith(files)
    const { conduits } = await folder.json(
      `optimize Colony.rws --count 2 ${quick} --connect --out a.furrow --marked-save marked.rws`,
    )
    expectShortest(folder.project('a.furrow'), conduits)
    expect(folder.project('a.furrow').designs[0].conduits).toEqual(conduits)
    expect(marksIn(folder.text('marked.rws'))).toBe(conduits.length + 2)
    const again = await folder.json(`optimize a.furrow --count 1 ${quick} --out b.furrow`)
    expectShortest(folder.project('b.furrow'), again.conduits)
  })

  test('serves a whole farm', async () => {
    const folder = folderWith(files)
    const farm = '--use hydroponics-basin,sprinkler-2 --power 560 --iterations 20000 --threads 1'
    const { conduits, placements } = await folder.json(`optimize Colony.rws ${farm} --connect`)
    expect(placements.length).toBeGreaterThan(0)
    expect(conduits).toContainEqual({ x: 13, y: 19 })
  })

  test('serves the buildings of score --at, and is in no JSON unless asked for', async () => {
    const folder = folderWith(files)
    const { conduits } = await folder.json('score Colony.rws --at 20,19 --connect')
    expect(conduits).toEqual([13, 14].map((x) => ({ x, y: 19 })))
    expect(await folder.json('score Colony.rws --at 20,19')).not.toHaveProperty('conduits')
  })

  test('says when there is no network, and still gives the layout', async () => {
    const run = `optimize Landing.rws --feed 2 --plant rice --count 1 ${quick} --connect --json`
    const { stdout, stderr, code } = await folderWith(files).run(run)
    expect([code, JSON.parse(stdout).conduits]).toEqual([0, []])
    expect(stderr).toContain('no power network')
  })
})

describe('--feed', () => {
  test('sows a save on import, and marks the edge of each field', async () => {
    const folder = folderWith(files)
    const { fields } = await folder.json('import Landing.rws --feed 3 --plant rice --out a.furrow')
    expect(newZonesOf(folder.project('a.furrow')).map(({ area }) => area)).toEqual(fields)
    const [{ width, height }] = fields
    const { stdout } = await folder.run(
      'export a.furrow --save Landing.rws --marked-save marked.rws',
    )
    expect(stdout).toContain('It gains no zone: draw 1 growing zone')
    expect(marksIn(folder.text('marked.rws'))).toBe(2 * (width + height - 2))
  })

  test.each(['Landing.rws --latitude 35 --temperature 13', 'open.txt --fertility 1.4 --home 0,0'])(
    'grows just enough on %s',
    async (input) => {
      const { score } = await folderWith(files).json(
        `score ${input} --feed 4 --plant corn --objective food`,
      )
      expect(score).toBeGreaterThanOrEqual(4)
      expect(score).toBeLessThanOrEqual(4.4)
    },
  )

  test.each([
    ['--feed 3', 2, '--feed needs a crop'],
    ['--home 1,1', 2, '--home needs --feed'],
    ['--feed 3 --plant cotton', 1, 'open.txt: Cotton feeds no colonist'],
    ['--feed 99 --plant rice', 1, 'open.txt: There is too little ground for 99 colonists'],
    ['--feed 3 --plant rice --latitude 80 --temperature -40', 1, 'in this climate'],
  ])('%s is refused in one line', async (flags, exitCode, cause) => {
    const { stderr, code } = await folderWith(files).run(`score open.txt ${flags}`)
    expect([code, stderr.trim().split('\n')]).toEqual([exitCode, [expect.stringContaining(cause)]])
  })
})

describeWithSamples('a real colony', () => {
  test('gets the shortest conduit to far corners of its map', { timeout: 60_000 }, async () => {
    const folder = folderWith({})
    await folder.run(`import ${samplePath('saves', 'colony-1.3.rws.gz')} --out a.furrow`)
    const far = '--feed 30 --plant rice --home 215,215 --objective coverage'
    const { conduits } = await folder.json(
      `optimize a.furrow ${far} --count 5 ${quick} --connect --out a.furrow`,
    )
    expectShortest(folder.project('a.furrow'), conduits)
  })
})
