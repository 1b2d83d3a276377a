import fc from 'fast-check'
import { withReach } from '#core/game/buildings'
import { starterGameData } from '#core/game/built-in'
import { buildingOf } from '#core/game/game-data'
import { defaultConditions } from '#core/model/conditions'
import { pointOf } from '#core/model/farm-map'
import { quotaCount } from '#core/model/goal'
import { standingPlacements } from '#core/model/problem'
import { openGround, riceField } from '#core/model/tile'
import { evaluate } from '#core/scoring/evaluation'
import { sitesKeptDark } from '#core/scoring/kept-dark'
import { objectiveOf } from '#core/scoring/objectives/table'
import { checkSolvable, siteRefusal } from '#core/scoring/validity/checks'
import { Random, seedWords } from '#core/search/random'

const legend = [
  riceField,
  riceField,
  openGround,
  { ...openGround, obstacle: 'Wall' },
  { ...riceField, protected: true },
  { ...riceField, target: true },
  { ...riceField, target: true, protected: true },
  { ...openGround, target: true },
  { ...riceField, terrain: 'SoilRich', crop: 'Plant_Corn' },
  { ...riceField, light: 'dark' },
  { ...riceField, light: 'roofed' },
  { ...riceField, crop: 'Plant_TreePine' },
  { ...riceField, crop: 'Plant_Rose' },
  { ...riceField, crop: 'Plant_Nutrifungus', light: 'roofed' },
]

const anyConditions = fc.constantFrom(
  ...[
    {},
    { underRoof: 'dark' },
    { climate: { latitude: 40, temperature: 1.5 }, skill: 14 },
    { climate: { latitude: 80, temperature: 0 }, cropYieldFactor: 0.8 },
    { climate: { latitude: -10, temperature: 38 }, turnaroundDays: 2 },
  ].map((conditions) => ({ ...defaultConditions, ...conditions })),
)

/** Their own reach would cover a whole small map, and leave all its tiles alike. */
function withShortCultivators(gameData) {
  const reach = { shape: 'square', radius: 1, blockedByWalls: false }
  const buildings = gameData.buildings.map((one) =>
    one.family === 'cultivator' ? withReach(one, reach) : one,
  )
  return { ...gameData, buildings }
}

/** A sprinkler as a mod might define it. */
export function modSprinkler(id, radius, growthTicks, ticksPerVisit, shape = 'disc') {
  const reach = { shape, radius, blockedByWalls: false }
  const effects = [{ kind: 'waters', reach, growthTicks, ticksPerVisit }]
  return { ...buildingOf(starterGameData(), 'sprinkler-2'), id, label: id, effects }
}

export const withBuildings = (data, ...more) => ({
  ...data,
  buildings: [...data.buildings, ...more],
})

/** Flat-rate sprinklers, which also spray a planter called `Box`. */
export function withSprayers(data) {
  const reach = { shape: 'disc', radius: 3, blockedByWalls: false }
  const sprayer = (id, growthPerDay) => ({
    ...modSprinkler(id),
    effects: [{ kind: 'sprays', reach, growthPerDay, planters: ['Box'] }],
  })
  return withBuildings(data, sprayer('sprayer', 0.04), sprayer('strong-sprayer', 0.1))
}

const gameData = withBuildings(
  withSprayers(withShortCultivators(starterGameData())),
  modSprinkler('narrow', 1, 53, 37),
  modSprinkler('wide', 2.3, 1234, 41),
)
const pinnable = [
  ...['sprinkler-1', 'sprinkler-2', 'sun-lamp', 'sprayer', 'strong-sprayer'],
  ...['nano-cultivator-1', 'nano-cultivator-sun', 'drone-cultivator-2-sun'],
]

const exactly = (length) => ({ minLength: length, maxLength: length })

