// Builds the `furrow` command.
import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { build, mergeConfig } from 'vite'
import { cliFolder } from './folders.mjs'
import { writeLicences } from './licences.mjs'
import { nodeBundle, searchWorkerBundle } from './node-bundle.mjs'

const shebang = { build: { rolldownOptions: { output: { postBanner: '#!/usr/bin/env node' } } } }

const worker = await build(searchWorkerBundle(cliFolder))
const command = await build(
  mergeConfig(nodeBundle('core/cli/main.ts', cliFolder, 'furrow.js'), shebang),
)
chmodSync(join(cliFolder, 'furrow.js'), 0o755)
writeLicences(cliFolder, [worker, command])
