import { harvestByCrop } from '#core/report/figures'
import { reportOf } from '#core/report/report'
import { liveProof, standingProof, type Proof } from '#core/report/verdict'
import { isAnswer } from '#core/scoring/validity/checks'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { useDocumentStore } from './document'
import { useRunStore } from './run'
import { useSceneStore } from './scene'
import { useSearchStore } from './search'

/** The report on the layout on screen. Each part is worked out only when a panel shows it. */
export const useResultStore = defineStore('result', () => {
  const doc = useDocumentStore()
  const shown = useSceneStore()
  const run = useRunStore()
  const search = useSearchStore()

  const colony = computed(() => doc.project.colony)
  const record = computed(() => doc.design.run)
  const liveBound = computed(() => search.progress?.bound ?? null)
  const proof = computed<Proof | undefined>(() => {
    const { evaluation } = shown
    if (!run.liveLayout) return standingProof(evaluation, record.value)
    return run.isUnedited && isAnswer(evaluation)
      ? liveProof(evaluation, liveBound.value)
      : undefined
  })

  /** Of the last run, for as long as its layout is the one on screen. */
  const idle = computed(() => {
    const { finished } = run
    const isShown = finished?.record === record.value && proof.value && !doc.design.byHand
    return isShown ? finished?.idle : undefined
  })

  const report = computed(() =>
    reportOf(shown.evaluation, {
      colony: colony.value,
      proof: proof.value,
      idle: idle.value,
      conduits: shown.conduits,
    }),
  )
  const waterings = computed(() => report.value.facts.waterings)
  const crops = computed(() => harvestByCrop(shown.evaluation))
  const isProofStale = computed(
    () => !proof.value && !run.isRunning && typeof record.value?.bound === 'number',
  )

  return { report, waterings, crops, isProofStale }
})
