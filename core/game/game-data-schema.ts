import { z } from 'zod'
import { limits } from '../base/limits'
import { amount, anyNumber, HUGE, listOf, wholeNumber } from '../base/schemas'
import { families, lightSchedules, shapes } from './buildings'
import { layers, obstacleLooks, pollutionRules, terrainLooks } from './defs'

export const radiusSchema = anyNumber(1, limits.radius)

const share = anyNumber(0, 1)
const celsius = anyNumber(-1000, 1000)
const side = wholeNumber(1, limits.mapSide)
const offset = wholeNumber(-limits.radius - 1, limits.radius + 1)
const size = z.strictObject({ width: side, height: side })

const reach = z.strictObject({
  shape: z.enum(shapes),
  radius: radiusSchema,
  blockedByWalls: z.boolean(),
  floodLimit: anyNumber(1, 2 * limits.radius).optional(),
  centre: z.strictObject({ dx: offset, dy: offset }).optional(),
})

const effect = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('waters'),
    reach,
    ticksPerVisit: wholeNumber(1, HUGE),
    growthTicks: amount,
  }),
  z.strictObject({
    kind: z.literal('sprays'),
    reach,
    growthPerDay: share,
    planters: listOf(z.string(), 100).readonly(),
  }),
  z.strictObject({ kind: z.literal('lights'), reach, schedule: z.enum(lightSchedules) }),
  z.strictObject({ kind: z.literal('tends'), reach, by: z.enum(['drone', 'nano']) }),
  z.strictObject({ kind: z.literal('reaches'), reach }),
  z.strictObject({ kind: z.literal('holds-crops'), fertility: amount, sowTag: z.string() }),
  z.strictObject({ kind: z.literal('carries-power') }),
])

const names = {
  id: z.string(),
  label: z.string(),
  layer: z.enum(layers).default('built-in'),
  mod: z.string().optional(),
}

type DefSchema<Figures extends z.ZodRawShape> = z.ZodObject<
  typeof names & Figures & { replaced: z.ZodOptional<z.ZodType<Record<string, unknown>>> },
  z.core.$strict
>

/** What a correction replaced is held to the same limits, since undoing it brings that back. */
function defWith<Figures extends z.ZodRawShape>(figures: Figures): DefSchema<Figures> {
  const replaced: z.ZodType<Record<string, unknown>> = z.strictObject(figures).partial()
  return z.strictObject({ ...names, ...figures, replaced: replaced.optional() })
}

export const terrainSchema = defWith({
  look: z.enum(terrainLooks),
  fertility: amount,
  buildable: z.boolean(),
  lightOnly: z.boolean().optional(),
  sowTag: z.string().optional(),
})

export const obstacleSchema = defWith({
  look: z.enum(obstacleLooks),
  size,
  blocksBuilding: z.boolean(),
  blocksLight: z.boolean(),
  transmitsPower: z.boolean().optional(),
})

export const cropSchema = defWith({
  sowTags: z.array(z.string()).readonly(),
  growDays: anyNumber(1 / HUGE, HUGE),
  harvestYield: amount,
  harvestAfterGrowth: anyNumber(0, 0.99),
  marketValue: amount,
  nutrition: amount,
  fertilityMin: amount,
  fertilitySensitivity: share,
  growMinGlow: share,
  growOptimalGlow: share,
  minGrowthTemperature: celsius,
  minOptimalGrowthTemperature: celsius,
  maxOptimalGrowthTemperature: celsius,
  maxGrowthTemperature: celsius,
  blockAdjacentSow: z.boolean(),
  dieIfLeafless: z.boolean(),
  diesToLight: z.boolean(),
  completelyIgnoreFertility: z.boolean(),
  harvestYieldAffectedByDifficulty: z.boolean(),
  pollution: z.enum(pollutionRules),
  isTree: z.boolean().optional(),
})

export const buildingSchema = defWith({
  family: z.enum(families.map(({ id }) => id)),
  defName: z.string().optional(),
  size,
  importOnly: z.boolean().optional(),
  watts: amount,
  adjustableReach: z
    .strictObject({ most: radiusSchema, wattsPerStep: anyNumber(1, HUGE) })
    .optional(),
  cost: z.record(z.string(), amount).optional(),
  hasOtherParts: z.boolean().optional(),
  marketValue: amount.optional(),
  effects: listOf(effect, 10).min(1, 'a building needs at least one').readonly(),
})

export const materialSchema = defWith({ pluralLabel: z.string().optional(), marketValue: amount })

export const gameDataSchema = z.strictObject({
  terrains: listOf(terrainSchema, limits.legendEntries),
  obstacles: listOf(obstacleSchema, limits.legendEntries),
  crops: listOf(cropSchema, limits.legendEntries),
  buildings: listOf(buildingSchema, 2 * limits.buildings),
  materials: listOf(materialSchema, limits.legendEntries),
})
