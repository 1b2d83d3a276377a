import { expect, test } from 'vitest'
import { madeUpSave, riverColony } from '../../made-up-save'
import { walledRoom } from '../farm/small-farms'
import { field, folderWith } from './furrow'

const files = { 'room.txt': walledRoom(9).join('\n'), 'field.txt': field(20, 1) }
const greenhouse = 'optimize room.txt --light dark --use hydroponics-basin,sun-lamp'
const quickly = '--iterations 20000 --threads 2 --seed 1'
const countOf = ({ placements }, id) => placements.filter(({ building }) => building === id).length

test('a farm keeps to its budget, is saved with its goal, and takes a new budget', async () => {
  const folder = folderWith(files)
  const first = await folder.json(
    `${greenhouse} --power 3600 --crop potato ${quickly} --out a.furrow`,
  )
  expect([countOf(first, 'sun-lamp'), countOf(first, 'hydroponics-basin')]).toEqual([1, 10])
  expect(first.placements.at(-1).width * first.placements.at(-1).height).toBe(4)
  expect((await folder.json('score a.furrow')).score).toBeCloseTo(first.score)

  const second = await folder.json(
    `optimize a.furrow --power 3250 --crop rice --objective food ${quickly}`,
  )
  expect(countOf(second, 'hydroponics-basin')).toBe(5)
  expect(second.score).toBeCloseTo((20 * 6 * 0.05) / (3 / (2.8 * 0.55) + 0.25))
})

test('a save with no zones gets a farm inside the area that is named', async () => {
  const folder = folderWith({ 'colony.rws': madeUpSave({ maps: [{ ...riverColony, zones: [] }] }) })
  const { placements } = await folder.json(
    `optimize colony.rws --use hydroponics-basin --power 280 --crop potato --within 10,10,20,20 ${quickly}`,
  )
  const basins = placements.filter(({ building }) => building === 'hydroponics-basin')
  expect(basins.filter(({ x, y }) => Math.min(x, y) >= 10 && Math.max(x, y) < 30)).toHaveLength(4)
})

test('--tended counts only what a cultivator reaches', async () => {
  const folder = folderWith(files)
  expect((await folder.json('score field.txt --tended')).score).toBe(0)
  const tended = await folder.json(
    `optimize field.txt --use drone-cultivator-1 --power 400 --tended ${quickly}`,
  )
  expect(tended.score).toBeCloseTo((10 * 6.6) / (3 / 0.55 + 0.25))
})

test.for([
  [`${greenhouse} --power 2000`, 1, 'too little for any light'],
  [`${greenhouse} --power 5000 --crop corn`, 1, 'Corn cannot grow in a hydroponics basin'],
  [`${greenhouse} --power 5000 --within 0,0,11,1`, 1, 'no room'],
  [`${greenhouse},lamp --power 5000`, 1, 'no building "lamp"'],
  [greenhouse, 2, '--use needs a power budget'],
  ['optimize field.txt --room 1,1', 2, '--room needs --use'],
  ['optimize field.txt --building hydroponics-basin', 1, 'only as part of a whole farm'],
])('%s fails with %i: %s', async ([line, code, cause]) => {
  const ended = await folderWith(files).run(line)
  expect([ended.code, ended.stderr.trim().split('\n')]).toEqual([
    code,
    [expect.stringContaining(cause)],
  ])
})