/** Some maps use only a few kinds of tile, which makes for open fields, walls and far corners. */
const smallMap = (longest) =>
  fc
    .tuple(
      fc.integer({ min: 2, max: longest }),
      fc.integer({ min: 1, max: longest - 1 }),
      fc.array(fc.nat(legend.length - 1), { minLength: 2, maxLength: 9 }),
    )
    .chain(([width, height, kinds]) =>
      fc
        .array(fc.noBias(fc.constantFrom(...kinds)), exactly(width * height))
        .map((tiles) => ({ width, height, legend, tiles: Uint16Array.from(tiles) })),
    )

const line = (building, count) => ({ building, count })

function anyQuota(objective) {
  const sprinklers = [0, 1, 2, 2, 3, 3].map((count) => [line('sprinkler-2', count)])
  const mixed = [1, 2].map((count) => [line('sprinkler-1', count), line('sprinkler-2', 1)])
  const twoReaches = [1, 2].map((count) => [line('narrow', count), line('wide', 1)])
  const sprayers = [1, 2, 3].map((count) => [line('sprayer', count)])
  const lamps = [1, 2, 3].map((count) => [line('sun-lamp', count)])
  const { family } = objectiveOf(objective)
  return fc.constantFrom(
    ...(family === 'lamp'
      ? []
      : [...sprinklers, ...mixed, ...sprayers, ...twoReaches, twoReaches[0].toReversed()]),
    ...(family === 'sprinkler' ? [] : lamps),
  )
}

function isSolvable(problem) {
  try {
    checkSolvable(problem)
    return true
  } catch {
    return false
  }
}

/** Problems that can be searched exhaustively, with walls, climates, pinned buildings and unreachable crops. */
export function smallProblems(objective, longest = 6) {
  const goal = fc.record({
    objective: fc.constant(objective),
    quota: anyQuota(objective),
    radius: fc.constantFrom(1, 1.5, 2, 2.3, 3),
    shape: fc.constantFrom('disc', 'disc', 'square'),
    model: fc.constantFrom('game', 'game', 'classic'),
    rounds: fc.constantFrom(3, 17, 1500),
  })
  const pins = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...pinnable)), { maxLength: 2 })
  return fc
    .noBias(fc.tuple(smallMap(longest), goal, pins, anyConditions))
    .map(([map, goal, pins, conditions]) => {
      const byTile = new Map(pins.map(([tile, building]) => [tile % map.tiles.length, building]))
      const placements = [...byTile].map(([tile, building]) => ({
        building,
        ...pointOf(map, tile),
        pinned: true,
      }))
      // A radius or a shape in the goal would give every building the same reach.
      const hasTwoReaches = goal.quota.some(({ building }) => building === 'wide')
      const own = hasTwoReaches ? { ...goal, radius: undefined, shape: undefined } : goal
      return { map, gameData, conditions, goal: own, placements }
    })
    .filter(isSolvable)
}

export function freeSites(problem) {
  const evaluation = evaluate(problem)
  const keptDark = sitesKeptDark(evaluation, problem)
  return Array.from(problem.map.tiles, (_, index) => pointOf(problem.map, index)).filter(
    (site, index) => !siteRefusal(evaluation, site) && !keptDark.has(index),
  )
}

/** Every way to put these buildings on these sites, each once. */
function* layoutsOf([building, ...rest], sites, first = 0) {
  if (!building) return yield []
  for (let at = first; at < sites.length; at++) {
    const others = sites.toSpliced(at, 1)
    for (const layout of layoutsOf(rest, others, rest[0] === building ? at : 0)) {
      yield [{ building, ...sites[at], pinned: false }, ...layout]
    }
  }
}

