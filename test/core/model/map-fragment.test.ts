import { expect, test } from 'vitest'
import { wholeOf } from '#core/base/geometry'
import { buildingOf } from '#core/game/game-data'
import { withHandPlacements } from '#core/model/designs'
import { gamePointOf } from '#core/model/farm-map'
import {
  fragmentOf,
  mirroredLeftToRight,
  mirroredTopToBottom,
  pasted,
  rotatedClockwise,
} from '#core/model/map-fragment'
import { footprintOf } from '#core/model/placement'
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
  const coffee = { ...piece.gameData.crops[0], id: 'Plant_Coffee' }
  const foreign = {
    ...fragment,
    map: {
      ...fragment.map,
      legend: fragment.map.legend.map((tile) => ({ ...tile, crop: coffee.id })),
    },
    gameData: { ...piece.gameData, crops: [...piece.gameData.crops, coffee] },
  }
  expect(pasted(piece, foreign, { x: 0, y: 0 }).gameData.crops.at(-1)).toBe(coffee)
})

const withOwn = (project, label, size = { width: 1, height: 1 }, placements = []) => {
  const own = { ...project.gameData.buildings[0], id: 'custom-1', layer: 'player', label, size }
  const gameData = { ...project.gameData, buildings: [...project.gameData.buildings, own] }
  return { ...withHandPlacements(project, placements), gameData }
}
const ownAt = (x, y) => ({ building: 'custom-1', x, y, pinned: false })

test("one's own building stays itself in a project that has another with its id", () => {
  const source = withOwn(farmOf(['..']), 'Scarecrow', undefined, [ownAt(0, 0)])
  const target = withOwn(farmOf(['...']), 'Beehive', undefined, [ownAt(0, 0)])
  const copy = fragmentOf(source, { x: 0, y: 0, width: 1, height: 1 })
  const twice = pasted(pasted(target, copy, { x: 1, y: 0 }), copy, { x: 2, y: 0 })
  const { gameData, placements } = problemOf(twice)
  expect(
    placements.map(({ building }) => [building, buildingOf(gameData, building).label]),
  ).toEqual([
    ['custom-1', 'Beehive'],
    ['custom-2', 'Scarecrow'],
    ['custom-2', 'Scarecrow'],
  ])
})

test('a long building turns with the tiles under it', () => {
  const long = withOwn(farmOf(['...', '...', '...', '...']), 'Trough', { width: 1, height: 3 }, [
    ownAt(0, 0),
  ])
  const { gameData, placements } = rotatedClockwise(fragmentOf(long, wholeOf(long.map)))
  expect(footprintOf(gameData, placements[0])).toEqual({ x: 1, y: 0, width: 3, height: 1 })
})

test('cropping and enlarging keep each building on its tile in the game', () => {
  const farm = farmOf(['....', '..S.', 'S...'])
  const colony = { ...farm, map: { ...farm.map, origin: { x: 10, z: 20 } } }
  const moved = reframed(colony, { x: 1, y: -1, width: 4, height: 3 })
  expect(rowsOf(moved)).toEqual(['####', '...#', '.S.#'])
  const places = problemOf(moved).placements.map((one) => gamePointOf(moved.map.origin, one))
  expect(places).toEqual([{ x: 12, z: 19 }])
})

test('a map cannot grow past the limit', () => {
  expect(() => reframed(piece, { x: 0, y: 0, width: 1001, height: 2 })).toThrow(
    'the limit is 1000 × 1000',
  )
})
