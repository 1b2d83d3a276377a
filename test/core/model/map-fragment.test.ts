import { expect, test } from 'vitest'
import {
  fragmentOf,
  mirroredLeftToRight,
  mirroredTopToBottom,
  pasted,
  rotatedClockwise,
} from '#core/model/map-fragment'
import { gamePointOf } from '#core/model/farm-map'
import { wholeOf } from '#core/base/geometry'
import { problemOf } from '#core/model/project'
import { reframed } from '#core/model/reframing'
import { farmOf, fieldOf, rowsOf } from '../../farms'

const piece = farmOf(['S.#', '_T!'])
const fragment = fragmentOf(piece, wholeOf(piece.map))
const laidOut = (cut) =>
  rowsOf(pasted(farmOf(fieldOf(cut.map.width, cut.map.height)), cut, { x: 0, y: 0 }))

test('tiles and buildings turn and mirror together', () => {
  expect(laidOut(rotatedClockwise(fragment))).toEqual(['_S', 'T.', '!#'])
  expect(laidOut(mirroredLeftToRight(fragment))).toEqual(['#.S', '!T_'])
  expect(laidOut(mirroredTopToBottom(fragment))).toEqual(['_T!', 'S.#'])
})

test('a paste replaces the buildings under it, and leaves out what is off the map', () => {
  expect(rowsOf(pasted(farmOf(['S..S', '...S']), fragment, { x: 2, y: 0 }))).toEqual([
    'S.S.',
    '.._T',
  ])
})

test('a paste brings along the crops that the project did not know', () => {
  const coffee = { ...piece.catalog.crops[0], id: 'Plant_Coffee' }
  const foreign = {
    ...fragment,
    catalog: { ...piece.catalog, crops: [...piece.catalog.crops, coffee] },
  }
  expect(pasted(piece, foreign, { x: 0, y: 0 }).catalog.crops.at(-1)).toBe(coffee)
})

test('cropping and enlarging keep each building on its tile in the game', () => {
  const farm = farmOf(['....', '..S.', 'S...'])
  const colony = { ...farm, map: { ...farm.map, origin: { x: 10, z: 20 } } }
  const moved = reframed(colony, { x: 1, y: -1, width: 4, height: 3 })
  expect(rowsOf(moved)).toEqual(['____', '..._', '.S._'])
  const places = problemOf(moved).placements.map((one) => gamePointOf(moved.map.origin, one))
  expect(places).toEqual([{ x: 12, z: 19 }])
})

test('a map cannot grow past the limit', () => {
  expect(() => reframed(piece, { x: 0, y: 0, width: 1001, height: 2 })).toThrow(
    'the limit is 1000 × 1000',
  )
})
