import { z } from 'zod'
import { shapes } from '../model/buildings'
import { wateringModels } from '../model/goal'
import { obstacleLooks, terrainLooks } from '../model/ground'
import { limits } from '../base/limits'
import { lights } from '../model/tile'

// Zod would otherwise try `new Function`, which the window's security policy forbids.
z.config({ jitless: true })

/** A failed check ends the validation, so a huge damaged file cannot pile up complaints. */
const abort = true
/** Far above any real figure, and low enough that no product of figures overflows. */
const HUGE = 1e12

function within(schema: z.ZodNumber, least: number, most: number): z.ZodNumber {
  return schema
    .min(least, { abort, error: ({ input }) => `${String(input)} is below the least of ${least}` })
    .max(most, { abort, error: ({ input }) => `${String(input)} is above the limit of ${most}` })
}

export const wholeNumber = (least: number, most: number): z.ZodNumber =>
  within(z.int({ abort }), least, most)

export const listOf = <Item extends z.ZodType>(item: Item, most: number): z.ZodArray<Item> =>
  z.array(item).max(most, { abort, error: `there are more than the limit of ${most}` })

const amount = within(z.number(), 0, HUGE)
const radius = within(z.number(), 1, limits.radius)
const kind = { id: z.string(), label: z.string(), assumed: z.boolean().optional() }

const terrainSchema = z.strictObject({
  ...kind,
  look: z.enum(terrainLooks),
  fertility: amount,
  buildable: z.boolean(),
})

const obstacleSchema = z.strictObject({
  ...kind,
  look: z.enum(obstacleLooks),
  blocksBuilding: z.boolean(),
  blocksLight: z.boolean(),
})

const cropSchema = z.strictObject({
  ...kind,
  growingDays: within(z.number(), 1 / HUGE, HUGE),
  yield: amount,
  marketValue: amount,
  sensitivity: within(z.number(), 0, 1),
  leastFertility: amount,
})

const buildingSchema = z.strictObject({
  id: z.string(),
  label: z.string(),
  family: z.literal('custom'),
  defName: z.string().optional(),
  reach: z.strictObject({ shape: z.enum(shapes), radius, blockedByWalls: z.boolean() }),
  watts: amount,
  cost: z.strictObject({ steel: amount, plasteel: amount, components: amount }).optional(),
  watering: z.strictObject({ ticksPerVisit: wholeNumber(1, HUGE), growthTicks: amount }).optional(),
  light: z.enum(['daylight', 'constant']).optional(),
})

export const catalogSchema = z.strictObject({
  terrains: listOf(terrainSchema, limits.legendEntries),
  obstacles: listOf(obstacleSchema, limits.legendEntries),
  crops: listOf(cropSchema, limits.legendEntries),
  buildings: listOf(buildingSchema, limits.buildings),
  turnaroundDays: amount,
  underRoof: z.enum(lights).exclude(['roofed']),
})

const tileSchema = z.strictObject({
  terrain: z.string(),
  obstacle: z.string().optional(),
  crop: z.string().optional(),
  light: z.enum(lights),
  zone: z.string().optional(),
  protected: z.boolean(),
  target: z.boolean(),
})

/** All of a map but its tiles, which a file and the memory hold in different ways. */
export const mapFields = {
  width: wholeNumber(1, limits.mapSide),
  height: wholeNumber(1, limits.mapSide),
  origin: z.strictObject({ x: z.int({ abort }), z: z.int({ abort }) }).optional(),
  legend: listOf(tileSchema, limits.legendEntries),
}

const stockLineSchema = z.strictObject({
  building: z.string(),
  count: wholeNumber(0, limits.mapSide ** 2),
})

export const goalSchema = z.strictObject({
  objective: z.string(),
  stock: listOf(stockLineSchema, limits.buildings).min(1, 'it needs at least one line'),
  radius: radius.optional(),
  shape: z.enum(shapes).optional(),
  model: z.enum(wateringModels),
  rounds: wholeNumber(1, limits.rounds),
})

export const placementsSchema = listOf(
  z.strictObject({
    building: z.string(),
    x: wholeNumber(0, limits.mapSide - 1),
    y: wholeNumber(0, limits.mapSide - 1),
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
