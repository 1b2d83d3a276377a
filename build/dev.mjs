// `npm run dev`: the window reloads hot, and the app restarts when its other processes change.

// This build needs its server, so it must not take the place of the usual one.
process.env.FURROW_OUT ??= '.cache/dev'
const { exitWithError } = await import('./commands.mjs')
const { openApp, prepareDesktop } = await import('./desktop.mjs')
const { appFolder } = await import('./folders.mjs')
const { writeLicences } = await import('./licences.mjs')

const electron = prepareDesktop()
// These need the packages that the line above installs.
const { build, createServer, mergeConfig } = await import('vite')
const { processBundles, rendererBundle, writeAppFiles } = await import('./app-bundles.mjs')

await writeAppFiles()
writeLicences(appFolder, [], ['electron', 'highs'])
const server = await createServer({ ...rendererBundle, logLevel: 'info' })
await server.listen()

/** @type {import('node:child_process').ChildProcess | undefined} */
let app
const bundles = processBundles(
  new URL(server.resolvedUrls?.local[0] ?? exitWithError('Vite has no local address.')).origin,
)
const unbuilt = new Set(bundles)

function restart() {
  const start = () => (app = openApp(electron))
  // Killed rather than asked, so unsaved work comes back as a recovery.
  if (app) app.removeAllListeners('exit').once('exit', start).kill('SIGKILL')
  else start()
}

for (const bundle of bundles) {
  const watcher = /** @type {import('vite').Rolldown.RolldownWatcher} */ (
    await build(mergeConfig(bundle, { build: { watch: {} } }))
  )
  watcher.on('event', ({ code }) => {
    if (code === 'BUNDLE_START') unbuilt.add(bundle)
    if (code === 'BUNDLE_END' && unbuilt.delete(bundle) && unbuilt.size === 0) restart()
  })
}
