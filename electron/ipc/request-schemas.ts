import { isAbsolute } from 'node:path'
import { limits } from '#core/base/limits'
import { problemSchema, solverSettingsSchema } from '#core/formats/problem-schema'
import { z } from 'zod'
import { menuIds, themeSources, type MainRequests } from './bridge'

const none = z.tuple([])
const id = z.uuid()
const line = z.string().max(4096)
const text = z.string().max(limits.documentBytes)

const menuEntry = z.object({
  id: line,
  label: line,
  accelerator: line.optional(),
  enabled: z.boolean(),
  checked: z.boolean().optional(),
})

const menuSection = z.object({
  id: z.enum(menuIds),
  label: line,
  groups: z.array(z.array(menuEntry).max(100)).max(20),
})

export const viewSettingsSchema = z.object({
  themeSource: z.enum(themeSources),
  heatmapId: line,
  grid: z.boolean(),
  rings: z.boolean(),
  numbers: z.boolean(),
  rulers: z.boolean(),
})

const runRequest = z.object({
  problem: problemSchema,
  settings: solverSettingsSchema,
  keepImproving: z.boolean().optional(),
  checkpoint: text.optional(),
})

const coordinate = z.int().min(0).max(limits.mapSide)
const planMarks = z.object({
  mapIndex: z.int().min(0),
  tiles: z.array(z.object({ x: coordinate, z: coordinate })).max(limits.mapSide ** 2),
})

/** The compiler holds this table to the bridge: a request without a schema does not build. */
export const requestSchemas: {
  readonly [Name in keyof MainRequests]: z.ZodType<Parameters<MainRequests[Name]>>
} = {
  ready: none,
  about: none,
  setMenu: z.tuple([z.array(menuSection).max(menuIds.length)]),
  setTitle: z.tuple([text, z.boolean()]),
  answerClose: z.tuple([z.boolean()]),
  logError: z.tuple([text]),
  viewSettings: none,
  setViewSettings: z.tuple([viewSettingsSchema]),
  recentFiles: none,
  chooseToOpen: z.tuple([z.enum(['document', 'save', 'checkpoint'])]),
  chooseToSave: z.tuple([
    z.enum(['project', 'png', 'text', 'csv', 'blueprint', 'markedSave', 'checkpoint']),
    text,
  ]),
  chooseDropped: z.tuple([line.refine(isAbsolute, 'what was dropped is not a file on a disk')]),
  open: z.tuple([id]),
  saveProject: z.tuple([id, text, z.boolean()]),
  writeExport: z.tuple([id, z.union([z.instanceof(Uint8Array), z.string()])]),
  autosave: z.tuple([text, text.nullable(), id.nullable()]),
  recoveries: none,
  recover: z.tuple([id]),
  discardRecovery: z.tuple([id]),
  importSave: z.tuple([id]),
  cancelImport: none,
  chooseGame: none,
  writeMarkedSave: z.tuple([id, id, planMarks]),
  optimize: z.tuple([runRequest]),
  controlRun: z.tuple([z.enum(['pause', 'resume', 'stop'])]),
  prepareOptimizer: none,
  firstLayout: z.tuple([problemSchema]),
  takeCheckpoint: none,
}
