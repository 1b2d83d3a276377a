import { InputError } from '#core/base/input-error'
import { delivered } from '#core/scoring/validity/delivery'
import type { RunRequest, RunResult } from '#core/solvers/run'
import { onScopeDispose, ref, shallowRef, type Ref } from 'vue'
import { useDialogStore } from '../stores/dialogs'
import { useDocumentStore } from '../stores/document'
import { useSearchStore, type Sample } from '../stores/search'

export interface Trial {
  readonly result?: RunResult
  readonly samples: readonly Sample[]
  readonly refusal?: string
}

export interface Series {
  readonly trials: Ref<readonly Trial[]>
  readonly isRunning: Ref<boolean>
  /** `next` gives the request that follows the trials so far, or none to end. */
  readonly start: (next: (trials: readonly Trial[]) => RunRequest | undefined) => Promise<void>
  readonly stop: () => void
  /** Puts a trial's layout and goal into the document, and closes the dialog. */
  readonly take: (result: RunResult) => void
}

/** Runs searches one after another for a dialog, and stops when that closes. */
export function useSeries(): Series {
  const doc = useDocumentStore()
  const search = useSearchStore()
  const trials = shallowRef<readonly Trial[]>([])
  const isRunning = ref(false)
  let stops = 0

  async function attempt(request: RunRequest): Promise<Trial> {
    try {
      return { result: await search.run(request), samples: search.samples }
    } catch (error) {
      if (error instanceof InputError) return { samples: [], refusal: error.message }
      throw error
    }
  }

  const start: Series['start'] = async (next) => {
    if (isRunning.value) return
    trials.value = []
    isRunning.value = true
    const stopsAtStart = stops
    try {
      for (
        let request = next([]);
        request && stops === stopsAtStart;
        request = next(trials.value)
      ) {
        const trial = await attempt(request)
        trials.value = [...trials.value, trial]
      }
    } finally {
      isRunning.value = false
    }
  }

  function stop(): void {
    stops++
    if (isRunning.value) void search.control('stop')
  }

  function take({ placements, record }: RunResult): void {
    doc.commit('Take a layout', delivered(doc.version, doc.version, placements, record))
    useDialogStore().close()
  }

  onScopeDispose(stop)
  return { trials, isRunning, start, stop, take }
}
