import { fc, test } from '@fast-check/vitest'
import { expect } from 'vitest'
import { steinerTree } from '#core/planners/steiner-tree'
import { exactLength, exhaustiveLength, joined, reachableGroups, servedBy } from './plain-trees'

/** `R` is a root, `#` is closed, and the rest is open. */
function problemOf(rows, groups) {
  const tiles = [...rows.join('')]
  return {
    width: rows[0].length,
    height: rows.length,
    roots: Uint8Array.from(tiles, (tile) => Number(tile === 'R')),
    open: Uint8Array.from(tiles, (tile) => Number(!'R#'.includes(tile))),
    groups,
  }
}

const square = (x, y, side = 1) => ({ x, y, width: side, height: side })

function problems({ width, height, groups, side }) {
  const group = fc.tuple(fc.nat(width - 1), fc.nat(height - 1), fc.integer({ min: 1, max: side }))
  const tiles = { minLength: width * height, maxLength: width * height }
  return fc
    .tuple(
      fc.array(fc.constantFrom(...'.....#'), tiles),
      fc.array(fc.nat(width * height - 1), { minLength: 1, maxLength: 2 }),
      fc.array(fc.noBias(group), { minLength: groups, maxLength: groups }),
    )
    .map(([drawn, roots, squares]) => {
      const text = drawn.map((tile, index) => (roots.includes(index) ? 'R' : tile)).join('')
      const rows = text.match(new RegExp(`.{${width}}`, 'g'))
      return problemOf(
        rows,
        squares.map(([x, y, size]) => square(x, y, size)),
      )
    })
}

test('branches share a trunk, where the nearest path to each would not', () => {
  const rows = ['.........', '.........', '.........', '.........', '....R....']
  expect(steinerTree(problemOf(rows, [square(0, 0), square(8, 0)]))).toHaveLength(12)
})

test('of the shortest ways, it takes one with a single bend', () => {
  const tree = steinerTree(problemOf(['R#...', '.....', '.....', '.....'], [square(4, 3)]))
  expect([
    [5, 6, 7, 8, 9, 14, 19],
    [5, 10, 15, 16, 17, 18, 19],
  ]).toContainEqual(tree)
})

test('a path neither cuts a corner nor runs off one side and on at the other', () => {
  expect(steinerTree(problemOf(['.#R.', '..#.'], [square(0, 1)]))).toEqual([])
})

test.prop([problems({ width: 4, height: 3, groups: 3, side: 2 })], { numRuns: 40 })(
  'on a tiny map no set of tiles is smaller',
  (problem) => {
    const least = exhaustiveLength(problem)
    expect(steinerTree(problem)).toHaveLength(least)
    expect(exactLength(problem)).toBe(least)
  },
)

test.prop([problems({ width: 24, height: 20, groups: 5, side: 5 })], { numRuns: 25 })(
  'with a few groups it is within a tile of the exact answer',
  (problem) => {
    expect([0, 1]).toContain(steinerTree(problem).length - exactLength(problem))
  },
)

test.prop([problems({ width: 20, height: 16, groups: 12, side: 4 })], { numRuns: 15 })(
  'it is all open and joined, serves every group that can be, and has no tile to spare',
  (problem) => {
    const tree = steinerTree(problem)
    const reachable = reachableGroups(problem)
    expect(tree.filter((tile) => !problem.open[tile])).toEqual([])
    expect(joined(problem, tree)).toEqual(tree)
    expect(servedBy(problem, tree)).toEqual(reachable)
    for (const spared of tree) {
      const rest = tree.filter((tile) => tile !== spared)
      expect(servedBy(problem, rest).length).toBeLessThan(reachable.length)
    }
  },
)
