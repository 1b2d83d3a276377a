import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { withTextMapFlags } from '#core/cli/text-map-flags'
import { parseProject, writeProject } from '#core/formats/project-file'
import { withDesignChanged } from '#core/model/designs'
import { isMovable } from '#core/model/problem'
import { problemOf } from '#core/model/project'
import { reframed } from '#core/model/reframing'
import { evaluate } from '#core/scoring/evaluation'
import { scoreFromScratch } from '#core/scoring/objectives/table'
import { isAnswer, misplaced, siteRefusal } from '#core/scoring/validity/checks'
import { withRunLayout } from '#core/scoring/validity/delivery'
import { fingerprintOf } from '#core/scoring/validity/fingerprint'
import { farmOf, fieldOf, sprinkler } from '../../farms'
import { describeWithSamples, samplePath } from '../../samples'
import { darkFarmOf, walledRoom } from './small-farms'

const placed = (building, x, y, more = {}) => ({ building, x, y, pinned: false, ...more })
const basin = (x, y, more) => placed('hydroponics-basin', x, y, more)
const scoreWith = (project, placements) => scoreFromScratch({ ...problemOf(project), placements })
const withLight = (project, light) => ({
  ...project,
  map: { ...project.map, legend: project.map.legend.map((tile) => ({ ...tile, light })) },
})

/** Rice: 6 items at 1.1 silver, after 3 days of growth. */
const riceSilver = (fertility, boost = 0) => 6.6 / (3 / (fertility * 0.55 * (1 + boost)) + 0.25)

describe('basins', () => {
  const ground = farmOf(fieldOf(6, 6, '_'))

  test('grow four tiles of rice at a fertility of 2.8, turned either way', () => {
    expect(scoreWith(ground, [basin(0, 0)])).toBeCloseTo(4 * riceSilver(2.8))
    expect(scoreWith(ground, [basin(2, 5, { rotation: 1 })])).toBeCloseTo(4 * riceSilver(2.8))
  })

  test('take the place of the field under them, and are watered like it', () => {
    const boost = 2500 / (441 * 25)
    expect(scoreWith(farmOf(fieldOf(2, 4)), [basin(0, 0), sprinkler(1, 0)])).toBeCloseTo(
      4 * riceSilver(2.8, boost) + 3 * riceSilver(1, boost),
    )
  })

  test('get no light under a roof, unless the colony already grows there', () => {
    expect(scoreWith(withLight(ground, 'roofed'), [basin(0, 0)])).toBe(0)
    const grown = withLight(farmOf(fieldOf(1, 4)), 'roofed')
    expect(scoreWith(grown, [basin(0, 0)])).toBeCloseTo(4 * riceSilver(2.8))
  })

  test('leave no room for another building', () => {
    const evaluation = evaluate({ ...problemOf(ground), placements: [basin(0, 0)] })
    expect(siteRefusal(evaluation, { x: 0, y: 3 })).toBe('a building already stands there')
  })

  test('are misplaced on ground that bears only light buildings', () => {
    const terrains = ground.gameData.terrains.map((one) => ({ ...one, lightOnly: true }))
    const placements = [basin(0, 0), sprinkler(3, 3)]
    const problem = { ...problemOf(ground), gameData: { ...ground.gameData, terrains }, placements }
    expect(misplaced(evaluate(problem), placements)).toEqual([basin(0, 0)])
  })
})

test('where machines do all the work, only tended crops count', () => {
  const field = farmOf(fieldOf(20, 1), { tended: true })
  expect(scoreWith(field, [])).toBe(0)
  expect(scoreWith(field, [placed('drone-cultivator-1', 0, 0)])).toBeCloseTo(5 * riceSilver(1))
})

