import { InputError } from '#core/base/input-error'
import type { Placement } from '#core/model/placement'
import type { RunProgress, RunRequest, RunResult } from '#core/solvers/run'
import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import { ask } from './desktop'

export interface Sample {
  readonly seconds: number
  readonly score: number | null
  readonly bound: number | null
  readonly temperature: number | null
}

const MOST_SAMPLES = 1200

/** The one search that the optimizer is working on, whoever asked for it. */
export const useSearchStore = defineStore('search', () => {
  const isBusy = ref(false)
  const progress = shallowRef<RunProgress>()
  const samples = shallowRef<readonly Sample[]>([])
  const bestLayout = shallowRef<readonly Placement[]>()

  function record(sample: Sample): void {
    const isFull = samples.value.length >= MOST_SAMPLES
    samples.value = [...samples.value.filter((_, at) => !isFull || at % 2 === 0), sample]
  }

  window.furrow.on('runProgress', (report) => {
    if (!isBusy.value) return
    progress.value = report
    bestLayout.value = report.placements ?? bestLayout.value
    const { seconds, bestScore: score, bound, temperature } = report
    if (!report.paused) record({ seconds, score, bound, temperature })
  })

  async function run(request: RunRequest): Promise<RunResult> {
    if (isBusy.value) throw new InputError('A search is already running. Stop it first.')
    isBusy.value = true
    progress.value = bestLayout.value = undefined
    samples.value = []
    try {
      const result = await ask('optimize', request)
      const { seconds, score, bound } = result.record
      const latest = Math.max(seconds, samples.value.at(-1)?.seconds ?? 0)
      record({ seconds: latest, score, bound, temperature: null })
      return result
    } finally {
      isBusy.value = false
    }
  }

  async function control(command: 'pause' | 'resume' | 'stop'): Promise<void> {
    if (isBusy.value) await ask('controlRun', command)
  }

  return { isBusy, progress, samples, bestLayout, run, control }
})
