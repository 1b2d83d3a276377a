// The figures that a player can read and correct, as tables.
import { limits } from '#core/base/limits'
import { effectOf, floodOf, mainReachOf, type Building, type Effect } from '#core/game/buildings'
import type { Crop, Def, Obstacle, Terrain } from '#core/game/defs'
import type { TableId } from '#core/game/game-data'
import { anchoredObstacles } from '#core/model/corrections'
import { legendCounts } from '#core/model/farm-map'
import { problemOf, type Project } from '#core/model/project'

export type Value = number | boolean

export interface Column<Row extends Def = Def> {
  readonly label: string
  /** A switch has none. */
  readonly range?: { readonly least: number; readonly most: number; readonly whole?: boolean }
  /** Nothing where the def has no such figure. */
  read(def: Row): Value | undefined
  /** The figures that a value changes. */
  write(def: Row, value: Value): Partial<Row>
  /** The ids of the only defs for which a change would do anything. */
  editable?(project: Project): ReadonlySet<string>
}

export interface GameDataTable<Row extends Def = Def> {
  readonly id: string
  readonly label: string
  readonly defs: TableId
  /** What `countsIn` counts. */
  readonly countLabel: string
  readonly columns: readonly Column<Row>[]
  countsIn(project: Project): ReadonlyMap<string | undefined, number>
  isListed?(def: Row): boolean
}

type KeysOf<Row, Kind> = { [Key in keyof Row]-?: Row[Key] extends Kind ? Key : never }[keyof Row]

function number<Row extends Def>(
  key: KeysOf<Row, Value>,
  label: string,
  least: number,
  most: number,
): Column<Row> {
  return { ...plain(key, label), range: { least, most } }
}

function plain<Row extends Def>(key: KeysOf<Row, Value>, label: string): Column<Row> {
  return {
    label,
    read: (def) => def[key] as Value,
    write: (_, value) => ({ [key]: value }) as Partial<Row>,
  }
}

/** The game shows fertility as a percentage, and keeps it as a share. */
function inPercent<Row extends Def>(column: Column<Row>): Column<Row> {
  const { label, range } = column
  return {
    ...column,
    label: `${label} (%)`,
    range: range && { least: 100 * range.least, most: 100 * range.most },
    read(def) {
      const share = column.read(def)
      // Rounded, since 100 × 0.07 is not quite 7.
      return typeof share === 'number' ? Math.round(share * 1e8) / 1e6 : share
    },
    write: (def, percent) => column.write(def, Number(percent) / 100),
  }
}

function sides<Row extends Obstacle | Building>(editable: Column['editable']): Column<Row>[] {
  return (['width', 'height'] as const).map((side) => ({
    label: side === 'width' ? 'Width' : 'Length',
    range: { least: 1, most: limits.buildingSide, whole: true },
    read: ({ size }) => size[side],
    write: ({ size }, value) => ({ size: { ...size, [side]: value } }) as Partial<Row>,
    editable,
  }))
}

function ofEffect<Kind extends Effect['kind']>(
  kind: Kind,
  key: KeysOf<Extract<Effect, { kind: Kind }>, number>,
  label: string,
  range: Column['range'],
): Column<Building> {
  return {
    label,
    range,
    read: (building) => effectOf(building, kind)?.[key] as number | undefined,
    write: ({ effects }, value) => ({
      effects: effects.map((one) => (one.kind === kind ? { ...one, [key]: value } : one)),
    }),
  }
}

/** Of the main job, unless that is to give light, whose reach is its flood. */
const radius: Column<Building> = {
  label: 'Radius',
  range: { least: 1, most: limits.radius },
  read(building) {
    const reach = mainReachOf(building)
    return reach.floodLimit === undefined && reach.radius > 0 ? reach.radius : undefined
  },
  write: ({ effects }, value) => ({
    effects: effects.map((one, index) =>
      index === 0 && 'reach' in one
        ? { ...one, reach: { ...one.reach, radius: Number(value) } }
        : one,
    ),
  }),
}

const flood: Column<Building> = {
  label: 'Light limit',
  range: { least: 2, most: limits.radius },
  read: (building) => effectOf(building, 'lights')?.reach.floodLimit,
  write({ effects, replaced }, value) {
    const lights = ((replaced?.effects as Effect[] | undefined) ?? effects).find(
      (one) => one.kind === 'lights',
    )
    const floodLimit = Number(value)
    const isAsBefore = lights?.reach.floodLimit === floodLimit
    const reach = isAsBefore ? lights.reach : floodOf(floodLimit)
    return { effects: effects.map((one) => (one.kind === 'lights' ? { ...one, reach } : one)) }
  },
}