describe('a farm goal', () => {
  const use = ['hydroponics-basin', 'sun-lamp']
  const farm = { use, watts: 3000, area: { x: 1, y: 1, width: 4, height: 4 } }
  const project = darkFarmOf(walledRoom(6), farm)
  const problem = problemOf(project)
  const lamp = placed('sun-lamp', 2, 2)

  test('replaces what changes the harvest, and leaves the rest', () => {
    const others = [placed('moisture-pump', 1, 1), { ...lamp, pinned: true }]
    expect([lamp, basin(1, 1), sprinkler(1, 1)].every((one) => isMovable(problem, one))).toBe(true)
    expect(others.some((one) => isMovable(problem, one))).toBe(false)
  })

  test.for([
    ['within its budget and area', [lamp, basin(1, 1)], true],
    ['over its budget', [lamp, basin(1, 1), basin(3, 1)], false],
    [
      'over its budget only by what is pinned',
      [{ ...lamp, pinned: true }, basin(1, 1), basin(3, 1)],
      true,
    ],
    ['partly outside its area', [lamp, basin(1, 2)], false],
    ['with another building', [sprinkler(1, 1)], false],
    ['with another crop', [lamp, basin(1, 1, { crop: 'Plant_Potato' })], false],
  ])('judges a layout %s', ([, placements, expected]) => {
    expect(isAnswer(evaluate({ ...problem, placements }))).toBe(expected)
  })

  test('has a fingerprint that follows its figures, and not its layout or order', () => {
    const withFarm = (changed) => ({
      ...problem,
      goal: { ...problem.goal, farm: { ...problem.goal.farm, ...changed } },
    })
    const withDefs = (table, changed) => ({
      ...problem,
      gameData: {
        ...problem.gameData,
        [table]: problem.gameData[table].map((one) => ({ ...one, ...changed })),
      },
    })
    const pinned = (crop) => ({ ...problem, placements: [basin(1, 1, { crop, pinned: true })] })
    const different = [
      problem,
      { ...problem, goal: { ...problem.goal, tended: true } },
      ...[
        { watts: 3001 },
        { crop: 'Plant_Potato' },
        { area: undefined },
        { use: use.slice(1) },
      ].map(withFarm),
      ...[withDefs('crops', { growDays: 9 }), withDefs('buildings', { watts: 1 })],
      ...['Plant_Rice', 'Plant_Potato'].map(pinned),
    ]
    expect(new Set(different.map(fingerprintOf)).size).toBe(different.length)
    const same = { ...withFarm({ use: use.toReversed() }), placements: [lamp] }
    expect(fingerprintOf(same)).toBe(fingerprintOf(problem))
  })

  test('is saved whole, and keeps its area when the map is cropped', () => {
    const placements = [basin(1, 1, { rotation: 1, crop: 'Plant_Potato' })]
    const saved = withDesignChanged(project, 0, { placements })
    expect(parseProject(writeProject(saved), 'farm.furrow').designs).toEqual(saved.designs)
    const cropped = reframed(saved, { x: 2, y: 1, width: 5, height: 5 })
    expect(problemOf(cropped).goal.farm.area).toEqual({ x: -1, y: 0, width: 4, height: 4 })
  })

  test('keeps a better farm beside a worse one, unless it breaks the budget', () => {
    const better = withDesignChanged(project, 0, { placements: [lamp, basin(1, 1)] })
    const found = (watts) => ({
      goal: { ...problem.goal, farm: { ...problem.goal.farm, watts } },
      placements: [lamp],
    })
    expect(withRunLayout(better, 0, found(3000)).designs).toHaveLength(2)
    expect(withRunLayout(better, 0, found(2900)).designs).toHaveLength(1)
  })
})

describeWithSamples('the reference farms', () => {
  test('score what they are known to', () => {
    const read = (name) => readFileSync(samplePath('cases', 'farms', name), 'utf8')
    const layouts = JSON.parse(read('layouts.json'))
    for (const [index, { map, light, tended, best }] of JSON.parse(read('best.json')).entries()) {
      const project = withTextMapFlags(farmOf([read(map)], tended ? { tended } : {}), { light })
      const placements = layouts[index].map(([building, x, y, width]) =>
        placed(building, x, y, { rotation: width > 1 ? 1 : 0 }),
      )
      expect(scoreWith(project, placements)).toBeCloseTo(best, 3)
    }
  })
})
