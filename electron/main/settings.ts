// What Furrow remembers between starts. None of it is worth an error message.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeSafely } from '#core/node/safe-write'
import { app } from 'electron'
import { z } from 'zod'
import { viewSettingsSchema } from '../ipc/request-schemas'
import { log } from './log'
import { enqueue } from './write-queue'

const pixels = z.int32()
const boundsSchema = z.object({ x: pixels, y: pixels, width: pixels, height: pixels })

/** A damaged field falls back by itself, and spares the others. */
const settingsSchema = z.object({
  version: z.literal(1),
  recentFiles: z.array(z.string()).catch([]),
  lastFolder: z.string().optional().catch(undefined),
  /** Where the player said that RimWorld is installed. */
  gameFolder: z.string().optional().catch(undefined),
  /** The window's bounds. */
  place: boundsSchema.optional().catch(undefined),
  maximized: z.boolean().catch(false),
  view: viewSettingsSchema.optional().catch(undefined),
  allowsNoSandbox: z.boolean().optional().catch(undefined),
})

export type Settings = Readonly<z.infer<typeof settingsSchema>>

let current: Settings | undefined

function settingsPath(): string {
  return join(app.getPath('userData'), 'settings.json')
}

function readSettings(): Settings {
  try {
    return settingsSchema.parse(JSON.parse(readFileSync(settingsPath(), 'utf8')))
  } catch {
    return settingsSchema.parse({ version: 1 })
  }
}

export function settings(): Settings {
  return (current ??= readSettings())
}

export function updateSettings(changes: Partial<Settings>): void {
  current = { ...settings(), ...changes }
  const text = JSON.stringify(current, null, 2)
  enqueue(settingsPath(), () => writeSafely(settingsPath(), text)).catch(log)
}
