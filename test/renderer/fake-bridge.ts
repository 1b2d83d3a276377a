// The main process as the window sees it, in memory: files, dialogs, recoveries and a search that
// does only what a test tells it to.
import { basename } from 'node:path'
import { InputError } from '#core/base/input-error'
import { scoreFromScratch } from '#core/scoring/objectives/table'
import { fingerprintOf } from '#core/scoring/validity/fingerprint'

const fileAt = (path) => ({ id: path, name: basename(path), path })

function fakeRun(request, emit) {
  let [resolve, reject, best] = []
  const result = new Promise((...settlers) => ([resolve, reject] = settlers))
  const solved = (placements) => ({ ...request.problem, placements })
  return {
    request,
    result,
    /** Shows a best layout so far. */
    report(placements = best, more = {}) {
      best = placements
      emit('runProgress', {
        ...{ paused: false, steps: 1, fraction: 0.5, seconds: 1, secondsLeft: 1, bound: null },
        ...{ temperature: null, currentScore: null, acceptRate: null, improveRate: null },
        ...{ evaluations: {}, threads: [], placements },
        bestScore: placements ? scoreFromScratch(solved(placements)) : null,
        ...more,
      })
    },
    /** Ends as proved best, unless `record` says otherwise. */
    finish(placements = best ?? [], record = {}) {
      const score = scoreFromScratch(solved(placements))
      resolve({
        ...{ placements, idle: 0 },
        record: {
          ...{ goal: request.problem.goal, settings: request.settings, score, bound: score },
          ...{ optimal: true, stop: 'optimal', evaluations: 1, seconds: 1 },
          fingerprint: fingerprintOf(solved(placements)),
          ...record,
        },
      })
    },
    fail: (message) => reject(new InputError(message)),
  }
}

/** A test may add to `handlers`, or replace one, to stand in for any other request. */
export function fakeBridge() {
  const listeners = []
  /** What each file held when Furrow last read or wrote it. */
  const lastSeen = new Map()
  const emit = (name, value) => {
    for (const listener of listeners) if (listener.name === name) listener.call(value)
  }
  const choose = () => (desktop.choices.length > 0 ? fileAt(desktop.choices.shift()) : null)

  const handlers = {
    ready: () => ({ opensFile: false }),
    setMenu: (sections) => void (desktop.menu = sections),
    setTitle: (title) => void (desktop.title = title),
    answerClose: (close) => void (desktop.isClosed = close),
    logError: (text) => void desktop.log.push(text),
    viewSettings: () => desktop.viewSettings,
    setViewSettings: (settings) => void (desktop.viewSettings = settings),

    recentFiles: () => [],
    chooseToOpen: choose,
    chooseToSave: choose,
    open(path) {
      const content = desktop.files.get(path)
      if (content === undefined) throw new InputError(`${path}: there is no such file.`)
      if (content.maps) return { kind: 'save', file: fileAt(path) }
      lastSeen.set(path, content)
      return { kind: 'document', file: fileAt(path), bytes: Buffer.from(content) }
    },
    saveProject(path, text, overwrite) {
      if (!overwrite && desktop.files.get(path) !== lastSeen.get(path)) return 'changed'
      desktop.files.set(path, text)
      lastSeen.set(path, text)
      return 'saved'
    },
    writeExport: (path, content) => void desktop.files.set(path, content),

    autosave: (name, text, path) =>
      void (desktop.autosaved = text === null ? undefined : { name, text, path }),
    recoveries: () => [...desktop.recoveries].map(([id, { name }]) => ({ id, name, savedAt: 0 })),
    recover(id) {
      const { text, path } = desktop.recoveries.get(id)
      if (path) lastSeen.set(path, desktop.files.get(path))
      return { text, file: path && fileAt(path) }
    },
    discardRecovery: (id) => void desktop.recoveries.delete(id),

    importSave: (path) => desktop.files.get(path),
    prepareOptimizer: () => undefined,
    firstLayout: () => null,
    cancelImport: () => undefined,
    chooseGame: () => choose() !== null,

    optimize: (request) => (desktop.run = fakeRun(request, emit)).result,
    controlRun(command) {
      const { run } = desktop
      if (command === 'stop')
        run.finish(undefined, { stop: 'cancelled', bound: null, optimal: false })
      else run.report(undefined, { paused: command === 'pause' })
    },
    takeCheckpoint: () => 'a checkpoint',
  }

  async function answer(name, values) {
    try {
      // Cloned as between real processes, which refuses a function or a reactive proxy.
      const value = await handlers[name](...structuredClone(values))
      return { ok: true, value: structuredClone(value) }
    } catch (error) {
      if (error instanceof InputError) return { ok: false, message: error.message }
      throw error
    }
  }

  const bridge = new Proxy(
    { platform: 'linux', on: (name, call) => void listeners.push({ name, call }) },
    { get: (own, name) => own[name] ?? ((...values) => answer(name, values)) },
  )

  const desktop = {
    ...{ bridge, handlers, emit },
    /** By path: text, bytes, or the `ImportedSave` that a game save gives. */
    files: new Map(),
    /** The paths that the next file dialogs give. With none waiting, a dialog is cancelled. */
    choices: [],
    /** What a crash now would leave behind. */
    autosaved: undefined,
    /** What earlier crashes left behind, by id. */
    recoveries: new Map(),
    /** The latest search. */
    run: undefined,
    ...{ menu: [], title: '', isClosed: false, log: [], clipboard: '' },
    viewSettings: null,
  }
  return desktop
}
