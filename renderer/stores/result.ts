import { billOf } from '#core/report/bill'
import { isOfPlannedFamily } from '#core/model/problem'
import { misplaced } from '#core/scoring/checks'
import { sumOverCrops } from '#core/scoring/evaluation'
import { harvestFigures, wateringFigures } from '#core/report/figures'
import { objectiveOf } from '#core/scoring/objectives'
import { reachableCrops } from '#core/scoring/reachable'
import { standingProof, type Proof } from '#core/report/verdict'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { useDocumentStore } from './document'
import { useRunStore } from './run'
import { useSceneStore } from './scene'
import { useSearchStore } from './search'

/** The figures of the layout on screen. Each is worked out only when a panel shows it. */
export const useResultStore = defineStore('result', () => {
  const doc = useDocumentStore()
  const shown = useSceneStore()
  const run = useRunStore()
  const search = useSearchStore()

  const objective = computed(() => objectiveOf(doc.goal.objective))
  const score = computed(() =>
    shown.refusal ? undefined : objective.value.score(shown.evaluation),
  )
  const shortfall = computed(() => objective.value.shortfall?.(shown.evaluation))
  const waterings = computed(() => wateringFigures(shown.evaluation))
  const harvest = computed(() => harvestFigures(shown.evaluation))
  const flagged = computed(
    () => misplaced(shown.evaluation, shown.evaluation.problem.placements).length,
  )

  const planned = computed(() => {
    const { problem } = shown.evaluation
    return problem.placements.filter((one) => isOfPlannedFamily(problem, one))
  })
  const bill = computed(() => billOf(doc.gameData, planned.value))

  const unreachable = computed(() => {
    const { evaluation } = shown
    // Only a crop that cannot be built on can be out of reach, and most farms have none.
    if (!evaluation.traits.some(({ crop, buildable }) => crop && !buildable)) return 0
    const reachable = reachableCrops(evaluation, evaluation.problem)
    return sumOverCrops(evaluation, (index) => 1 - reachable[index])
  })

  const record = computed(() => doc.design.run)
  const proof = computed<Proof | undefined>(() => {
    if (!run.liveLayout) return standingProof(shown.evaluation, record.value)
    const { bestScore = null, bound = null } = search.progress ?? {}
    return bestScore === null || !run.isUnedited
      ? undefined
      : { score: bestScore, bound, optimal: false }
  })

  /** Of the last run, for as long as its layout is the one on screen. */
  const idle = computed(() => {
    const { finished } = run
    const isShown = finished?.record === record.value && proof.value && !doc.design.byHand
    return isShown ? (finished?.idle ?? 0) : 0
  })

  return { score, shortfall, waterings, harvest, flagged, planned, bill, unreachable, proof, idle }
})
