// Builds the solvers of release 1 from its commit, so that the benchmark can run both side by side.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { unzipSync } from 'fflate'
import { build } from 'vite'
import { cacheFolder, root } from '../../build/folders.mjs'
import { nodeBundle } from '../../build/node-bundle.mjs'

const COMMIT = '34cf5bb'
const ENTRY = `
export { defaultCatalog } from './core/model/catalog'
export { planOf } from './core/model/project'
export { importSaveFile } from './core/node/read-input'
export { startRun } from './core/node/thread-pool'
export { scoreFromScratch } from './core/scoring/objectives'
`

/** Gives the folder with its `index.js` and `search-worker.js`, or says why there is none. */
export async function buildRelease1() {
  const folder = join(cacheFolder, 'bench', `release-${COMMIT}`)
  if (existsSync(join(folder, 'index.js'))) return folder
  const { status, stdout } = spawnSync('git', ['archive', '--format=zip', COMMIT, 'core'], {
    cwd: root,
    maxBuffer: 2 ** 28,
  })
  if (status !== 0) {
    console.log(
      `Release 1 is left out: git cannot read its commit, ${COMMIT}, here. A full clone has it.`,
    )
    return undefined
  }
  const sources = { ...unzipSync(stdout), 'index.ts': ENTRY }
  for (const [name, contents] of Object.entries(sources).filter(([name]) => !name.endsWith('/'))) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), contents)
  }
  const source = relative(root, folder)
  await build(nodeBundle(join(source, 'core/node/search-worker.ts'), folder, 'search-worker.js'))
  await build(nodeBundle(join(source, 'index.ts'), folder, 'index.js'))
  return folder
}
