import fc from 'fast-check'
import { pointsIn } from '#core/base/geometry'
import { starterGameData } from '#core/game/built-in'
import { buildingOf } from '#core/game/game-data'
import { defaultConditions } from '#core/model/conditions'
import { pointOf } from '#core/model/farm-map'
import { defaultGoal } from '#core/model/goal'
import { footprintOf } from '#core/model/placement'
import { isPlanter } from '#core/model/planters'
import { standingPlacements } from '#core/model/problem'
import { openGround, riceField } from '#core/model/tile'
import { evaluate } from '#core/scoring/evaluation'
import { objectiveOf } from '#core/scoring/objectives/table'
import { checkSolvable, isAnswer, placementRefusal } from '#core/scoring/validity/checks'
import { farmOf } from '../../farms'

const disc = (radius, blockedByWalls = false) => ({ shape: 'disc', radius, blockedByWalls })
const waters = (reach, growthTicks) => ({ kind: 'waters', reach, ticksPerVisit: 100, growthTicks })
const lights = (schedule) => ({ kind: 'lights', reach: disc(2, true), schedule })
const tends = (by) => ({ kind: 'tends', reach: disc(1.5), by })
const holds = (fertility) => ({ kind: 'holds-crops', fertility, sowTag: 'Hydroponic' })

const building = (id, family, watts, effects, width = 1, height = 1) => ({
  ...{ id, label: id, layer: 'installed', family, watts, effects },
  size: { width, height },
})

/** As mods might add them, and small enough for walls and distance to matter in a tiny room. */
const miniatures = [
  building('tray', 'planter', 25, [holds(2.8)], 1, 2),
  building('pot', 'planter', 20, [holds(1.5)]),
  building('lit-tray', 'planter', 45, [holds(2), lights('daylight')], 3, 1),
  building('lamp', 'lamp', 40, [lights('daylight')]),
  building('long-lamp', 'lamp', 35, [lights('constant')], 2, 1),
  building('drone', 'cultivator', 20, [tends('drone')]),
  building('nano', 'cultivator', 50, [tends('nano'), lights('constant')]),
  building('mister', 'sprinkler', 30, [waters(disc(1.5), 900)]),
  building('sprayer', 'sprinkler', 45, [waters(disc(1.5), 2250)]),
  building('flat-rate', 'sprinkler', 25, [
    { kind: 'sprays', reach: disc(1.5), growthPerDay: 0.04, planters: ['tray'] },
  ]),
  // Its boost has no common measure with theirs.
  building('hose', 'sprinkler', 35, [waters(disc(2, true), 1237)]),
]

const starter = starterGameData()
const gameData = {
  ...starter,
  terrains: [...starter.terrains, { ...starter.terrains[0], id: 'Soft', lightOnly: true }],
  buildings: [...starter.buildings, ...miniatures],
}

const legend = [
  { ...openGround, light: 'dark' },
  { ...openGround, light: 'roofed' },
  openGround,
  { ...openGround, obstacle: 'Wall' },
  { ...riceField, light: 'dark' },
  { ...riceField, terrain: 'Soft' },
  { ...riceField, terrain: 'SoilRich', crop: 'Plant_Corn', protected: true },
  { ...openGround, crop: 'Plant_Nutrifungus', light: 'dark' },
]

function passes(check) {
  try {
    check()
    return true
  } catch {
    return false
  }
}

/** Farms with walls, weak ground, standing buildings, seasons and buildings of any size. */
export function smallFarms({ width, height, watts }) {
  const ids = miniatures.map(({ id }) => id)
  const size = width * height
  const tiles = fc
    .array(fc.nat(legend.length - 1), { minLength: 2, maxLength: 5 })
    .chain((kinds) => fc.array(fc.constantFrom(...kinds), { minLength: size, maxLength: size }))
  const choices = fc.record({
    tiles,
    use: fc.shuffledSubarray(ids, { minLength: 2, maxLength: 4 }),
    budget: fc.integer({ min: watts / 2, max: watts }),
    objective: fc.constantFrom('harvest', 'food'),
    tended: fc.constantFrom(undefined, undefined, true),
    crop: fc.constantFrom('Plant_Rice', 'Plant_Potato'),
    area: fc.constantFrom(undefined, undefined, { x: 1, y: -1, width, height: height + 1 }),
    climate: fc.constantFrom(undefined, { latitude: 40, temperature: 5 }),
    pinned: fc.constantFrom(undefined, 'mister', 'nano', 'pot', 'lamp', 'flat-rate'),
    pinnedAt: fc.nat(size - 1),
  })
  return fc
    .noBias(choices)
    .map(({ tiles, use, budget, objective, tended, crop, area, climate, pinned, pinnedAt }) => {
      const map = { width, height, legend, tiles: Uint16Array.from(tiles) }
      return {
        ...{ map, gameData, conditions: { ...defaultConditions, climate } },
        goal: { ...defaultGoal, objective, tended, farm: { use, watts: budget, crop, area } },
        placements: pinned ? [{ building: pinned, ...pointOf(map, pinnedAt), pinned: true }] : [],
      }
    })
    .filter((problem) => passes(() => checkSolvable(problem)))
}

/** The true optimum, by scoring every layout with the plain scorer. */
export function bestFarmByExhaustion(problem) {
  const { map, goal } = problem
  const standing = standingPlacements(problem)
  const evaluateWith = (layout) => evaluate({ ...problem, placements: [...standing, ...layout] })
  const candidates = goal.farm.use
    .map((id) => buildingOf(gameData, id))
    .flatMap((one) =>
      (one.size.width === one.size.height ? [0] : [0, 1]).flatMap((rotation) =>
        Array.from(map.tiles, (_, index) => ({
          ...{ building: one.id, ...pointOf(map, index), rotation, pinned: false },
          ...(isPlanter(one) && { crop: goal.farm.crop }),
        })),
      ),
    )
    .filter((one) => !placementRefusal(evaluateWith([]), one) && isAnswer(evaluateWith([one])))
  const tilesOf = (one) => pointsIn(footprintOf(gameData, one)).map(({ x, y }) => `${x},${y}`)

  function bestFrom(first, layout, watts) {
    const taken = new Set(layout.flatMap(tilesOf))
    const scores = candidates.slice(first).flatMap((one, index) => {
      const left = watts - buildingOf(gameData, one.building).watts
      if (left < 0 || tilesOf(one).some((tile) => taken.has(tile))) return []
      return bestFrom(first + index + 1, [...layout, one], left)
    })
    return Math.max(objectiveOf(goal.objective).score(evaluateWith(layout)), ...scores)
  }
  return bestFrom(0, [], goal.farm.watts)
}

/** A project from the rows of a text map, with no light, and a whole farm for its goal. */
export function darkFarmOf(rows, farm, goal = {}) {
  const project = farmOf(rows, { ...goal, farm: { crop: 'Plant_Rice', ...farm } })
  const dark = project.map.legend.map((tile) => ({ ...tile, light: 'dark' }))
  return { ...project, map: { ...project.map, legend: dark } }
}

export function walledRoom(width, height = width) {
  const wall = '#'.repeat(width + 2)
  return [wall, ...Array(height).fill(`#${'_'.repeat(width)}#`), wall]
}
