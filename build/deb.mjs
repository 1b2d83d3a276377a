// Makes the Debian package with dpkg-deb. electron-builder's own way downloads a Ruby first.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { run } from './commands.mjs'
import { manifest, root } from './folders.mjs'
import { iconFolder, iconSizes, linuxProgram, projectType } from './installers.mjs'
import { windowLibraries } from './system-packages.mjs'

export const debArchitecture = process.arch === 'x64' ? 'amd64' : process.arch

const desktopEntry = `[Desktop Entry]
Type=Application
Name=${manifest.productName}
GenericName=Sprinkler planner
Comment=${manifest.description}
Exec=${linuxProgram} %f
Icon=${linuxProgram}
Categories=Game;
Keywords=RimWorld;farm;sprinkler;
MimeType=${projectType};
StartupWMClass=${manifest.productName}
`

const fileType = `<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="${projectType}">
    <comment>Furrow project</comment>
    <sub-class-of type="application/json"/>
    <icon name="${linuxProgram}"/>
    <glob pattern="*.furrow"/>
  </mime-type>
</mime-info>
`

/** @param {number} kibibytes */
const control = (kibibytes) => `Package: ${manifest.name}
Version: ${manifest.version}
Architecture: ${debArchitecture}
Maintainer: ${manifest.author}
Section: games
Priority: optional
Installed-Size: ${kibibytes}
Depends: ${windowLibraries.map((name) => `${name}t64 | ${name}`).join(', ')}
Description: ${manifest.description}
`

/**
 * @param {string} unpackedApp The folder that electron-builder made.
 * @param {string} file
 * @param {'gzip' | 'xz'} compression
 */
export function makeDeb(unpackedApp, file, compression) {
  const tree = fs.mkdtempSync(join(tmpdir(), 'furrow-deb-'))
  process.once('exit', () => fs.rmSync(tree, { recursive: true, force: true }))
  const pathInPackage = (/** @type {string} */ path) => {
    fs.mkdirSync(dirname(join(tree, path)), { recursive: true })
    return join(tree, path)
  }

  fs.cpSync(unpackedApp, pathInPackage('opt/furrow'), { recursive: true })
  fs.symlinkSync(`/opt/furrow/${linuxProgram}`, pathInPackage(`usr/bin/${linuxProgram}`))
  fs.writeFileSync(pathInPackage(`usr/share/applications/${linuxProgram}.desktop`), desktopEntry)
  fs.writeFileSync(pathInPackage('usr/share/mime/packages/furrow.xml'), fileType)
  fs.copyFileSync(join(root, 'LICENSE'), pathInPackage('usr/share/doc/furrow/copyright'))
  for (const size of iconSizes.filter((size) => size <= 512)) {
    const themed = pathInPackage(`usr/share/icons/hicolor/${size}x${size}/apps/${linuxProgram}.png`)
    fs.copyFileSync(join(iconFolder, `${size}x${size}.png`), themed)
  }
  const kibibytes = parseInt(execFileSync('du', ['-sk', tree], { encoding: 'utf8' }))
  fs.writeFileSync(pathInPackage('DEBIAN/control'), control(kibibytes))

  run('chmod', ['-R', 'u=rwX,go=rX', tree])
  // Chromium's sandbox needs this where users may not make namespaces, as on Ubuntu 24.04.
  fs.chmodSync(pathInPackage('opt/furrow/chrome-sandbox'), 0o4755)
  run('dpkg-deb', ['--root-owner-group', `-Z${compression}`, '-z2', '--build', tree, file])
}
