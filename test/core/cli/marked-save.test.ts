import { readFileSync } from 'node:fs'
import { gunzipSync, gzipSync } from 'node:zlib'
import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { cellsOf, madeUpSave, zstdFrame } from '../../made-up-save'
import { describeWithSamples, samplePath } from '../../samples'
import { folderWith } from './furrow'

const MARK = /<li><def>Plan<\/def><target>\((\d+), 0, (\d+)\)<\/target><\/li>/g
const marksIn = (text) => [...text.matchAll(MARK)].map(([, x, z]) => [Number(x), Number(z)])
const tilesOf = ({ placements }, height) => placements.map(({ x, y }) => [x, height - 1 - y])
const quickly = '--count 2 --solver greedy'

const farm = {
  width: 40,
  height: 30,
  zones: [{ plant: 'Plant_Rice', cells: cellsOf(11, 11, 15, 8) }],
}
const empty = '<designationManager><allDesignations></allDesignations></designationManager>'
const text = madeUpSave({ maps: [{}, farm], currentMap: 1, mods: ['Core'] }).replaceAll(
  '<things>',
  `${empty}<things>`,
)
const bytes = Buffer.from(text)

test.concurrent.for([
  ['plain', bytes],
  ['gzip', gzipSync(bytes)],
  ['zstd', zstdFrame([bytes])],
  ['zip', zipSync({ 'a.rws': bytes })],
])('a %s save is copied with marks on the layout, and nothing else changed', async ([, save]) => {
  const folder = folderWith({ 'a.rws': save })
  const result = await folder.json(`optimize a.rws ${quickly} --marked-save b.rws`)
  const copy = folder.text('b.rws')
  expect(marksIn(copy.split('<mapInfo>')[2])).toEqual(tilesOf(result, 30))
  expect(copy.replace(MARK, '')).toBe(text)
})

test('a project needs its save, repeats no mark, and replaces no file', async () => {
  const folder = folderWith({ 'a.rws': bytes })
  const first = await folder.run(`optimize a.rws ${quickly} --out a.furrow --marked-save b.rws`)
  expect(first.stdout).toMatch(/2 new plan marks\. .*untried in the game/)
  expect(first.stderr).toMatch(/does not have Project RimFactory/)
  await folder.run('export a.furrow --save b.rws --marked-save c.rws')
  expect(folder.text('c.rws')).toBe(folder.text('b.rws'))

  const before = folder.contents()
  for (const [flags, cause] of [
    ['--marked-save d.rws', /also needs --save/],
    ['--save a.rws --marked-save a.rws', /a\.rws is a game save/],
    ['--save a.rws --marked-save b.rws', /b\.rws is a game save/],
    ['--save a.furrow --marked-save d.rws', /not a RimWorld save/],
  ]) {
    expect(await folder.run(`export a.furrow ${flags}`)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(cause),
    })
  }
  expect(folder.contents()).toEqual(before)
})

describeWithSamples('a real save', () => {
  test.for([
    ['colony-1.3.rws.gz', ''],
    ['landing-1.6.rws.gz', '--plant rice'],
  ])('%s gains only its marks', async ([name, flags]) => {
    const save = readFileSync(samplePath('saves', name))
    const folder = folderWith({ 'a.rws': save })
    const result = await folder.json(`optimize a.rws ${flags} ${quickly} --marked-save b.rws`)
    const copy = folder.bytes('b.rws').toString('latin1')
    const placements = result.placements.filter(({ pinned }) => !pinned)
    expect(marksIn(copy)).toEqual(tilesOf({ placements }, 250))
    const unmarked = copy
      .replace(MARK, '')
      .replace('<allDesignations></allDesignations>', '<allDesignations />')
    expect(Buffer.from(unmarked, 'latin1').equals(gunzipSync(save))).toBe(true)
  })
})
