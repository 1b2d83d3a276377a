// Builds the desktop app.
import { build } from 'vite'
import { processBundles, rendererBundle, writeAppFiles } from './app-bundles.mjs'
import { appFolder } from './folders.mjs'
import { writeLicences } from './licences.mjs'

await writeAppFiles()
const builds = []
for (const bundle of [rendererBundle, ...processBundles(null)]) builds.push(await build(bundle))
writeLicences(appFolder, builds, ['electron', 'highs'])
