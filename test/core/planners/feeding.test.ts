import { fc, test } from '@fast-check/vitest'
import { expect } from 'vitest'
import { overlaps, pointsIn } from '#core/base/geometry'
import { corrected } from '#core/game/game-data'
import { problemOf } from '#core/model/project'
import { importSaveFile } from '#core/node/read-input'
import { homeOf, suggestFields, withFieldsSown } from '#core/planners/feeding'
import { evaluate } from '#core/scoring/evaluation'
import { food } from '#core/scoring/objectives/harvest'
import { fieldOf, sprinkler } from '../../farms'
import { describeWithSamples, samplePath } from '../../samples'
import { colonyOf, cropOf } from './colonies'

const rice = cropOf('Rice')
const corner = { x: 0, y: 0 }
const foodOf = (project) => food.score(evaluate(problemOf(project)))
const suggest = (project, colonists = 1, crop = rice, home = corner) =>
  suggestFields(project, { colonists, crop, home })
const signsUnder = (rows, { fields }) =>
  [...new Set(fields.flatMap(pointsIn).map(({ x, y }) => rows[y][x]))].sort().join('')
const inClimate = (project, latitude, temperature) => ({
  ...project,
  conditions: { ...project.conditions, climate: { latitude, temperature } },
})

function expectFed(project, feeding) {
  const grown = foodOf(withFieldsSown(project, feeding)) - foodOf(project)
  expect(grown).toBeCloseTo(feeding.grown, 9)
  expect(grown).toBeGreaterThanOrEqual(feeding.colonists)
  expect(grown).toBeLessThanOrEqual(1.1 * feeding.colonists)
  expect(feeding.fields.length).toBeLessThanOrEqual(4)
}

test('on even soil it is one field beside home, of the fewest tiles', () => {
  // A tile of rice gives 0.3 nutrition every 3 ÷ 0.55 + 0.25 days, so one colonist needs 19.02.
  const { fields } = suggest(colonyOf(fieldOf(30, 30, '_')))
  expect(fields).toMatchObject([{ x: 0, y: 0 }])
  expect([fields[0].width, fields[0].height].sort()).toEqual([4, 5])
})

test.each([
  [15, 'R'],
  [90, '_'],
])('rich soil %i tiles away gives a field on %s', (distance, sign) => {
  const rows = fieldOf(1, 8, '_'.repeat(distance) + 'R'.repeat(8))
  expect(signsUnder(rows, suggest(colonyOf(rows)))).toBe(sign)
})

test('the walk goes round rock, and no field is where nobody can go', () => {
  const rows = [...fieldOf(1, 39, 'ss#RRRRRRs______'), 's'.repeat(16)]
  expect(suggest(colonyOf(rows)).fields[0].y).toBeGreaterThan(30)
  expect(() => suggest(colonyOf(rows.slice(0, -1)))).toThrow('that they can walk to would feed 0')
})

test('small patches are put together', () => {
  const rows = fieldOf(1, 5, '_______s__s_s_')
  const feeding = suggest(colonyOf(rows), 2)
  expectFed(colonyOf(rows), feeding)
  expect(feeding.fields).toHaveLength(2)
})

test('rectangles touch where they must', () => {
  const project = colonyOf(['____ssss', '____ssss', '____ssss', '________'])
  expectFed(project, suggest(project))
})

const patches = fc.array(
  fc.tuple(fc.nat(39), fc.nat(39), fc.nat(7), fc.nat(7), fc.constantFrom(...'.Rgs~W^!zp')),
  { minLength: 25, maxLength: 25 },
)

test.prop([fc.noBias(patches), fc.integer({ min: 1, max: 6 }), fc.boolean()], { numRuns: 40 })(
  'the plain score rises by 1 to 1.1 times what is eaten, from free ground alone',
  (drawn, colonists, hasSeasons) => {
    const grid = fieldOf(40, 40, '_').map((row) => [...row])
    for (const [x, y, width, height, sign] of drawn) {
      for (const row of grid.slice(y, y + height)) row.fill(sign, x, x + width)
    }
    const rows = grid.map((row) => row.join(''))
    const standing = sprinkler(3, 3, { pinned: true, inGame: true })
    const steady = colonyOf(rows, [standing])
    const project = hasSeasons ? inClimate(steady, 35, 13) : steady
    const feeding = suggest(project, colonists)
    expectFed(project, feeding)
    expect(signsUnder(rows, feeding)).toMatch(/^[R_g]+$/)
    const areas = [...feeding.fields, { ...standing, width: 1, height: 1 }]
    for (const one of areas) expect(areas.filter((other) => overlaps(one, other))).toEqual([one])
  },
)

