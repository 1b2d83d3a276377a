// Stands in for Electron's default app, which the fallback runtime lacks.
const { join, resolve } = require('node:path')
const electron = require('electron')

/** With the two methods that Electron has for its default app, and leaves out of its types. */
const app =
  /** @type {Electron.App & Record<'setAppPath' | 'setVersion', (to: string) => void>} */ (
    electron.app
  )

// Playwright reaches Electron through this function, which Node 18 does not have.
process.getBuiltinModule ??= require
Object.assign(process, { defaultApp: true })

const folder = resolve(process.argv.slice(1).find((argument) => !argument.startsWith('-')) ?? '.')
const { productName, version, main } = require(join(folder, 'package.json'))
app.setAppPath(folder)
app.setName(productName)
app.setVersion(version)
if (!app.commandLine.hasSwitch('user-data-dir')) {
  app.setPath('userData', join(app.getPath('appData'), productName))
}
require(join(folder, main))
