import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { parseProject, writeProject } from '#core/formats/project-file'
import { isGuess, uncorrected } from '#core/game/game-data'
import { problemOf } from '#core/model/project'
import { scoreFromScratch } from '#core/scoring/objectives/table'
import { fingerprintOf } from '#core/scoring/validity/fingerprint'
import { compareFingerprint } from '#core/scoring/validity/release-1-fingerprint'

const names = ['proved-harvest', 'colony', 'several-goals', 'custom-buildings']
const fileOf = (name) => JSON.parse(readFileSync(`test/fixtures/release-1/${name}.furrow`, 'utf8'))

function opened(name, edit = () => undefined) {
  const file = fileOf(name)
  edit(file)
  return parseProject(JSON.stringify(file), 'old.furrow')
}

/** Whether the run of the design on screen is still taken to be of its problem. */
const isProofKept = (project) =>
  project.designs[project.activeDesign].run.fingerprint === fingerprintOf(problemOf(project))

test.for(names)("each design of %s takes the goal of its run, or else the project's", (name) => {
  const { goal, designs } = fileOf(name)
  const goals = designs.map(({ run }) => {
    const { stock, ...rest } = run?.goal ?? goal
    return { ...rest, quota: stock }
  })
  expect(opened(name).designs.map((design) => design.goal)).toEqual(goals)
})

test('every design scores what its run did', () => {
  const project = opened('several-goals')
  const runs = [...project.designs.entries()].filter(([, { run, byHand }]) => run && !byHand)
  expect(runs.length).toBeGreaterThan(1)
  for (const [index, { run }] of runs) {
    expect(scoreFromScratch(problemOf(project, index))).toBeCloseTo(run.score, 8)
  }
})

test.for(names)('%s is the same after it is saved in the new format', (name) => {
  expect(parseProject(writeProject(opened(name)), 'new.furrow')).toEqual(opened(name))
})

test.for(['proved-harvest', 'several-goals'])('the proof of %s is kept', (name) => {
  expect(isProofKept(opened(name))).toBe(true)
})

test('a proof is not kept for a map that was edited after its run', () => {
  expect(isProofKept(opened('proved-harvest', (file) => (file.catalog.turnaroundDays = 1)))).toBe(
    false,
  )
})

test("nor where a building's light may have been, since release 1 kept no record of that", () => {
  expect(isProofKept(opened('custom-buildings'))).toBe(false)
})

test('nor beside a nano cultivator, whose tending release 1 left out', () => {
  const fingerprint = '001013f116e0ac30'
  const project = opened('proved-harvest', ({ designs: [design] }) => {
    design.placements.push({ building: 'nano-cultivator-1', x: 0, y: 0, pinned: true })
    design.run.fingerprint = fingerprint
  })
  expect(compareFingerprint(problemOf(project), fingerprint)).toBe('unsure')
  expect(isProofKept(project)).toBe(false)
})

test('a figure that differs from the built-in one is a correction, and can be undone', () => {
  const edit = (file) => (file.catalog.crops[0].yield = 9)
  const [rice] = opened('proved-harvest', edit).gameData.crops
  expect([rice.harvestYield, rice.layer, rice.replaced]).toEqual([
    9,
    'built-in',
    { harvestYield: 6 },
  ])
  expect(uncorrected(rice).harvestYield).toBe(6)
})

test('a crop that release 1 took for rice keeps those figures, as a guess', () => {
  const edit = ({ catalog: { crops } }) =>
    crops.push({ ...crops[0], id: 'Plant_TreePine', assumed: true })
  const pine = opened('proved-harvest', edit).gameData.crops.find(
    ({ id }) => id === 'Plant_TreePine',
  )
  expect([isGuess(pine), pine.growDays, pine.blockAdjacentSow]).toEqual([true, 3, false])
})

test('a damaged file is refused by the names that it has', () => {
  const edit = (file) => (file.goal.stock[0].count = -1)
  expect(() => opened('colony', edit)).toThrow('old.furrow, goal.stock[0].count: -1 is below')
})

test("the colony's buildings are those that any design still had", () => {
  const standing = fileOf('colony').designs[0].placements.filter(({ inGame }) => inGame)
  const { colony } = opened('colony', ({ designs }) => {
    designs.push({ name: 'Other', byHand: true, placements: standing.slice(1) })
    designs[0].placements = standing.slice(0, 1)
  })
  expect(standing.length).toBeGreaterThan(1)
  expect(colony.buildings).toEqual(standing)
})