/** The true optimum, by scoring every layout with the plain scorer. */
export function bestByExhaustion(problem) {
  const objective = objectiveOf(problem.goal.objective)
  const standing = standingPlacements(problem)
  const sites = freeSites({ ...problem, placements: standing })
  const evaluateWith = (layout) => evaluate({ ...problem, placements: [...standing, ...layout] })
  if (!objective.setsCount) {
    const buildings = problem.goal.quota.flatMap(({ building, count }) =>
      Array(count).fill(building),
    )
    const scores = Array.from(layoutsOf(buildings, sites), (one) =>
      objective.score(evaluateWith(one)),
    )
    return scores.reduce((a, b) => Math.max(a, b))
  }
  for (let count = 0; ; count++) {
    for (const layout of layoutsOf(Array(count).fill(problem.goal.quota[0].building), sites)) {
      const evaluation = evaluateWith(layout)
      if (!objective.shortfall(evaluation)) return objective.score(evaluation)
    }
  }
}

/** Why a run's placements are no answer to its plan, if they are not. */
export function flawIn(problem, placements) {
  const objective = objectiveOf(problem.goal.objective)
  const standing = standingPlacements(problem)
  const free = new Set(
    freeSites({ ...problem, placements: standing }).map(({ x, y }) => `${x},${y}`),
  )
  const placed = placements.filter((one) => !standing.includes(one))
  if (placements.length - placed.length !== standing.length) return 'a standing building is gone'
  if (!placed.every(({ x, y }) => free.delete(`${x},${y}`))) return 'a site is not free'
  if (objective.setsCount) {
    return objective.shortfall(evaluate({ ...problem, placements })) ? 'a crop is dry' : undefined
  }
  const countOf = (id) => placed.filter(({ building }) => building === id).length
  const isTheQuota =
    placed.length === quotaCount(problem.goal) &&
    problem.goal.quota.every(({ building, count }) => countOf(building) === count)
  return isTheQuota ? undefined : 'it is not the quota'
}

/**
 * Scattered patches with few sites among them, and up to six buildings. Their proofs have to branch
 * and fall into components, yet `grid` can still try every layout.
 */
export function patchyProblem(objective, seed) {
  const random = new Random(seedWords(seed))
  const [width, height] = [10 + random.below(14), 4 + random.below(5)]
  const tiles = new Uint16Array(width * height).fill(3)
  const fertile = [
    riceField,
    { ...riceField, terrain: 'SoilRich', crop: 'Plant_Corn', target: true },
  ]
  const entries = [...legend, ...fertile.flatMap((tile) => [{ ...tile, protected: true }, tile])]
  const isCrop = (index) => tiles[index] >= legend.length
  for (let patch = 1 + random.below(5); patch > 0; patch--) {
    const [left, top, entry] = [random.below(width - 2), random.below(height - 2), random.below(2)]
    const [right, bottom] = [left + 2 + random.below(5), top + 2 + random.below(4)]
    for (let y = top; y < Math.min(bottom, height); y++) {
      tiles.fill(legend.length + 2 * entry, y * width + left, y * width + Math.min(right, width))
    }
  }
  for (let sites = objective === 'fewest' ? 16 : 22; sites > 0; sites--) {
    let index = random.below(tiles.length)
    for (let tries = 0; tries < 2 && !isCrop(index); tries++) index = random.below(tiles.length)
    tiles[index] = isCrop(index) ? legend.length + ((tiles[index] - legend.length) | 1) : 2
  }
  const { quota, ...reach } = random.pick([
    { quota: [line('sprinkler-2', 2 + random.below(5))], radius: random.pick([1.5, 2, 2.3, 3]) },
    { quota: [line('sprinkler-2', 3 + random.below(3))], radius: random.pick([2, 3, 4]) },
    { quota: [line('wide', 1 + random.below(3)), line('narrow', 1)] },
  ])
  const model = objective !== 'harvest' && random.below(5) === 0 ? 'classic' : 'game'
  const goal = { objective, quota, ...reach, model, rounds: 17 }
  const map = { width, height, legend: entries, tiles }
  const problem = { map, gameData, conditions: defaultConditions, goal, placements: [] }
  return isSolvable(problem) ? problem : patchyProblem(objective, seed + 1e6)
}
