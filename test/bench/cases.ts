import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { problemOf } from '#core/model/project'
import { Random, seedWords } from '#core/search/random'
import { farmOf, fieldOf } from '../farms'

/** The blog post's field, with its centre kept free. */
export const blogField = fieldOf(48, 48).with(24, `${'.'.repeat(24)}!${'.'.repeat(23)}`)

/** Rolling ground, with crops on about `share` of it and rock on the highest parts. */
export function countryside(side, share, seed = 1) {
  const random = new Random(seedWords(seed))
  const waves = Array.from({ length: 24 }, () => {
    const [angle, phase] = [0, 0].map(() => 2 * Math.PI * random.fraction())
    const length = 4 + 12 * random.fraction()
    return (x, y) => Math.sin((x * Math.cos(angle) + y * Math.sin(angle)) / length + phase)
  })
  const heights = Float32Array.from({ length: side * side }, (_, at) =>
    waves.reduce((sum, wave) => sum + wave(at % side, Math.floor(at / side)), 0),
  )
  const sorted = heights.toSorted()
  const [fertile, rocky] = [share, 0.92].map((part) => sorted[Math.floor(part * sorted.length)])
  const signs = Array.from(heights, (height) =>
    height < fertile ? '.' : height < rocky ? '_' : '#',
  )
  return Array.from({ length: side }, (_, y) => signs.slice(y * side, (y + 1) * side).join(''))
}

export function problemFor(rows, { objective, count = 0, radius = 12, model = 'game' }) {
  const quota = [{ building: 'sprinkler-2', count }]
  return problemOf(farmOf(rows, { objective, quota, radius, model }))
}

export function problemOn(map, goal = { objective: 'harvest' }) {
  return { ...problemFor(['.'], goal), map }
}

const caseOf = (rows, line) => ({
  ...line,
  name: [
    line.map,
    line.objective,
    line.count,
    line.radius !== 12 && line.radius && `radius ${line.radius}`,
  ]
    .filter(Boolean)
    .join(' '),
  problem: problemFor(rows, line),
})

/** Each line of `best.json` has a map, an objective, a count, a radius, a model, seconds and best. */
export function casesIn(folder) {
  const read = (name) => readFileSync(join(folder, name), 'utf8')
  return JSON.parse(read('best.json')).map((line) => caseOf([read(line.map)], line))
}

/** The best scores are the highest that any run has found. */
export function builtInCases() {
  const maps = {
    field: blogField,
    patches: countryside(200, 0.12),
    valley: countryside(250, 0.75, 2),
    square: fieldOf(13, 13),
  }
  return [
    { map: 'field', objective: 'coverage', count: 8, seconds: 3, best: 2283 },
    { map: 'field', objective: 'harvest', count: 10, seconds: 3, best: 3729.1492 },
    { map: 'field', objective: 'even', count: 16, seconds: 3, best: 1.9934 },
    { map: 'field', objective: 'fewest', seconds: 2, best: 9 },
    { map: 'patches', objective: 'coverage', count: 15, seconds: 5, best: 4205 },
    { map: 'patches', objective: 'fewest', seconds: 5, best: 27 },
    { map: 'valley', objective: 'coverage', count: 100, seconds: 10, best: 40403, slack: 0.003 },
    { map: 'square', objective: 'fewest', radius: 1, seconds: 3, best: 40 },
  ].map((line) => caseOf(maps[line.map], line))
}
