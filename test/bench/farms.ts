import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { InputError } from '#core/base/input-error'
import { withTextMapFlags } from '#core/cli/text-map-flags'
import { parseProject } from '#core/formats/project-file'
import { buildingOf } from '#core/game/game-data'
import { withTilesChanged } from '#core/model/farm-map'
import { defaultGoal } from '#core/model/goal'
import { DEFAULT_PLANTER_CROP, isPlanter } from '#core/model/planters'
import { standingPlacements } from '#core/model/problem'
import { problemOf } from '#core/model/project'
import { markedTiles } from '#core/model/rooms'
import { scoreFromScratch } from '#core/scoring/objectives/table'
import greenhouse from '../../examples/greenhouse.furrow?raw'
import mountainFarm from '../../examples/mountain-farm.furrow?raw'
import { farmOf } from '../farms'
import { countryside } from './cases'
import { countOf, errand, median, rounded, run, table } from './measuring'

const NEAR = 0.99
/** Each family alone is a far smaller problem, and is mostly proved well within this. */
const MOST_SECONDS_A_FAMILY = 2

function problemFor(rows, { light, use, power, tended }) {
  const farm = { use, watts: power, crop: DEFAULT_PLANTER_CROP }
  return problemOf(withTextMapFlags(farmOf(rows, { farm, ...(tended && { tended }) }), { light }))
}

/** Each line of `farms/best.json` has a map, light, use, power, tended, seconds, best and proved. */
function casesIn(folder) {
  const read = (name) => readFileSync(join(folder, 'farms', name), 'utf8')
  return JSON.parse(read('best.json')).map((line) => ({
    ...line,
    name: `${line.map.replace(/^.*\/|\.txt$/g, '')}, ${rounded(line.power)} W`,
    problem: problemFor([read(line.map)], line),
  }))
}

function exampleCases() {
  return [greenhouse, mountainFarm].map((text) => {
    const project = parseProject(text, 'An example')
    const problem = problemOf(project)
    const bare = { ...problem, placements: standingPlacements(problem) }
    return { name: project.name, problem: bare, seconds: 10, best: project.designs[0].run.score }
  })
}

/** With the seconds from the request to the first layout, the start of the threads included. */
async function timedRun(problem, settings) {
  const start = performance.now()
  let firstLayout
  const note = () => (firstLayout ??= (performance.now() - start) / 1000)
  const result = await run(problem, settings, ({ placements }) => placements && note()).result
  return { ...result, firstLayout: note() }
}

/** Lamps and cultivators for the most tiles, then basins under them, then sprinklers. */
async function familyByFamily({ problem, seconds }, countFor) {
  const { gameData, goal } = problem
  const rank = (one) => (isPlanter(one) ? 1 : one.family === 'sprinkler' ? 2 : 0)
  const buildings = goal.farm.use.map((id) => buildingOf(gameData, id))
  buildings.sort((a, b) => rank(a) - rank(b))
  const marked = markedTiles(problem, goal.farm)
  const sow = (tile) => (tile.obstacle ? tile : { ...tile, crop: goal.farm.crop })
  const indexes = [...marked.keys()].filter((index) => marked[index])
  const sown = buildings.some(isPlanter) ? withTilesChanged(problem.map, indexes, sow) : problem.map
  const time = Math.min(seconds / buildings.length, MOST_SECONDS_A_FAMILY)

  let { placements } = problem
  let { watts } = goal.farm
  for (const [index, building] of buildings.entries()) {
    const wanted = countFor(building, watts / (buildings.length - index))
    const count = Math.min(wanted, Math.floor(watts / building.watts))
    if (count === 0) continue
    const quota = [{ building: building.id, count }]
    const stage = [
      { map: sown, goal: { ...defaultGoal, objective: 'coverage', quota } },
      {
        goal: {
          ...goal,
          farm: { ...goal.farm, use: [building.id], watts: count * building.watts },
        },
      },
      { goal: { ...goal, farm: undefined, quota } },
    ][rank(building)]
    try {
      const result = await run({ ...problem, ...stage, placements }, { time, seed: 1 }).result
      watts -= (result.placements.length - placements.length) * building.watts
      placements = result.placements.map((one) => ({ ...one, pinned: true }))
    } catch (error) {
      // Such as basins that nothing lights.
      if (!(error instanceof InputError)) throw error
    }
  }
  return scoreFromScratch({ ...problem, placements })
}

/**
 * Whole farms. Each seed runs until it is within 1% of the best known farm, or proves one that is
 * known to be the best, or its time is up. One more run takes its full time.
 */
export async function farms({ folder, only, seeds }) {
  const cases = (folder ? casesIn(folder) : exampleCases()).filter(({ name }) => only.test(name))
  const row = table(
    ...['Farm', 'Time', 'Within 1%', 'Median time to it', 'First layout', 'Full run', 'Bound'],
    ...['By family, equal watts', 'By family, same counts'],
  )
  for (const farm of cases) {
    const { name, problem, seconds: time, best, proved } = farm
    const ofBest = (score) => `${rounded((100 * score) / best, 1)}%`
    const runs = []
    for (const seed of seeds) {
      runs.push(await timedRun(problem, { time, seed, ...(!proved && { target: NEAR * best }) }))
    }
    const records = runs.map(({ record }) => record)
    const isReached = ({ score, optimal }) =>
      proved ? optimal && score > best - 5e-5 : score >= NEAR * best
    const { record, placements } = await timedRun(problem, { time, seed: seeds.at(-1) + 1 })
    const equalWatts = (building, share) => Math.max(Math.floor(share / building.watts), 1)
    const sameCounts = ({ id }) =>
      placements.filter((one) => one.building === id && !one.pinned).length
    row(
      name,
      `${time} s`,
      `${countOf(records.filter(isReached), seeds)}${proved ? ', proved' : ''}`,
      `${rounded(median(records.map(({ seconds }) => seconds)), 1)} s`,
      `${rounded(Math.max(...runs.map(({ firstLayout }) => firstLayout)))} s`,
      ofBest(record.score),
      ofBest(record.bound),
      ofBest(await familyByFamily(farm, equalWatts)),
      ofBest(await familyByFamily(farm, sameCounts)),
    )
  }
  await wholeMap()
}

async function wholeMap() {
  const use = ['hydroponics-basin', 'sun-lamp', 'nano-cultivator-sun', 'sprinkler-1', 'sprinkler-2']
  const problem = problemFor(countryside(250, 0.75, 2), { light: 'daylight', use, power: 100_000 })
  const settings = { time: 10, seed: 1 }
  const { firstLayout, megabytes } = await errand('optimize', { problem, settings })
  console.log(
    `\nA whole 250 × 250 map on 100,000 W: first layout in ${rounded(firstLayout)} s, ${rounded(megabytes, 0)} MB at the peak.`,
  )
}
