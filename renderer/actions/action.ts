import type { Component } from 'vue'
import { useDocumentStore } from '../stores/document'
import { useRunStore } from '../stores/run'

/** One thing a player can do. Menus, buttons, keys and the sheet of shortcuts are made from these. */
export interface Action {
  /** Its name in code and between the processes, such as `file.save`. The label is only shown. */
  readonly id: string
  readonly label: string
  readonly icon?: Component
  /** Such as `Mod+Shift+S`, where Mod is Ctrl, or Command on a Mac. The first is the one shown. */
  readonly keys?: readonly string[]
  /** It needs no open document. */
  readonly standsAlone?: boolean
  /** A text field has its own use for the keys. */
  readonly yieldsToText?: boolean
  /** It would go ahead with a field's last good value, while the field shows a refused one. */
  readonly readsFields?: boolean
  enabled?(): boolean
  checked?(): boolean
  run(): unknown
}

export function isEnabled(action: Action): boolean {
  return (action.standsAlone ?? useDocumentStore().isOpen) && (action.enabled?.() ?? true)
}

/** For an action about the layout on screen, which during a run is not yet the document's. */
export function afterTheRun(run: () => unknown): Action['run'] {
  return () => useRunStore().settle().then(run)
}
