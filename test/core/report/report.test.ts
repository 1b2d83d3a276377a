import { describe, expect, test } from 'vitest'
import { corrected } from '#core/game/game-data'
import { withHandPlacements } from '#core/model/designs'
import { repainted } from '#core/model/farm-map'
import { problemOf } from '#core/model/project'
import { comparedFigures } from '#core/report/comparison'
import { guessedKinds } from '#core/report/guesses'
import { leadText, reportOf } from '#core/report/report'
import { evaluate } from '#core/scoring/evaluation'
import { scoreFromScratch } from '#core/scoring/objectives/table'
import { farmOf, sprinkler } from '../../farms'

const quotaOf = (count, building = 'sprinkler-2') => [{ building, count }]
const coverage = { objective: 'coverage', radius: 1 }

function problemWith(rows, goal, added = []) {
  const project = farmOf(rows, goal)
  return problemOf(withHandPlacements(project, [...problemOf(project).placements, ...added]))
}
const painted = (problem, indexes, change) => ({
  ...problem,
  map: repainted(problem.map, indexes, (tile) => ({ ...tile, ...change })),
})
const everywhere = (problem, change) => painted(problem, problem.map.tiles.keys(), change)
function provedReport(problem, colony?) {
  const score = scoreFromScratch(problem)
  return reportOf(evaluate(problem), { colony, proof: { score, bound: score, optimal: true } })
}
const textsOf = ({ warnings }) => warnings.map(({ text }) => text)
const rowsOf = ({ rows }) => Object.fromEntries(rows.map(({ label, text }) => [label, text]))

describe('totals', () => {
  const lamp = sprinkler(7, 0, { building: 'sun-lamp', pinned: true, inGame: true })

  test('lead with the new buildings, and count every building apart from them', () => {
    const report = provedReport(problemWith(['.S......'], coverage, [sprinkler(4, 0), lamp]))
    expect(leadText(report.lead)).toBe('+2 crops watered from 1 new building')
    expect(report.lead).toMatchObject({
      power: '350 W',
      materials: '50 steel, 10 plasteel, 8 components',
    })
    expect(report.verdict.text).toBe('Proved best')
    expect(rowsOf(report)).toMatchObject({
      'Crops watered': '4 of 5',
      'Buildings in all': '3, drawing 3,600 W',
      'Still to build': '2 buildings, 700 W, 100 steel, 20 plasteel, 16 components',
    })
  })

  test('credit a moved building only with the change, and bill nothing for it', () => {
    const colony = { buildings: [sprinkler(0, 0, { pinned: true, inGame: true })] }
    const { lead } = provedReport(problemWith(['.....'], coverage, [sprinkler(2, 0)]), colony)
    expect(leadText(lead)).toBe('+1 crop watered from moving 1 building')
    expect(lead.materials).toBeUndefined()
  })

  test('line up for designs with different goals', () => {
    const lamps = { objective: 'coverage', quota: quotaOf(1, 'sun-lamp') }
    const first = problemWith(['........'], coverage, [sprinkler(1, 0), lamp])
    const second = problemWith(['........'], lamps, [{ ...lamp, x: 3 }])
    const figures = comparedFigures(evaluate(first), evaluate(second))
    expect(
      Object.fromEntries(figures.map((row) => [row.label, [row.first, row.second]])),
    ).toMatchObject({
      'Crops watered': [2, 0],
      'Crops lit': [5, 7],
      'Watts in all': [3250, 2900],
      'Steel in all': [90, 40],
    })
  })

  test("count each design's own conduit when two are compared", () => {
    const design = evaluate(problemWith(['........'], coverage, [sprinkler(1, 0)]))
    const conduits = [2, 3, 4].map((x) => ({ x, y: 0 }))
    expect(comparedFigures(design, design, [{}, { conduits }])).toContainEqual(
      expect.objectContaining({ label: 'Steel in all', first: 50, second: 53 }),
    )
  })
})

