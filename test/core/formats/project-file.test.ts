import { readFileSync } from 'node:fs'
import { test } from '@fast-check/vitest'
import { format } from 'prettier'
import { describe, expect } from 'vitest'
import { z } from 'zod'
import { problemSchema } from '#core/formats/problem-schema'
import { parseProject, writeProject } from '#core/formats/project-file'
import { projectFileSchema, projectVersion } from '#core/formats/project-schema'
import { parseTextMap } from '#core/formats/text-map'
import { problemOf } from '#core/model/project'
import { scoreFromScratch } from '#core/scoring/objectives/table'
import { fingerprintOf } from '#core/scoring/validity/fingerprint'
import { anyProject } from './projects'

const frozen = (version) => readFileSync(`test/fixtures/version-${version}.furrow`, 'utf8')

test.prop([anyProject])('saving and opening gives the same project and bytes', (project) => {
  const text = writeProject(project)
  const opened = parseProject(Buffer.from(text).toString(), 'a.furrow')
  expect(opened).toEqual(project)
  expect(writeProject(opened)).toBe(text)
  expect(problemSchema.parse(problemOf(project))).toEqual(problemOf(project))
})

test('every released version still opens, and means what it did', () => {
  for (let version = 1; version <= projectVersion; version++) {
    const project = parseProject(frozen(version), 'frozen.furrow')
    expect(project.designs.map(({ name }) => name)).toEqual(['By hand', 'Optimized'])
    expect(scoreFromScratch(problemOf(project))).toBe(project.designs[1].run.score)
    expect(fingerprintOf(problemOf(project))).toBe(project.designs[1].run.fingerprint)
  }
})

test('the frozen file of this version is saved byte for byte', () => {
  const text = frozen(projectVersion)
  expect(writeProject(parseProject(text, 'frozen.furrow'))).toBe(text)
})

test('the published JSON Schema is that of the validator', async () => {
  const schema = await format(JSON.stringify(z.toJSONSchema(projectFileSchema)), {
    parser: 'json',
    printWidth: 100,
  })
  await expect(schema).toMatchFileSnapshot('../../../docs/furrow.schema.json')
})

describe('a damaged project', () => {
  const text = writeProject(parseTextMap('S..\n.#S', 'farm.txt'))
  const changed = (change) => {
    const file = JSON.parse(text)
    change(file, file.designs[0].placements)
    return JSON.stringify(file)
  }

  test.each([
    [(file) => delete file.format, ': this is not a Furrow project'],
    [
      (file) => Object.assign(file, { version: 7, map: 0 }),
      ': the project is version 7, from a newer',
    ],
    [(file) => (file.version = '1'), ', version: it must be a whole number from 1.'],
    [(file) => delete file.map, ', map: it is missing.'],
    [
      (file) => (file.designs[0].goal.raduis = 3),
      ', designs[0].goal: "raduis" is not a known field.',
    ],
    [
      (file) => (file.designs[0].goal.radius = 57),
      ', designs[0].goal.radius: 57 is above the limit of 56.',
    ],
    [
      (file) => (file.designs[0].goal.model = 'new'),
      ', designs[0].goal.model: it must be one of game, classic.',
    ],
    [
      (file) => (file.designs[0].goal.objective = 'fun'),
      ', designs[0].goal.objective: "fun" is not known.',
    ],
    [
      (file) => (file.designs[0].goal.quota[0].count = -1),
      ', designs[0].goal.quota[0].count: -1 is below the least of 0.',
    ],
    [(file) => (file.settings.time = null), ', settings.time: it must be a number, a string or'],
    [(file) => (file.designs = []), ', designs: a project needs at least one.'],
    [(file) => (file.activeDesign = 1), ', activeDesign: there is no design 1.'],
    [(file) => (file.map.width = 1001), ', map.width: 1001 is above the limit of 1000.'],
    [(file) => file.map.rows.pop(), ', map.rows: 1 row, but the height is 2.'],
    [(file) => (file.map.rows[1] = '2*0'), ', map.rows[1]: 2 tiles, but the width is 3.'],
    [
      (file) => (file.map.rows[1] = '999999999*0'),
      ', map.rows[1]: more tiles than the width of 3.',
    ],
    [(file) => (file.map.rows[0] = '3*2'), ', map.rows[0]: the legend has no entry 2.'],
    [(file) => (file.map.rows[0] = '3x0'), ', map.rows[0]: "3x0" is neither'],
    [
      (file) => (file.map.legend[1].obstacle = 'Elf'),
      ', map.legend[1].obstacle: "Elf" is not known.',
    ],
    [
      (file) => file.gameData.crops.push(file.gameData.crops[0]),
      ', gameData.crops[1].id: "Plant_Rice" is already',
    ],
    [(_, [one]) => (one.x = 1.5), ', designs[0].placements[0].x: it must be a whole number.'],
    [(_, [one]) => (one.x = 3), ', designs[0].placements[0]: 3,0 is outside the 3 × 2 map.'],
    [
      (_, [one]) => (one.building = 'well'),
      ', designs[0].placements[0].building: "well" is not known.',
    ],
    [
      (_, all) => all.push(all[0]),
      ', designs[0].placements[2]: 0,0 already holds another building.',
    ],
    [
      (_, all) => all.push(...Array(5000).fill(all[0])),
      ', designs[0].placements: there are more than the limit of 5000.',
    ],
  ])('is refused by place and cause: %#', (change, message) => {
    expect(() => parseProject(changed(change), 'a.furrow')).toThrow(`a.furrow${message}`)
  })

  test.each([
    [text.slice(0, 300), /line \d+, column \d+: the project is incomplete/],
    [
      text.replace('"name":', '"name"'),
      /line 4, column 10: the project is damaged \(colon expected\)/,
    ],
    [text.replace('"name"', '"name": "", "name"'), /line 4, column 15: "name" is given twice/],
    [`${text}{}`, /damaged \(end of file expected\)/],
    [`{"a":${'['.repeat(1e6)}`, /nested past the limit/],
  ])('is refused by line: %#', (damaged, message) => {
    expect(() => parseProject(damaged, 'a.furrow')).toThrow(message)
  })
})

test('what would not open again is not saved', () => {
  const project = { ...parseTextMap('..', 'a.txt'), activeDesign: 3 }
  expect(() => writeProject(project)).toThrow(/cannot be saved, activeDesign/)
})

test('a problem from another process is checked as strictly', () => {
  const problem = problemOf(parseTextMap('S.', 'a.txt'))
  const withTiles = (tiles) => ({ ...problem, map: { ...problem.map, tiles } })
  const strays = [
    withTiles([0, 0]),
    withTiles(Uint16Array.of(0)),
    withTiles(Uint16Array.of(0, 9)),
    { ...problem, placements: [{ ...problem.placements[0], y: 1 }] },
  ]
  expect(strays.filter((stray) => problemSchema.safeParse(stray).success)).toEqual([])
})
