import { expect, test } from 'vitest'
import { buildingOf } from '#core/game/game-data'
import { problemOf } from '#core/model/project'
import { evaluate, itemsPerDayAt, sumOverCrops } from '#core/scoring/evaluation'
import { farmOf, sprinkler } from '../../farms'

// The game and the mod, a tick at a time, as their source has it. It shares no code with the model.

const DAY = 60_000
const LONG_TICK = 2000
const WARM_UP_DAYS = 10
const DAYS = 60
const RICE = { growDays: 3, harvestYield: 6 }

/** The field is a cultivator's square, and the sprinklers stand in a row below it. */
const SIDE = 11
const MIDDLE = 5

/** Nearest first, and with one visit more than there are tiles, which lands outside the disc. */
function sprinklerRound({ x, y }) {
  const offsets = Array.from({ length: 25 * 25 }, (_, at) => [
    (at % 25) - 12,
    Math.floor(at / 25) - 12,
  ])
  const round = offsets
    .filter(([dx, dy]) => (dx || dy) && Math.hypot(dx, dy) <= 12)
    .sort((a, b) => Math.hypot(...a) - Math.hypot(...b))
  return [...round.map(([dx, dy]) => `${x + dx},${y + dy}`), 'outside']
}

/** Items a day from the whole field. */
function replayed({ problem, fertility, isLitAllDay, isNano }) {
  const tiles = new Map()
  for (let index = 0; index < SIDE * SIDE; index++) {
    const [x, y] = [index % SIDE, Math.floor(index / SIDE)]
    // Each plant has its long tick at a moment of its own, and a field is never all of one age.
    const tile = { growth: (index * 0.618) % 1, longTick: (index * 769) % LONG_TICK, ripeSince: -1 }
    if (x !== MIDDLE || y !== MIDDLE) tiles.set(`${x},${y}`, tile)
  }
  const field = [...tiles.values()]
  const byLongTick = new Map(field.map((tile) => [tile.longTick, tile]))
  const sprinklers = problem.placements
    .filter(({ building }) => building.startsWith('sprinkler'))
    .map((one, index) => ({
      ...buildingOf(problem.gameData, one.building).effects[0],
      round: sprinklerRound(one).map((key) => tiles.get(key)),
      position: index * 97,
    }))
  let cultivatorPosition = 0
  let items = 0

  for (let tick = 0; tick < (WARM_UP_DAYS + DAYS) * DAY; tick++) {
    const time = (tick % DAY) / DAY
    const isAwake = time >= 0.25 && time <= 0.8
    const growthPerTick = isAwake || isLitAllDay ? fertility / (DAY * RICE.growDays) : 0
    const grow = (tile, ticks) => {
      if (tile?.growth === undefined) return
      tile.growth = Math.min(tile.growth + growthPerTick * ticks, 1)
      if (tile.growth === 1 && tile.ripeSince < 0) tile.ripeSince = tick
    }
    const harvest = (tile) => {
      if (tick >= WARM_UP_DAYS * DAY) items += RICE.harvestYield
      Object.assign(tile, { growth: undefined, ripeSince: -1 })
    }

    if (isAwake) grow(byLongTick.get(tick % LONG_TICK), LONG_TICK)
    for (const one of sprinklers) {
      if (tick % one.ticksPerVisit > 0) continue
      grow(one.round[one.position++ % one.round.length], one.growthTicks)
    }
    if (tick % 50 > 0) continue
    if (isNano) {
      // It stays on a tile that it has harvested, and sows it at its next step.
      const tile = field[cultivatorPosition % field.length]
      if (tile.growth >= 0.999) harvest(tile)
      else {
        tile.growth ??= 0.15
        cultivatorPosition++
      }
    } else {
      // Colonists take the turnaround to harvest and sow again.
      const waited = ({ ripeSince }) => ripeSince >= 0 && tick - ripeSince >= 0.25 * DAY
      for (const tile of field.filter(waited)) {
        harvest(tile)
        tile.growth = 0
      }
    }
  }
  return items / DAYS
}

function errorOf(middle, fertility, building, count) {
  const rows = Array(SIDE).fill('.'.repeat(SIDE)).concat('_'.repeat(SIDE))
  const bare = problemOf(farmOf(rows))
  const terrains = bare.gameData.terrains.map((one) => ({ ...one, fertility }))
  const problem = {
    ...bare,
    gameData: { ...bare.gameData, terrains },
    placements: [
      { building: middle, x: MIDDLE, y: MIDDLE, pinned: true },
      ...Array.from({ length: count }, (_, x) => sprinkler(x, SIDE, { building })),
    ],
  }
  const evaluation = evaluate(problem)
  const formula = sumOverCrops(evaluation, (index) => itemsPerDayAt(evaluation, index))
  const [isLitAllDay, isNano] = [middle.endsWith('sun'), middle.startsWith('nano')]
  return formula / replayed({ problem, fertility, isLitAllDay, isNano }) - 1
}

// These are the errors that docs/model.md states.
test.for([
  ['drone-cultivator-1', 1, 'sprinkler-2', 0, 3.5],
  ['drone-cultivator-1', 1, 'sprinkler-1', 4, 0.1],
  ['drone-cultivator-1', 1, 'sprinkler-2', 4, -3],
  ['drone-cultivator-1', 2.8, 'sprinkler-2', 10, 15],
  ['drone-cultivator-2-sun', 2.8, 'sprinkler-2', 10, 1.1],
  ['nano-cultivator-1', 1, 'sprinkler-2', 0, -1],
  ['nano-cultivator-1', 1, 'sprinkler-2', 4, 0.5],
  ['nano-cultivator-1', 2.8, 'sprinkler-2', 10, 5.4],
  ['nano-cultivator-sun', 2.8, 'sprinkler-2', 10, 0.5],
])('round a %s on fertility %d, with %s × %d, the formula is off by %d in 100', (row) => {
  expect(100 * errorOf(...row)).toBeCloseTo(row.at(-1), 0)
})
