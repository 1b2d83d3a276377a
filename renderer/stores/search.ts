import { stableJson } from '#core/base/hashing'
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

export type FirstLayout = Promise<readonly Placement[] | undefined>

const MOST_SAMPLES = 1200

/** A hidden window draws no frames. */
const LONGEST_FRAME_MILLISECONDS = 150

/** Once the next frame has been drawn. */
function nextFrame(): Promise<void> {
  return new Promise((resolve) => {
    window.requestAnimationFrame(() => setTimeout(resolve))
    setTimeout(resolve, LONGEST_FRAME_MILLISECONDS)
  })
}

/** The one search that the optimizer is working on, whoever asked for it. */
export const useSearchStore = defineStore('search', () => {
  const isBusy = ref(false)
  const progress = shallowRef<RunProgress>()
  const samples = shallowRef<readonly Sample[]>([])
  const bestLayout = shallowRef<readonly Placement[]>()

  let starting: Promise<void> | undefined

  function record(sample: Sample): void {
    const isFull = samples.value.length >= MOST_SAMPLES
    samples.value = [...samples.value.filter((_, at) => !isFull || at % 2 === 0), sample]
  }

  window.furrow.on('runProgress', (report) => {
    if (!isBusy.value) return
    const isFirst = (progress.value?.bestScore ?? null) === null
    progress.value = report
    // The run's own first layout is usually the one on screen already.
    const isShown =
      isFirst && stableJson(report.placements ?? []) === stableJson(bestLayout.value ?? null)
    if (!isShown) bestLayout.value = report.placements ?? bestLayout.value
    const { seconds, bestScore: score, bound, temperature } = report
    if (!report.paused) record({ seconds, score, bound, temperature })
  })

  /** Starting a run takes every core for a moment, so it waits until this is drawn. */
  async function show(firstLayout: FirstLayout): Promise<void> {
    bestLayout.value = await firstLayout
    if (bestLayout.value) await nextFrame()
  }

  /** @param firstLayout The one that the search starts from, if that has been asked for ahead. */
  async function run(request: RunRequest, firstLayout?: FirstLayout): Promise<RunResult> {
    if (isBusy.value) throw new InputError('A search is already running. Stop it first.')
    isBusy.value = true
    progress.value = bestLayout.value = undefined
    samples.value = []
    try {
      if (firstLayout) await (starting = show(firstLayout))
      const result = await ask('optimize', request)
      const { seconds, score, bound } = result.record
      const latest = Math.max(seconds, samples.value.at(-1)?.seconds ?? 0)
      record({ seconds: latest, score, bound, temperature: null })
      return result
    } finally {
      starting = undefined
      isBusy.value = false
    }
  }

  async function control(command: 'pause' | 'resume' | 'stop'): Promise<void> {
    if (starting) await starting
    if (isBusy.value) await ask('controlRun', command)
  }

  return { isBusy, progress, samples, bestLayout, run, control }
})
