import { z } from 'zod'
import { limits } from '../base/limits'
import { abort, amount, anyNumber, HUGE, listOf, wholeNumber } from '../base/schemas'
import { shapes } from '../game/buildings'
import { climateLimits, DAYS_PER_YEAR } from '../game/climate'
import { radiusSchema } from '../game/game-data-schema'
import { MOST_SKILL } from '../game/growth'
import { nutritionLimits } from '../model/conditions'
import { wateringModels } from '../model/goal'
import { lights, powerRoles } from '../model/tile'

export const conditionsSchema = z.strictObject({
  turnaroundDays: amount,
  underRoof: z.enum(lights).exclude(['roofed']),
  climate: z
    .strictObject({
      latitude: anyNumber(climateLimits.latitude.least, climateLimits.latitude.most),
      longitude: anyNumber(-180, 180).optional(),
      temperature: anyNumber(climateLimits.temperature.least, climateLimits.temperature.most),
    })
    .optional(),
  skill: anyNumber(0, MOST_SKILL).optional(),
  cropYieldFactor: amount.optional(),
  today: wholeNumber(0, DAYS_PER_YEAR - 1).optional(),
  nutritionPerColonist: anyNumber(nutritionLimits.least, nutritionLimits.most).optional(),
})

const contentsSchema = z.strictObject({
  terrain: z.string(),
  obstacle: z.string().optional(),
  crop: z.string().optional(),
  light: z.enum(lights),
})

const flag = z.boolean().optional()

const savedFactsSchema = z.strictObject({
  noBuildEdge: flag,
  noZoneEdge: flag,
  polluted: flag,
  power: z.enum(powerRoles).optional(),
  anchor: z
    .strictObject({ obstacle: z.string(), rotation: wholeNumber(1, 3).optional() })
    .optional(),
  coveredCrop: z.string().optional(),
  original: contentsSchema.optional(),
})

const tileSchema = contentsSchema.extend({
  zone: z.string().optional(),
  sowingOff: flag,
  leftOut: flag,
  protected: z.boolean(),
  target: z.boolean(),
  saved: savedFactsSchema.optional(),
})

/** All of a map but its tiles, which a file and the memory hold in different ways. */
export const mapFields = {
  width: wholeNumber(1, limits.mapSide),
  height: wholeNumber(1, limits.mapSide),
  origin: z.strictObject({ x: z.int({ abort }), z: z.int({ abort }) }).optional(),
  legend: listOf(tileSchema, limits.legendEntries),
}

const quotaLineSchema = z.strictObject({
  building: z.string(),
  count: wholeNumber(0, limits.mapSide ** 2),
})

/** A mark may lie partly or wholly off a map that has been cropped since. */
const coordinate = z.int({ abort })

const farmSchema = z.strictObject({
  use: listOf(z.string(), limits.buildings),
  watts: amount,
  crop: z.string(),
  area: z
    .strictObject({
      x: coordinate,
      y: coordinate,
      width: wholeNumber(1, HUGE),
      height: wholeNumber(1, HUGE),
    })
    .optional(),
  room: z.strictObject({ x: coordinate, y: coordinate }).optional(),
})

export const goalSchema = z.strictObject({
  objective: z.string(),
  quota: listOf(quotaLineSchema, limits.buildings).min(1, 'it needs at least one line'),
  radius: radiusSchema.optional(),
  shape: z.enum(shapes).optional(),
  model: z.enum(wateringModels),
  rounds: wholeNumber(1, limits.rounds),
  tended: z.literal(true).optional(),
  farm: farmSchema.optional(),
})

export const placementsSchema = listOf(
  z.strictObject({
    building: z.string(),
    x: wholeNumber(0, limits.mapSide - 1),
    y: wholeNumber(0, limits.mapSide - 1),
    rotation: wholeNumber(0, 3).optional(),
    crop: z.string().optional(),
    pinned: z.boolean(),
    inGame: z.boolean().optional(),
  }),
  limits.buildings,
)

/** The solvers judge the values when a run starts, so that a half-made setting can be saved. */
export const solverSettingsSchema = z.record(
  z.string(),
  z.union([z.number(), z.string(), z.boolean()]),
)
