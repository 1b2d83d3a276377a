import type { Placement } from '#core/model/placement'
import type { Problem } from '#core/model/problem'
import { watchDebounced } from '@vueuse/core'
import { defineStore } from 'pinia'
import { watch } from 'vue'
import { useDocumentStore } from './document'
import { useSearchStore, type FirstLayout } from './search'

/** Less than it takes to move from the map to the Optimize button. */
const QUIET_MILLISECONDS = 250
/** The game's largest map. A larger one, or a whole farm, is too much work to do unasked. */
const MOST_TILES = 325 ** 2

/** The layout that a run would start from, made ahead so that a click can show it at once. */
export const useFirstLayoutStore = defineStore('first-layout', () => {
  const doc = useDocumentStore()
  const search = useSearchStore()

  let latest: { problem: Problem; layout: FirstLayout } | undefined
  let isAsking = false

  async function askFor(problem: Problem): Promise<readonly Placement[] | undefined> {
    isAsking = true
    const answer = await window.furrow.firstLayout(problem).finally(() => (isAsking = false))
    if (problem !== doc.problem) prepare()
    // A refusal is of no interest until the player asks for the run.
    return answer.ok ? (answer.value ?? undefined) : undefined
  }

  function prepare(): void {
    const { problem } = doc
    if (!doc.identity || search.isBusy || isAsking || latest?.problem === problem) return
    if (problem.goal.farm || problem.map.tiles.length > MOST_TILES) return
    latest = { problem, layout: askFor(problem) }
  }

  watchDebounced([() => doc.problem, () => search.isBusy], prepare, {
    debounce: QUIET_MILLISECONDS,
  })
  // A typed count takes effect only as the pointer goes down on Optimize.
  watch(() => doc.goal, prepare, { flush: 'sync' })

  /** None unless it has been asked for. */
  function layoutFor(problem: Problem): FirstLayout | undefined {
    return latest?.problem === problem ? latest.layout : undefined
  }

  return { layoutFor }
})
