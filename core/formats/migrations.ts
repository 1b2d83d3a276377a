import { z } from 'zod'
import { limits } from '../base/limits'
import { rowOf } from '../base/lookup'
import { amount, anyNumber, HUGE, listOf, wholeNumber } from '../base/schemas'
import { shapes, type Building, type Effect } from '../game/buildings'
import { builtInGameData, starterGameData } from '../game/built-in'
import { obstacleLooks, terrainLooks, type Crop, type Def } from '../game/defs'
import { corrected, withDefsFrom, type GameData } from '../game/game-data'
import { radiusSchema } from '../game/game-data-schema'
import type { Goal } from '../model/goal'
import { placementKey } from '../model/placement'
import { problemOf, type Design, type Project } from '../model/project'
import { objectives, scoreFromScratch } from '../scoring/objectives/table'
import { fingerprintOf } from '../scoring/validity/fingerprint'
import {
  compareFingerprint,
  hasCorrectedEffects,
  release1Crops,
} from '../scoring/validity/release-1-fingerprint'
import { conditionsSchema, goalSchema } from './model-schemas'
import { validated } from './validation'

type Fields = Record<string, unknown>

export interface Migration {
  /** Gives the fields of the next version. `fileName` is for refusing a damaged file. */
  migrate(older: Fields, fileName: string): Fields
  /** Runs once the project has been read, for what takes its map to work out. */
  finish?(project: Project): Project
}

/**
 * The first turns version 1 into version 2, the next 2 into 3, and so on. To change a released
 * format, add one here, change the schema, and freeze a file of the new version in test/fixtures.
 */
export const migrations: readonly Migration[] = [
  { migrate: fromVersion1, finish: (project) => withProofsKept(withColonyBuildings(project)) },
]

const oldDef = { id: z.string(), label: z.string(), assumed: z.boolean().optional() }
const oldTable = <Figures extends z.ZodRawShape>(
  figures: Figures,
): z.ZodArray<z.ZodObject<typeof oldDef & Figures, z.core.$strict>> =>
  listOf(z.strictObject({ ...oldDef, ...figures }), limits.legendEntries)

const oldBuilding = z.strictObject({
  id: z.string(),
  label: z.string(),
  family: z.literal('custom'),
  defName: z.string().optional(),
  reach: z.strictObject({
    shape: z.enum(shapes),
    radius: radiusSchema,
    blockedByWalls: z.boolean(),
  }),
  watts: amount,
  cost: z.strictObject({ steel: amount, plasteel: amount, components: amount }).optional(),
  watering: z.strictObject({ ticksPerVisit: wholeNumber(1, HUGE), growthTicks: amount }).optional(),
  light: z.enum(['daylight', 'constant']).optional(),
})

const oldCatalog = z.strictObject({
  terrains: oldTable({ look: z.enum(terrainLooks), fertility: amount, buildable: z.boolean() }),
  obstacles: oldTable({
    look: z.enum(obstacleLooks),
    blocksBuilding: z.boolean(),
    blocksLight: z.boolean(),
  }),
  crops: oldTable({
    growingDays: anyNumber(1 / HUGE, HUGE),
    yield: amount,
    marketValue: amount,
    sensitivity: anyNumber(0, 1),
    leastFertility: amount,
  }),
  buildings: listOf(oldBuilding, limits.buildings),
  turnaroundDays: amount,
  underRoof: conditionsSchema.shape.underRoof,
})

const oldGoal = goalSchema
  .pick({ objective: true, radius: true, shape: true, model: true, rounds: true })
  .extend({ stock: goalSchema.shape.quota })
  .transform(({ stock, ...goal }): Goal => ({ ...goal, quota: stock }))

/** The parts that version 2 changed. Its own schema judges the rest. */
const version1 = z.looseObject({
  goal: oldGoal,
  catalog: oldCatalog,
  designs: z.array(z.looseObject({ run: z.looseObject({ goal: oldGoal }).optional() })),
})

function fromVersion1(older: Fields, fileName: string): Fields {
  const { goal, catalog, designs, ...rest } = validated(version1, older, fileName)
  const gameData = gameDataFrom(catalog)
  const { buildings } = withDefsFrom(gameData, starterGameData())
  // Version 1 never checked the names in a run's goal.
  const isUsable = ({ objective, quota }: Goal): boolean =>
    objectives.some(({ id }) => id === objective) &&
    quota.every(({ building }) => buildings.some(({ id }) => id === building))
  return {
    ...rest,
    gameData,
    conditions: { turnaroundDays: catalog.turnaroundDays, underRoof: catalog.underRoof },
    designs: designs.map(({ run, ...design }) => ({
      ...design,
      ...(run && { run }),
      goal: run && isUsable(run.goal) ? run.goal : goal,
    })),
  }
}

