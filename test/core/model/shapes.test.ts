import { fc, test } from '@fast-check/vitest'
import { expect } from 'vitest'
import { ellipse, flood, stroke } from '#core/model/shapes'
import { TileSet } from '#core/model/tile-set'
import { farmOf } from '../../farms'

const size = { width: 40, height: 40 }
const coordinate = fc.integer({ min: 0, max: 39 })
const points = fc.record({ x: coordinate, y: coordinate })
const indexesOf = (spans, map = size) =>
  [...new TileSet(map).addAll(spans).indexes()].sort((a, b) => a - b)

function drawn(spans, width, height) {
  const covered = new Set(indexesOf(spans, { width, height }))
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => (covered.has(y * width + x) ? '#' : '.')).join(''),
  )
}

test('an ellipse fills its area to each side', () => {
  expect(drawn(ellipse({ x: 0, y: 0, width: 7, height: 5 }), 7, 5)).toEqual([
    '.#####.',
    '#######',
    '#######',
    '#######',
    '.#####.',
  ])
})

test.prop([points, points])(
  'a stroke has a tile in every row and column between its ends',
  (from, to) => {
    const tiles = indexesOf(stroke(from, to, 1))
    expect(new Set(tiles.map((index) => index % 40)).size).toBe(Math.abs(to.x - from.x) + 1)
    expect(new Set(tiles.map((index) => Math.floor(index / 40))).size).toBe(
      Math.abs(to.y - from.y) + 1,
    )
    expect(tiles).toHaveLength(Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) + 1)
  },
)

test.prop([points, points, fc.integer({ min: 1, max: 9 })])(
  'a wide stroke is its brush stamped on each tile of the thin one',
  (from, to, width) => {
    const stamps = indexesOf(stroke(from, to, 1)).flatMap((index) => {
      const tile = { x: index % 40, y: Math.floor(index / 40) }
      return stroke(tile, tile, width)
    })
    expect(indexesOf(stroke(from, to, width))).toEqual(indexesOf(stamps))
  },
)

const smallMaps = fc.array(fc.stringMatching(/^[..#]{6}$/), { minLength: 5, maxLength: 5 })

test.prop([smallMaps, fc.nat(29)])(
  'a flood covers what a walk from tile to tile reaches',
  (rows, start) => {
    const tiles = rows.join('')
    const reached = new Set([start])
    for (const at of reached) {
      const near = [at - 6, at + 6, at % 6 > 0 ? at - 1 : -1, at % 6 < 5 ? at + 1 : -1]
      for (const next of near) if (tiles[next] === tiles[start]) reached.add(next)
    }
    const { map } = farmOf(rows)
    const spans = flood(map, { x: start % 6, y: Math.floor(start / 6) })
    expect(indexesOf(spans, map)).toEqual([...reached].sort((a, b) => a - b))
  },
)
