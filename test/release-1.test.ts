// Files that Furrow 1.0.0 wrote, from made-up maps. Never change one: players have their like.
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { folderWith } from './core/cli/furrow'

const frozen = (name) => readFileSync(`test/fixtures/release-1/${name}`)
const withFrozen = (...names) =>
  folderWith(Object.fromEntries(names.map((name) => [name, frozen(name)])))
const essentials = ({ building, x, y, pinned, inGame }) => ({ building, x, y, pinned, inGame })

/** Each file, with the project whose contents it must show. */
const documents = [
  ['proved-harvest.furrow', 'proved-harvest.furrow'],
  ['proved-harvest.png', 'proved-harvest.furrow'],
  ['colony.furrow', 'colony.furrow'],
  ['several-goals.furrow', 'several-goals.furrow'],
  ['custom-buildings.furrow', 'custom-buildings.furrow'],
]

describe.for(documents)('%s', ([file, source]) => {
  const written = JSON.parse(frozen(source).toString())

  test('opens with its map, its designs and their runs', () => {
    const { name, map, designs, activeDesign } = withFrozen(file).project(file)
    expect([name, activeDesign]).toEqual([written.name, written.activeDesign])
    expect([map.width, map.height, map.origin]).toEqual([
      written.map.width,
      written.map.height,
      written.map.origin,
    ])
    const tiles = written.map.rows
      .flatMap((row) => row.split(' '))
      .flatMap((word) => {
        const [entry, count = 1] = word.split('*').map(Number).reverse()
        return Array(count).fill(written.map.legend[entry])
      })
    expect(Array.from(map.tiles, (entry) => map.legend[entry])).toMatchObject(tiles)

    const outline = ({ name, byHand, placements, run }) => ({
      name,
      byHand,
      placements: placements.map(essentials),
      run: run && [run.score, run.bound, run.optimal, run.settings],
    })
    expect(designs.map(outline)).toEqual(written.designs.map(outline))
  })

  test('scores as it did', async () => {
    const { score, goal } = written.designs[written.activeDesign].run
    expect(await withFrozen(file).json(`score ${file}`)).toMatchObject({
      objective: goal.objective,
      score: expect.closeTo(score, 8),
    })
  })
})

test.for([
  ['colony', 1_500_000],
  ['custom-buildings', 3_000_000],
])('the checkpoint of %s runs to its end', async ([stem, iterations]) => {
  const folder = withFrozen(`${stem}.furrow`, `${stem}.checkpoint`)
  const { designs, activeDesign } = JSON.parse(folder.text(`${stem}.furrow`))
  expect(await folder.json(`optimize ${stem}.furrow --resume ${stem}.checkpoint`)).toMatchObject({
    evaluations: iterations,
    score: expect.closeTo(designs[activeDesign].run.score, 8),
  })
})

test.for([
  ['several-goals.furrow', 'Most crops', 'coverage', 327],
  ['several-goals.furrow', 'Fewest', 'fewest', 5],
  ['several-goals.furrow', 'Classic square', 'mean', 1.5625],
  ['several-goals.furrow', 'By hand', 'harvest', 401.1172265630579],
  ['custom-buildings.furrow', 'Misters', 'coverage', 233],
])("in %s, %s takes its run's goal, or else the project's", async (row) => {
  const [file, name, objective, score] = row
  const project = JSON.parse(frozen(file).toString())
  project.activeDesign = project.designs.findIndex((design) => design.name === name)
  expect(await folderWith({ [file]: JSON.stringify(project) }).json(`score ${file}`)).toMatchObject(
    {
      objective,
      score: expect.closeTo(score, 8),
    },
  )
})