test('it heeds what a colonist eats, and not a sprinkler that is only planned', () => {
  const project = colonyOf(fieldOf(30, 30, '_'), [sprinkler(9, 9)])
  const hungry = { ...project, conditions: { ...project.conditions, nutritionPerColonist: 2 } }
  const { fields, eaten } = suggest(hungry)
  expect([eaten, fields.flatMap(pointsIn).length]).toEqual([2, 40])
})

test('a crop of which one tile is more than enough gets one tile, and a guess is owned up to', () => {
  const project = colonyOf(fieldOf(5, 5, '_'))
  const crop = { ...rice, harvestYield: 600, layer: 'assumed' }
  const modded = { ...project, gameData: { ...project.gameData, crops: [crop] } }
  expect(suggest(modded, 1, crop)).toMatchObject({
    fields: [{ width: 1, height: 1 }],
    guess: 'That rests on assumed figures for rice.',
  })
  expect(suggest(modded, 1, corrected(crop, {})).guess).toBeUndefined()
})

test('fungus is sown under a roof, and nothing else is', () => {
  const rows = fieldOf(1, 12, '______^^^^^^^^^^')
  expect(signsUnder(rows, suggest(colonyOf(rows), 1, cropOf('Nutrifungus')))).toBe('^')
  expect(signsUnder(rows, suggest(colonyOf(rows), 1, rice, { x: 15, y: 0 }))).toBe('_')
})

const open = colonyOf(fieldOf(10, 10, '_'))

test.each([
  [() => suggest(open, 1, cropOf('Haygrass')), /^Haygrass feeds no colonist/],
  [() => suggest(open, 6), /too little ground for 6 colonists: with rice, all .* would feed 5.2\./],
  [
    () => suggest(colonyOf(fieldOf(1, 2, '_s'.repeat(20)))),
    /best 4 rectangles found would feed 0.4/,
  ],
  [() => suggest(colonyOf(fieldOf(9, 9, '.'))), /no free tile can be sown with rice/],
  [() => suggest(colonyOf(fieldOf(9, 9, '^'))), /^Rice needs light/],
  [() => suggest(open, 1, cropOf('Nutrifungus')), /^Nutrifungus dies in light/],
  [() => suggest(inClimate(open, 80, -40)), /^Rice cannot grow .* climate \(80° N, −40 °C/],
  [() => suggest(inClimate(open, 65, -10), 1, cropOf('Corn')), /^Corn cannot grow ripe/],
  [() => suggest(open, 1.5), /whole number from 1 to 1,000, not 1.5/],
  [() => suggest(open, 0), /whole number from 1 to 1,000, not 0/],
  [() => suggest(open, 1, rice, { x: 10, y: 0 }), /outside the 10 × 10 map/],
  [() => suggest(colonyOf(['#_'])), /in rock/],
])('a refusal names its cause: %#', (attempt, message) => {
  expect(attempt).toThrow(message)
})

test('home is where the colonists stand, or else the open tile nearest the middle', () => {
  const project = colonyOf(['_####', '#####', '###_#'])
  expect(homeOf(project)).toEqual({ x: 3, y: 2 })
  const colony = { colonists: { count: 3, home: { x: 0, z: 2 } } }
  expect(homeOf({ ...project, colony })).toEqual(corner)
})

describeWithSamples('real saves', () => {
  test.each(['landing-1.6', 'colony-1.3'])(
    '%s feeds six more',
    { timeout: 60_000 },
    async (name) => {
      const save = await importSaveFile(samplePath('saves', `${name}.rws.gz`))
      const { project } = save.maps[save.currentMap]
      const feeding = suggestFields(project, { colonists: 6, crop: rice })
      expectFed(project, feeding)
    },
  )
})