function tilesOf(
  field: 'crop' | 'terrain' | 'obstacle',
): Pick<GameDataTable, 'countLabel' | 'countsIn'> {
  return {
    countLabel: 'Tiles',
    countsIn({ map }) {
      const counts = legendCounts(map)
      return tally(map.legend.map((tile, entry) => [tile[field], counts[entry]]))
    },
  }
}

function tally(
  counts: readonly (readonly [string | undefined, number])[],
): Map<string | undefined, number> {
  const totals = new Map<string | undefined, number>()
  for (const [id, count] of counts) totals.set(id, (totals.get(id) ?? 0) + count)
  return totals
}

const crops: GameDataTable<Crop> = {
  id: 'crops',
  label: 'Crops',
  defs: 'crops',
  ...tilesOf('crop'),
  columns: [
    number('growDays', 'Growing days', 0.1, 1000),
    number('harvestYield', 'Yield', 0, 10_000),
    number('marketValue', 'Silver each', 0, 10_000),
    number('nutrition', 'Nutrition each', 0, 100),
    number('harvestAfterGrowth', 'Regrows from', 0, 0.99),
    inPercent(number('fertilitySensitivity', 'Sensitivity', 0, 1)),
    inPercent(number('fertilityMin', 'Least fertility', 0, 10)),
  ],
}

const cropNeeds: GameDataTable<Crop> = {
  ...crops,
  id: 'cropNeeds',
  label: 'Light and warmth',
  columns: [
    number('growMinGlow', 'Least light', 0, 1),
    number('growOptimalGlow', 'Best light', 0, 1),
    number('minGrowthTemperature', 'Grows from °C', -200, 200),
    number('minOptimalGrowthTemperature', 'Best from °C', -200, 200),
    number('maxOptimalGrowthTemperature', 'Best to °C', -200, 200),
    number('maxGrowthTemperature', 'Grows to °C', -200, 200),
    plain('dieIfLeafless', 'Frost kills it'),
    plain('diesToLight', 'Light kills it'),
  ],
}

const terrains: GameDataTable<Terrain> = {
  id: 'terrains',
  label: 'Soils and floors',
  defs: 'terrains',
  ...tilesOf('terrain'),
  columns: [
    inPercent(number('fertility', 'Fertility', 0, 10)),
    plain('buildable', 'Can be built on'),
  ],
}

const obstacles: GameDataTable<Obstacle> = {
  id: 'obstacles',
  label: 'Walls and buildings',
  defs: 'obstacles',
  ...tilesOf('obstacle'),
  columns: [
    ...sides<Obstacle>(({ map }) => anchoredObstacles(map)),
    plain('blocksBuilding', 'Blocks building'),
    plain('blocksLight', 'Blocks light'),
  ],
}

const buildings: GameDataTable<Building> = {
  id: 'buildings',
  label: 'Farm equipment',
  defs: 'buildings',
  countLabel: 'Placed',
  countsIn: (project) => tally(problemOf(project).placements.map(({ building }) => [building, 1])),
  // The player's own have a dialog to themselves.
  isListed: ({ layer }) => layer !== 'player',
  columns: [
    number('watts', 'Watts', 0, 1_000_000),
    ...sides<Building>(({ gameData }) => {
      const sized = gameData.buildings.filter(({ family }) => ['planter', 'lamp'].includes(family))
      return new Set(sized.map(({ id }) => id))
    }),
    radius,
    ofEffect('waters', 'ticksPerVisit', 'Ticks a tile', { least: 1, most: 60_000, whole: true }),
    ofEffect('waters', 'growthTicks', 'Ticks of growth', { least: 1, most: 60_000, whole: true }),
    ofEffect('sprays', 'growthPerDay', 'Growth a day', { least: 0, most: 1 }),
    flood,
    inPercent(ofEffect('holds-crops', 'fertility', 'Fertility', { least: 0, most: 10 })),
  ],
}

export const gameDataTables = [
  crops,
  cropNeeds,
  terrains,
  obstacles,
  buildings,
] as readonly GameDataTable[]

/** Where a def's figures came from, but for those that the player has corrected. */
export function sourceOf({ layer, mod }: Def): string {
  if (layer === 'assumed') return mod ? `A guess, from a part of ${mod}` : 'A guess'
  if (layer === 'installed') return mod === 'Core' ? 'Your game' : (mod ?? 'Your game')
  return layer === 'player' ? 'Your own' : 'Built into Furrow'
}
