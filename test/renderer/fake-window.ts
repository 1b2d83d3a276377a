import { createPinia, disposePinia, setActivePinia } from 'pinia'
import { expect, onTestFinished, vi } from 'vitest'
import { effectScope } from 'vue'
import { parseProject } from '#core/formats/project-file'
import { isEnabled } from '../../renderer/actions/action'
import { allActions } from '../../renderer/actions/menus'
import { useDialogStore } from '../../renderer/stores/dialogs'
import { useDocumentStore } from '../../renderer/stores/document'
import { useGestureStore } from '../../renderer/stores/gesture'
import { useNoticeStore } from '../../renderer/stores/notices'
import { useDesktop } from '../../renderer/use-desktop'
import { rowsOf } from '../farms'
import { fakeBridge } from './fake-bridge'

/** Lets every promise and watcher that is ready run. */
export const settled = () => vi.advanceTimersByTimeAsync(0)

/**
 * Starts the window's stores afresh, with no page and with fake timers, on a project if one is
 * given. Pass the `desktop` of an earlier window to start again where it ended.
 */
export function openWindow(project = undefined, desktop = fakeBridge()) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  vi.stubGlobal('window', {
    furrow: desktop.bridge,
    requestAnimationFrame: (draw) => setTimeout(draw, 16),
  })
  vi.stubGlobal('navigator', {
    clipboard: {
      readText: async () => desktop.clipboard,
      writeText: async (text) => (desktop.clipboard = text),
    },
  })
  const pinia = setActivePinia(createPinia())
  const scope = effectScope()
  scope.run(useDesktop)
  onTestFinished(() => {
    scope.stop()
    disposePinia(pinia)
    vi.useRealTimers()
    vi.unstubAllGlobals()
    expect(desktop.log).toEqual([])
  })

  const [doc, dialogs, gesture] = [useDocumentStore(), useDialogStore(), useGestureStore()]
  const notices = useNoticeStore()
  if (project) doc.open(project)

  /** As in the page, whatever is thrown becomes a notice. */
  function attempt(work) {
    void (async () => work())().catch(notices.report)
    return settled()
  }

  /** Presses on the first tile and jumps straight to each of the others, without letting go. */
  function hold([x, y], ...others) {
    gesture.press({ x, y })
    for (const [x, y] of others) gesture.moveTo({ x, y })
  }

  return {
    ...{ desktop, doc, dialogs, attempt, hold },
    /** Starts each action in turn. One may be left waiting for an answer, or for its run to end. */
    async act(...ids) {
      for (const id of ids) {
        const action = allActions.find((one) => one.id === id)
        expect(action && isEnabled(action), `${id} is on offer`).toBe(true)
        await attempt(() => action.run())
      }
    },
    /** Answers the open question by id. No id is Cancel. */
    answer(id = undefined) {
      if (id) expect(dialogs.question.answers.map((one) => one.id)).toContain(id)
      return attempt(() => dialogs.question.answer(id))
    },
    drag: (...tiles) => attempt(() => (hold(...tiles), gesture.release())),
    /** Opens a file, as Open would. */
    open(path, content) {
      desktop.files.set(path, content)
      desktop.choices.push(path)
      return this.act('file.open')
    },
    rows: () => rowsOf(doc.project),
    notices: () => notices.shown.map(({ text }) => text),
    projectAt: (path) => parseProject(desktop.files.get(path), path),
  }
}
