import { withZonesCounted, zonesOf, type Zone } from '#core/model/zones'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { useDocumentStore } from './document'

/** The game's growing zones and planters, each with a switch for whether its crop counts. */
export const useZoneStore = defineStore('zones', () => {
  const doc = useDocumentStore()
  const all = computed(() =>
    zonesOf({ map: doc.map, gameData: doc.gameData, conditions: doc.conditions }),
  )
  const counted = computed(() => all.value.filter(({ isCounted }) => isCounted).length)

  function count({ id }: Zone, isCounted: boolean): void {
    const label = isCounted ? 'Count a zone' : 'Leave out a zone'
    doc.commit(label, withZonesCounted(doc.project, new Map([[id, isCounted]])))
  }

  return { all, counted, count }
})
