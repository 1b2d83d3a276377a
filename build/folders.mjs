import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

/** FURROW_OUT keeps builds apart that run at the same time. */
const out = resolve(root, process.env.FURROW_OUT ?? 'out')

/** The whole desktop app, as it goes into a package. */
export const appFolder = join(out, 'app')
export const cliFolder = join(out, 'cli')
export const cacheFolder = join(root, '.cache')
export const distFolder = join(root, 'dist')

/** npm moves to the project's root, and notes here where it was run. */
export const userFolder = process.env.INIT_CWD ?? process.cwd()
