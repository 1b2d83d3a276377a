import { checkedEdit, describeSkipped, type CheckedEdit } from '#core/model/painting-rules'
import type { Project } from '#core/model/project'
import { defineStore } from 'pinia'
import { useDocumentStore } from './document'
import { useNoticeStore } from './notices'
import { usePaletteStore } from './palette'

/** The one way by which tiles are changed, so that no tool or action gets round the game's rules. */
export const usePaintingStore = defineStore('painting', () => {
  const doc = useDocumentStore()
  const notices = useNoticeStore()
  const palette = usePaletteStore()

  function commit(label: string, edited: Project, light: boolean): void {
    const before = doc.project
    const checked = checkedEdit(before, edited, { ground: palette.changesGround, light })
    const { map, designs } = checked.project
    const isChanged =
      designs !== before.designs || map.tiles.some((entry, at) => entry !== before.map.tiles[at])
    if (isChanged) doc.commit(label, checked.project)

    const skipped = describeSkipped(checked)
    if (!skipped) return
    const unhindered = checkedEdit(before, edited, { ground: true, light })
    const wouldHelp = countSkipped(unhindered) < countSkipped(checked)
    notices.tell(wouldHelp ? `${skipped} To paint there, tick Change the ground.` : skipped)
  }

  /** A stroke, which changes the light only where the player chose one. */
  function paint(label: string, change: Partial<Project>): void {
    commit(label, { ...doc.project, ...change }, true)
  }

  /** Whole tiles that are put down or cleared. A save's roofs stay with its ground. */
  function replace(label: string, edited: Project): void {
    commit(label, edited, palette.changesGround)
  }

  return { paint, replace }
})

function countSkipped({ skippedTiles }: CheckedEdit): number {
  return [...skippedTiles.values()].reduce((sum, count) => sum + count, 0)
}
