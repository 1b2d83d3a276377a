// `npm run dist`: builds this system's installers into dist/.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { exitWithError } from './commands.mjs'
import { debArchitecture, makeDeb } from './deb.mjs'
import { fallback, fallbackForPackaging, fallbackNotice } from './fallback-electron.mjs'
import { distFolder, manifest, root } from './folders.mjs'
import { artifactName, iconFolder, iconSizes, installers } from './installers.mjs'
import { installPackages } from './npm-packages.mjs'
import { installSystemPackages, isDebian } from './system-packages.mjs'

function readOptions() {
  try {
    return parseArgs({ options: { 'fallback-electron': { type: 'boolean' } } }).values
  } catch (error) {
    return exitWithError(
      `${/** @type {Error} */ (error).message}. The only option is --fallback-electron.`,
    )
  }
}

const usesFallback = readOptions()['fallback-electron']
const mark = usesFallback ? `-unsupported-electron-${fallback.version}` : ''

/** What can be built with nothing but package registries. */
function onFallback() {
  if (!fallback.fitsThisMachine) exitWithError('The fallback Electron is only for Linux on x64.')
  console.error(fallbackNotice)
  installSystemPackages(['7zip'])
  process.env.ELECTRON_BUILDER_7ZIP_PATH ??= ['/usr/bin/7zz', '/usr/bin/7z'].find(existsSync)
  // These are only for testing, so they are packed quickly rather than small.
  process.env.ELECTRON_BUILDER_COMPRESSION_LEVEL ??= '1'
  return {
    electronDist: fallbackForPackaging(),
    electronVersion: fallback.version,
    artifactName: artifactName(mark),
    // That fuse came with Electron 29.
    electronFuses: { ...installers.electronFuses, grantFileProtocolExtraPrivileges: undefined },
    linux: { ...installers.linux, target: ['zip'] },
  }
}

installPackages()
await import('./build-app.mjs')
const { drawIcon } = await import('./app-bundles.mjs')
mkdirSync(iconFolder, { recursive: true })
for (const size of iconSizes) {
  writeFileSync(join(iconFolder, `${size}x${size}.png`), await drawIcon(size))
}

const { build } = await import('electron-builder')
let unpackedApp = ''
/** @type {import('electron-builder').Configuration} */
const config = {
  ...installers,
  ...(usesFallback && onFallback()),
  afterPack: ({ appOutDir }) => void (unpackedApp = appOutDir),
}
await build({ projectDir: root, config, publish: 'never' }).catch((error) =>
  exitWithError(
    `The installers could not be built: ${error.message}\n` +
      'For a machine that cannot download Electron, see docs/installing.md.',
  ),
)
if (isDebian) {
  const name = `${manifest.name}-${manifest.version}-linux-${debArchitecture}${mark}.deb`
  makeDeb(unpackedApp, join(distFolder, name), usesFallback ? 'gzip' : 'xz')
}
