import fc from 'fast-check'
import { shapes } from '#core/game/buildings'
import { starterGameData } from '#core/game/built-in'
import { corrected } from '#core/game/game-data'
import { lights } from '#core/model/tile'
import { objectives } from '#core/scoring/objectives/table'

/** Any UTF-16 at all, lone surrogates and controls included. */
const anyName = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.array(fc.nat(0xffff)).map((units) => String.fromCharCode(...units)),
  fc.constantFrom('```', '"}\n{', '__proto__'),
)
const amount = fc.double({ min: 0, max: 1e6, noNaN: true })
const radius = fc.double({ min: 1, max: 56, noNaN: true })
const idIn = (rows) => fc.constantFrom(...rows.map(({ id }) => id))
const record = (required, optional = {}) =>
  fc.record(
    { ...required, ...optional },
    { requiredKeys: Object.keys(required), noNullPrototype: true },
  )

const starter = starterGameData()
const reach = record({ shape: fc.constantFrom(...shapes), radius, blockedByWalls: fc.boolean() })

const gameData = record({
  terrains: fc.constant(starter.terrains),
  obstacles: fc.constant(starter.obstacles),
  crops: fc
    .tuple(fc.nat(37), anyName, amount)
    .map(([changed, label, harvestYield]) =>
      starter.crops.with(
        changed,
        corrected({ ...starter.crops[changed], label }, { harvestYield }),
      ),
    ),
  buildings: record(
    {
      id: fc.constant('custom-1'),
      label: anyName,
      layer: fc.constant('player'),
      family: fc.constant('custom'),
      size: fc.constant({ width: 1, height: 1 }),
      effects: reach.map((reach) => [{ kind: 'reaches', reach }]),
      watts: amount,
    },
    { defName: anyName, cost: record({ Steel: amount, Plasteel: amount }) },
  ).map((building) => [...starter.buildings, building]),
  materials: fc.constant(starter.materials),
})

const conditions = record({
  turnaroundDays: amount,
  underRoof: fc.constantFrom('daylight', 'constant', 'dark'),
})

const oneTile = starter.buildings.filter(({ size }) => size.width * size.height === 1)
const building = idIn([...oneTile, { id: 'custom-1' }])

const goal = record(
  {
    objective: idIn(objectives),
    quota: fc.array(record({ building, count: fc.nat(9000) }), { minLength: 1, maxLength: 3 }),
    model: fc.constantFrom('game', 'classic'),
    rounds: fc.integer({ min: 1, max: 100_000 }),
  },
  { radius: fc.option(radius, { nil: undefined }), shape: fc.constantFrom(...shapes) },
)

const settings = record({}, { solver: anyName, tmax: fc.integer(), autoTune: fc.boolean() })

const tile = record(
  {
    terrain: idIn(starter.terrains),
    light: fc.constantFrom(...lights),
    protected: fc.boolean(),
    target: fc.boolean(),
  },
  { obstacle: idIn(starter.obstacles), crop: idIn(starter.crops), zone: anyName },
)

const run = record({
  goal,
  settings,
  score: amount,
  bound: fc.option(amount),
  optimal: fc.boolean(),
  stop: anyName,
  evaluations: fc.maxSafeNat(),
  seconds: amount,
  fingerprint: anyName,
})

function design(width, height) {
  const placement = record(
    { building, x: fc.nat(width - 1), y: fc.nat(height - 1), pinned: fc.boolean() },
    { inGame: fc.boolean(), rotation: fc.nat(3) },
  )
  const placements = fc.uniqueArray(placement, { selector: ({ x, y }) => `${x},${y}` })
  return record({ name: anyName, goal, placements, byHand: fc.boolean() }, { run })
}

const side = fc.integer({ min: 1, max: 9 })

/** Whatever the editor could make, runnable or not. */
export const anyProject = fc.tuple(side, side, side).chain(([width, height, entries]) => {
  const exactly = (length) => ({ minLength: length, maxLength: length })
  const tiles = fc.uint16Array({ ...exactly(width * height), max: entries - 1 })
  const frame = { width: fc.constant(width), height: fc.constant(height) }
  const names = fc.array(anyName)
  return record(
    {
      name: anyName,
      map: record(
        { ...frame, legend: fc.array(tile, exactly(entries)), tiles },
        { origin: record({ x: fc.integer(), z: fc.integer() }) },
      ),
      gameData,
      conditions,
      settings,
      designs: fc.array(design(width, height), exactly(2)),
      activeDesign: fc.nat(1),
    },
    {
      colony: record({ gameVersion: anyName, modIds: names, modSteamIds: names, modNames: names }),
    },
  )
})
