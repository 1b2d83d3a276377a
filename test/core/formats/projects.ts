import fc from 'fast-check'
import { gameBuildings, shapes } from '#core/model/buildings'
import { defaultCatalog } from '#core/model/catalog'
import { lights } from '#core/model/tile'
import { objectives } from '#core/scoring/objectives'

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

const catalog = record({
  terrains: fc.constant(defaultCatalog.terrains),
  obstacles: fc.constant(defaultCatalog.obstacles),
  crops: record({ label: anyName, yield: amount }, { assumed: fc.boolean() }).map((change) =>
    defaultCatalog.crops.map((crop) => ({ ...crop, ...change })),
  ),
  buildings: record(
    {
      id: fc.constant('custom-1'),
      label: anyName,
      family: fc.constant('custom'),
      reach: record({ shape: fc.constantFrom(...shapes), radius, blockedByWalls: fc.boolean() }),
      watts: amount,
    },
    { defName: anyName, cost: record({ steel: amount, plasteel: amount, components: amount }) },
  ).map((building) => [building]),
  turnaroundDays: amount,
  underRoof: fc.constantFrom('daylight', 'constant', 'dark'),
})

const building = idIn([...gameBuildings, { id: 'custom-1' }])

const goal = record(
  {
    objective: idIn(objectives),
    stock: fc.array(record({ building, count: fc.nat(9000) }), { minLength: 1, maxLength: 3 }),
    model: fc.constantFrom('game', 'classic'),
    rounds: fc.integer({ min: 1, max: 100_000 }),
  },
  { radius: fc.option(radius, { nil: undefined }), shape: fc.constantFrom(...shapes) },
)

const settings = record({}, { solver: anyName, tmax: fc.integer(), autoTune: fc.boolean() })

const tile = record(
  {
    terrain: idIn(defaultCatalog.terrains),
    light: fc.constantFrom(...lights),
    protected: fc.boolean(),
    target: fc.boolean(),
  },
  { obstacle: idIn(defaultCatalog.obstacles), crop: idIn(defaultCatalog.crops), zone: anyName },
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
    { inGame: fc.boolean() },
  )
  const placements = fc.uniqueArray(placement, { selector: ({ x, y }) => `${x},${y}` })
  return record({ name: anyName, placements, byHand: fc.boolean() }, { run })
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
      catalog,
      goal,
      settings,
      designs: fc.array(design(width, height), exactly(2)),
      activeDesign: fc.nat(1),
    },
    {
      colony: record({ gameVersion: anyName, modIds: names, modSteamIds: names, modNames: names }),
    },
  )
})