describe('a result of nothing names its cause, and is not proved best', () => {
  const one = [sprinkler(1, 0)]
  const harvest = problemWith(['...'], { quota: quotaOf(1) }, one)
  const fewest = { objective: 'fewest', radius: 1 }
  test.for([
    [everywhere(harvest, { light: 'dark' }), /harvest is 0: the crops are in the dark/],
    [everywhere(harvest, { terrain: 'Sand' }), /on soil too barren/],
    [everywhere(harvest, { crop: 'Plant_Rose' }), /yield nothing that sells/],
    [
      painted(problemWith(['....'], { radius: 1 }, one), [0, 2], { light: 'dark' }),
      /that they reach are in the dark/,
    ],
    [problemWith(['...'], { quota: quotaOf(0) }), /no building was asked for/],
    [problemWith(['...'], { tended: true }, one), /no cultivator to tend them/],
    [
      problemWith(['____'], { farm: { use: ['sun-lamp'], watts: 99, crop: 'Plant_Rice' } }),
      /99 W is too little/,
    ],
    [
      {
        ...harvest,
        conditions: { ...harvest.conditions, climate: { latitude: 80, temperature: -40 } },
      },
      /hardly grow in this climate/,
    ],
    [problemWith(['!!!'], fewest), /no free tile/],
    [problemWith(['_#!'], fewest), /no crop can be reached/],
    [problemWith(['.S.'], fewest), /the buildings that stay leave no crop in reach dry/],
    [problemWith(['#_#!'], coverage, one), /no crop can be reached/],
    [problemWith(['#.#'], coverage, one), /stand on every crop/],
    [problemWith(['._.', '#S#'], { ...coverage, radius: 2 }, one), /already watered/],
    [problemWith(['..!!*'], { objective: 'region', radius: 1 }, one), /no crop of the target/],
  ])('%#', ([problem, cause]) => {
    const report = provedReport(problem)
    expect(textsOf(report)[0]).toMatch(cause)
    expect(report.verdict?.isProved).not.toBe(true)
  })
})

test('fewest warns of what its first building cannot reach, whatever the second could', () => {
  const quota = [...quotaOf(1, 'sun-lamp'), ...quotaOf(1, 'nano-cultivator-2')]
  const problem = problemWith(['_########!'], { objective: 'fewest', quota })
  expect(textsOf(reportOf(evaluate(problem)))).toContain(
    '1 crop cannot be reached from any free tile.',
  )
})

test('explains why a farm that is all watered may still improve', () => {
  const problem = problemWith(['_...'], { objective: 'coverage' }, [sprinkler(2, 0)])
  const proof = { score: 2, bound: 3, optimal: false }
  expect(textsOf(reportOf(evaluate(problem), { proof }))).toEqual([
    'All 2 crops are watered, but it may still improve: 1 building takes a crop’s tile.',
  ])
})

test('explains why roofed crops earn with no lamp', () => {
  const problem = painted(problemWith(['...'], {}), [0, 1], { light: 'roofed' })
  expect(textsOf(reportOf(evaluate(problem)))).toEqual([
    '2 roofed crops have no known lamp in reach, and are assumed to be lit by day.',
  ])
})

describe('guesses', () => {
  const plain = problemWith(['._...'], { radius: 1 }, [sprinkler(1, 0)])
  const rice = plain.gameData.crops.find(({ id }) => id === 'Plant_Rice')
  const guess = { ...rice, id: 'Tea', label: 'Tea', layer: 'assumed' }
  const growing = (tea) => {
    const gameData = { ...plain.gameData, crops: [...plain.gameData.crops, tea] }
    return evaluate({ ...painted(plain, [0, 3, 4], { crop: 'Tea' }), gameData })
  }

  test('are given as a share of the score and of the gain', () => {
    const [dry, wet] = [0.55 / 3, (0.55 * (1 + 2500 / (5 * 25))) / 3].map(
      (growth) => 1 / (1 / growth + 0.25),
    )
    const { share, text } = reportOf(growing(guess)).guesswork
    expect(share).toBeCloseTo((wet + 2 * dry) / (2 * wet + 2 * dry), 9)
    expect(text).toBe('54% of the score and 50% of the gain rest on assumed figures.')
    expect(guessedKinds(growing(guess))).toEqual([{ def: guess, noun: 'crop', tiles: [0, 3, 4] }])
  })

  test('end when the player confirms them', () => {
    expect(reportOf(growing(corrected(guess, {}))).guesswork).toBeUndefined()
  })
})
