import { gzipSync } from 'node:zlib'
import { loadImage } from '@napi-rs/canvas'
import { describe, expect, test } from 'vitest'
import { madeUpSave, riverColony } from '../../made-up-save'
import { field, folderWith } from './furrow'

describe('score', () => {
  const folder = folderWith({ 'farm.txt': field(30, 30), 'pair.txt': 'S.' })
  const silver = (growth, turnaround, harvest) => harvest / (1 / growth + turnaround)
  const [markOne, markTwo] = [2000 / 22050, 2500 / 11025]

  test.for([
    ['farm.txt --objective coverage --at 15,15', 440],
    ['farm.txt --objective coverage --radius 1 --at 1,1 5,5 --at 9,9', 12],
    ['farm.txt --objective mean --model classic --rounds 900 --at 15,15', 1],
    ['pair.txt', silver((0.55 * (1 + markTwo)) / 3, 0.25, 6.6)],
    [
      'pair.txt --crop corn --fertility 1.4 --light constant --turnaround 1 --building sprinkler-1',
      silver((1.4 * (0.55 + markOne)) / 11.3, 1, 24.2),
    ],
  ])('%s', async ([flags, score]) => {
    expect((await folder.json(`score ${flags}`)).score).toBeCloseTo(score, 9)
  })

  test('says when a layout for fewest is incomplete', async () => {
    const { stderr } = await folder.run('score farm.txt --objective fewest --at 15,15')
    expect(stderr).toBe('Note: The layout is incomplete: 459 crops still dry.\n')
  })
})

describe('a save', () => {
  const save = gzipSync(
    madeUpSave({ maps: [{ width: 22, height: 18 }, riverColony], currentMap: 1 }),
  )

  test('is imported, by default the map in view', async () => {
    const folder = folderWith({ 'a.rws': save })
    expect(await folder.json('import a.rws --out a.furrow')).toEqual({
      gameVersion: '1.6.4633 rev1261',
      maps: 2,
      width: 70,
      height: 50,
      zones: 3,
      zoneTiles: 740,
      climate: null,
      warnings: expect.arrayContaining([expect.stringMatching(/Coffee/)]),
    })
    expect(folder.project('a.furrow').name).toBe('Riverbend')
    expect(await folder.json('score a.rws')).toEqual(await folder.json('score a.furrow'))
  })

  test('with no zones can be planted', async () => {
    const folder = folderWith({ 'a.rws': save })
    expect((await folder.run('score a.rws --map 0')).stderr).toMatch(/no crops.*--plant/)
    const planted = await folder.json(
      'score a.rws --map 0 --plant rice --objective coverage --at 10,9',
    )
    expect(planted.score).toBe(95)
  })

  test('goes to a layout, a blueprint, and back into the project once built', async () => {
    const folder = folderWith({ 'a.rws': save })
    const search = '--solver greedy --count 1 --out a.furrow --blueprint Plan.xml'
    const { stdout } = await folder.run(`optimize a.rws ${search}`)
    const [x, z] = /clicking the tile at x (\d+), z (\d+)/.exec(stdout).slice(1).map(Number)
    expect(folder.text('Plan.xml')).toMatch(/<Position>\(0, 0, 0\)[^]*<Name>Plan</)
    expect(folder.bytes('a.rws')).toEqual(save)

    const things = [...riverColony.things, { def: 'PRF_Sprinkler_II', x, z }]
    const later = folderWith({
      'a.furrow': folder.bytes('a.furrow'),
      'b.rws': madeUpSave({ maps: [{ ...riverColony, things }] }),
    })
    await later.json('import b.rws --into a.furrow')
    const { placements } = later.project('a.furrow').designs[0]
    expect(placements.map(({ inGame }) => inGame)).toEqual([true, true, true])
  })
})

describe('export', () => {
  test('writes every format', async () => {
    const folder = folderWith({ 'farm.txt': '..S\n_#T\n' })
    const files = '--text a.txt --csv a.csv --heatmap-csv b.csv --checklist list.txt --png a.png'
    expect(await folder.run(`export farm.txt ${files} --embed`)).toMatchObject({ code: 0 })
    expect(folder.text('a.txt')).toBe('..S\n_#T\n')
    expect(folder.text('a.csv')).toContain('sprinkler-2,Sprinkler Mk II,2,0,yes')
    expect(folder.text('b.csv').trim().split('\n')).toHaveLength(4)
    expect(folder.text('list.txt')).toContain('[ ] Sprinkler Mk II at x 2, y 0')
    expect(folder.project('a.png')).toEqual(folder.project('farm.txt'))
  })

  test('draws the area and scale asked for', async () => {
    const folder = folderWith({ 'farm.txt': field(9, 9) })
    const bare = '--no-title --no-legend --no-axes'
    await folder.run(`export farm.txt --png a.png --area 1,1,5,3 --scale 10 ${bare}`)
    const { width, height } = await loadImage(folder.bytes('a.png'))
    expect([width, height]).toEqual([50, 30])
  })
})

test.for(['', 'optimize', 'score', 'import', 'export'])('furrow %s --help', async (command) => {
  const { code, stdout } = await folderWith({}).run(`${command} --help`)
  expect([code, stdout]).toEqual([0, expect.stringContaining(`Usage: furrow ${command}`)])
})
