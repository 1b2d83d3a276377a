import { z } from 'zod'
import { limits } from '../base/limits'
import { listOf, wholeNumber } from '../base/schemas'
import { gameDataSchema } from '../game/game-data-schema'
import { migrations } from './migrations'
import {
  conditionsSchema,
  goalSchema,
  mapFields,
  placementsSchema,
  solverSettingsSchema,
} from './model-schemas'

export const projectVersion = migrations.length + 1

export const envelopeSchema = z.looseObject({ format: z.literal('furrow'), version: z.unknown() })

const runSchema = z.strictObject({
  goal: goalSchema,
  settings: solverSettingsSchema,
  score: z.number(),
  bound: z.number().nullable(),
  optimal: z.boolean(),
  stop: z.string(),
  evaluations: z.number(),
  seconds: z.number(),
  fingerprint: z.string(),
})

const designSchema = z.strictObject({
  name: z.string(),
  goal: goalSchema,
  byHand: z.boolean(),
  placements: placementsSchema,
  run: runSchema.optional(),
  conduits: listOf(
    placementsSchema.element.pick({ x: true, y: true }),
    limits.mapSide ** 2,
  ).optional(),
})

const colonySchema = z.strictObject({
  gameVersion: z.string(),
  modIds: z.array(z.string()),
  modSteamIds: z.array(z.string()),
  modNames: z.array(z.string()),
  mapSize: z.strictObject({ width: mapFields.width, height: mapFields.height }).optional(),
  buildsToEdge: z.boolean().optional(),
  colonists: z
    .strictObject({
      count: wholeNumber(1, Number.MAX_SAFE_INTEGER),
      home: mapFields.origin.unwrap(),
    })
    .optional(),
  seed: z.string().optional(),
  mapIndex: wholeNumber(0, Number.MAX_SAFE_INTEGER).optional(),
  buildings: placementsSchema.optional(),
})

/** Its fields are written in this order, with the bulky ones last. */
export const projectFileSchema = z
  .strictObject({
    format: z.literal('furrow'),
    version: z.literal(projectVersion),
    name: z.string(),
    conditions: conditionsSchema,
    settings: solverSettingsSchema,
    activeDesign: wholeNumber(0, Number.MAX_SAFE_INTEGER),
    designs: z.array(designSchema).min(1, 'a project needs at least one'),
    gameData: gameDataSchema,
    colony: colonySchema.optional(),
    map: z.strictObject({ ...mapFields, rows: listOf(z.string(), limits.mapSide) }),
  })
  .meta({ title: `Furrow project, version ${projectVersion}` })

export type ProjectFile = z.infer<typeof projectFileSchema>