function gameDataFrom(catalog: z.infer<typeof oldCatalog>): GameData {
  const { terrains, obstacles, crops } = withDefsFrom(starterGameData(), builtInGameData())
  const knownIn = <Row extends Def>(defs: readonly Row[], id: string): Row | undefined =>
    defs.find((def) => def.id === id)
  const guessedCrop = (id: string): Crop => ({
    ...rowOf(crops, 'Plant_Rice', 'crop'),
    ...{ id, layer: 'assumed', fertilityMin: 0 },
  })
  return {
    terrains: catalog.terrains.map(({ assumed, id, label, look, ...figures }) => {
      const fertility = look === 'floor' ? 0 : 1
      const guess = { id, label, layer: 'assumed', look, fertility, buildable: true } as const
      return withFigures({ ...(knownIn(terrains, id) ?? guess), label, look }, figures, assumed)
    }),
    obstacles: catalog.obstacles.map(({ assumed, id, label, look, ...figures }) => {
      const size = { width: 1, height: 1 }
      const guess = { id, label, layer: 'assumed', look, size, ...figures } as const
      return withFigures({ ...(knownIn(obstacles, id) ?? guess), label, look }, figures, assumed)
    }),
    crops: catalog.crops.map(({ assumed, id, label, ...old }) => {
      const before = release1Crops.includes(id) ? rowOf(crops, id, 'crop') : guessedCrop(id)
      const figures = {
        growDays: old.growingDays,
        harvestYield: old.yield,
        marketValue: old.marketValue,
        fertilitySensitivity: old.sensitivity,
        fertilityMin: old.leastFertility,
      }
      return withFigures({ ...before, label }, figures, assumed)
    }),
    buildings: catalog.buildings.map(buildingFrom),
    materials: [],
  }
}

/** Version 1 kept no layers, so a figure that is not as it began must be the player's. */
function withFigures<Row extends Def>(before: Row, figures: Partial<Row>, isAssumed = false): Row {
  if (isAssumed) return { ...before, ...figures, layer: 'assumed' }
  const changed = Object.entries(figures).filter(
    ([name, value]) => before[name as keyof Row] !== value,
  )
  if (changed.length === 0 && before.layer !== 'assumed') return before
  return corrected(before, Object.fromEntries(changed) as Partial<Row>)
}

function buildingFrom(old: z.infer<typeof oldBuilding>): Building {
  const { reach, watering, light, cost, ...rest } = old
  const effects: Effect[] = []
  if (watering) effects.push({ kind: 'waters', reach, ...watering })
  if (light) effects.push({ kind: 'lights', reach, schedule: light })
  return {
    ...rest,
    layer: 'player',
    size: { width: 1, height: 1 },
    ...(cost && {
      cost: { Steel: cost.steel, Plasteel: cost.plasteel, ComponentIndustrial: cost.components },
    }),
    effects: effects.length > 0 ? effects : [{ kind: 'reaches', reach }],
  }
}

/** Version 1 knew the colony's buildings only from the designs that still had them. */
function withColonyBuildings(project: Project): Project {
  const { colony, designs } = project
  if (!colony) return project
  const standing = designs.flatMap(({ placements }) => placements.filter(({ inGame }) => inGame))
  const byKey = new Map(standing.map((one) => [placementKey(one), { ...one, pinned: true }]))
  return { ...project, colony: { ...colony, buildings: [...byKey.values()] } }
}

/** Gives today's fingerprint to each run whose problem is surely still the one that it solved. */
function withProofsKept(project: Project): Project {
  const designs = project.designs.map((design, index): Design => {
    const { run } = design
    if (!run) return design
    const problem = problemOf(project, index)
    const likeness = compareFingerprint(problem, run.fingerprint)
    // A change of watering shows in the score. One of light or tending may not, until a building moves.
    const isShownByScore = (): boolean =>
      !hasCorrectedEffects(problem) &&
      Math.abs(scoreFromScratch(problem) - run.score) <= 1e-9 * run.score
    const isSame = likeness === 'same' || (likeness === 'unsure' && isShownByScore())
    return isSame ? { ...design, run: { ...run, fingerprint: fingerprintOf(problem) } } : design
  })
  return { ...project, designs }
}
