// Builds the `furrow` command.
import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { build, mergeConfig } from 'vite'
import { cliFolder } from './folders.mjs'
import { nodeBundle, searchWorkerBundle } from './node-bundle.mjs'

const shebang = { build: { rolldownOptions: { output: { postBanner: '#!/usr/bin/env node' } } } }

await build(searchWorkerBundle(cliFolder))
await build(mergeConfig(nodeBundle('core/cli/main.ts', cliFolder, 'furrow.js'), shebang))
chmodSync(join(cliFolder, 'furrow.js'), 0o755)
