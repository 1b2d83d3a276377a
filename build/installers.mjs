// The configuration of electron-builder. `npm run dist` hands it over.
import { join } from 'node:path'
import { appFolder, cacheFolder, distFolder } from './folders.mjs'

/** Not `furrow`, which is the command line. */
export const linuxProgram = 'furrow-desktop'
export const iconFolder = join(cacheFolder, 'icons')
export const iconSizes = [16, 24, 32, 48, 64, 128, 256, 512, 1024]
export const projectType = 'application/x-furrow'

/** A pattern that electron-builder fills in. */
export const artifactName = (suffix = '') => '${name}-${version}-${os}-${arch}' + suffix + '.${ext}'

/** @type {import('electron-builder').Configuration} */
export const installers = {
  appId: 'furrow.desktop-app',
  copyright: 'Copyright © The Furrow authors',
  artifactName: artifactName(),
  directories: { app: appFolder, output: distFolder },
  // The build has put in the little of node_modules that runs, so none is to be gathered.
  beforeBuild: () => false,
  files: ['**/*', { from: 'node_modules', to: 'node_modules' }],
  extraResources: [{ from: 'LICENSE', to: 'LICENSE.txt' }],
  electronLanguages: ['en', 'en-US'],
  publish: null,
  icon: join(iconFolder, '1024x1024.png'),
  fileAssociations: [
    { ext: 'furrow', name: 'Furrow project', role: 'Editor', mimeType: projectType },
  ],
  // Cookie encryption stays off: there are no cookies, and it would ask for the keychain.
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: false,
    resetAdHocDarwinSignature: true,
  },
  win: { target: ['nsis', 'zip'] },
  nsis: { oneClick: false, allowToChangeInstallationDirectory: true },
  mac: {
    target: [
      { target: 'dmg', arch: ['arm64', 'x64'] },
      { target: 'zip', arch: ['arm64', 'x64'] },
    ],
    category: 'public.app-category.utilities',
  },
  linux: {
    target: ['AppImage', 'zip'],
    executableName: linuxProgram,
    icon: iconFolder,
    category: 'Game',
  },
  // Its default arguments would turn the sandbox off on every system.
  appImage: { executableArgs: [] },
}
