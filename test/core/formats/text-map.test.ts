import { fc, test } from '@fast-check/vitest'
import { expect } from 'vitest'
import { parseTextMap, writeTextMap } from '#core/formats/text-map'
import { tileAt } from '#core/model/farm-map'
import { problemOf } from '#core/model/project'
import { traitsOf } from '#core/model/traits'

const parsed = (text) => parseTextMap(text, 'maps/farm.txt')

const anyMap = fc.integer({ min: 1, max: 8 }).chain((width) => {
  const row = fc.string({
    unit: fc.constantFrom(...'._#!T*S$'),
    minLength: width,
    maxLength: width,
  })
  return fc.array(row, { minLength: 1 }).map((rows) => `${rows.join('\n')}\n`)
})

test.each([
  ['.', 'crop buildable'],
  ['_', 'buildable'],
  ['#', ''],
  ['!', 'crop'],
  ['T', 'crop buildable target'],
  ['*', 'crop target'],
  ['S', 'crop buildable'],
  ['$', 'crop buildable target'],
])('%s is a tile with: %s', (sign, expected) => {
  const { map, placements, ...rules } = problemOf(parsed(`__\n_${sign}`))
  const traits = traitsOf(rules, tileAt(map, { x: 1, y: 1 }))
  expect(['crop', 'buildable', 'target'].filter((trait) => traits[trait]).join(' ')).toBe(expected)
  const pinned = { building: 'sprinkler-2', x: 1, y: 1, pinned: true }
  expect(placements).toEqual('S$'.includes(sign) ? [pinned] : [])
})

test.prop([anyMap])('a map is written as it was read, in either case', (text) => {
  expect(writeTextMap(problemOf(parsed(text)))).toBe(text)
  expect(parsed(text.toLowerCase())).toEqual(parsed(text))
})

test('a building that is no sprinkler is written as blocked', () => {
  const placements = [{ building: 'sun-lamp', x: 1, y: 0, pinned: true }]
  expect(writeTextMap({ ...problemOf(parsed('...')), placements })).toBe('.#.\n')
})

test.each([
  ['', 'farm'],
  ['North field\n', 'North field'],
  ['Test\n\n', 'Test'],
  ['# Ферма 2\n```text\n', 'Ферма 2'],
  ['**我的农场**\n', '我的农场'],
  ['My farm\n=====\nDrawn in spring.\n', 'My farm'],
])('%j above a map names it %s', (above, name) => {
  const rows = '..T..S..\n__####__\n'
  expect(parsed(above + rows)).toEqual({ ...parsed(rows), name })
})

test.prop([anyMap, fc.nat(), fc.constantFrom(...'xO0é-, ')])(
  'a damaged first row is never taken for a title',
  (text, at, sign) => {
    const row = `${text.split('\n')[0]}..`
    const place = 1 + (at % (row.length - 2))
    const damaged = row.slice(0, place) + sign + row.slice(place + 1)
    expect(() => parsed(`${damaged}\n${row}\n${row}`)).toThrow(`line 1, column ${place + 1}`)
  },
)

test.each([
  [' \n\n', ': the map is empty.'],
  ['....\r\n\r\n....\r\n...', ', line 4: 3 tiles, but the rows above have 4.'],
  ['...\n  .?.', ', line 2, column 4: "?" is not a tile. Use one of . _ # ! T * S $'],
  ['...\n.\u200b..', ', line 2, column 2: "\\u200b" is not a tile.'],
  ['xxxx\n....', ', line 1, column 1: "x" is not a tile.'],
  ['TTxT\n......', ', line 1, column 3: "x" is not a tile.'],
  ['..\nThe end', ', line 2, column 2: "h" is not a tile.'],
  ['.'.repeat(1001), ': The map is 1001 × 1, but the limit is 1000 × 1000.'],
  ['.\n'.repeat(50_000), ': the map has more rows than the limit of 1000.'],
  [`${'S'.repeat(100)}\n`.repeat(51), ': That makes 5100 buildings, but the limit is 5000.'],
])('a bad map is refused by place and cause: %#', (text, message) => {
  expect(() => parsed(text)).toThrow(`maps/farm.txt${message}`)
})
