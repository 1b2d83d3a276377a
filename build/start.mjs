// `npm start`: installs what is missing, builds the app and opens it.
import { openApp, prepareDesktop } from './desktop.mjs'

const electron = prepareDesktop()
await import('./build-app.mjs')
openApp(electron)
