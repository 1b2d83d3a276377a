// `npm run bench`. The sections are bundled first, so that they run as the shipped code does.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build } from 'vite'
import { npm } from '../../build/commands.mjs'
import { prepareTestDesktop } from '../../build/desktop.mjs'
import { cacheFolder, userFolder } from '../../build/folders.mjs'
import { nodeBundle, searchWorkerBundle } from '../../build/node-bundle.mjs'
import { launchApp } from '../e2e/launch.mjs'
import { buildRelease1 } from './release-1.mjs'

const folder = join(cacheFolder, 'bench')
await build(searchWorkerBundle(folder))
await build(nodeBundle('test/bench/errands.ts', folder, 'errands.js'))
await build(nodeBundle('test/bench/main.ts', folder, 'main.js'))

function prepareApp() {
  prepareTestDesktop()
  npm(['run', '--silent', 'build:app'])
  return launchApp
}

process.chdir(userFolder)
await createRequire(import.meta.url)(join(folder, 'main.js')).main({ prepareApp, buildRelease1 })
