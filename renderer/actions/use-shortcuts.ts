import { useEventListener } from '@vueuse/core'
import { useDialogStore } from '../stores/dialogs'
import { isEnabled, type Action } from './action'
import { shortcutsFor } from './keys'
import { allActions } from './menus'
import { stopsAtRefusedField } from './use-refused-fields'

export function isTyping(event: KeyboardEvent): boolean {
  const selector = 'input:not([type="checkbox"], [type="radio"], [type="range"]), textarea, select'
  return event.target instanceof Element && event.target.matches(selector)
}

export function actionFor(event: KeyboardEvent): { action: Action; shortcut: string } | undefined {
  for (const shortcut of shortcutsFor(event)) {
    const action = allActions.find(({ keys }) => keys?.includes(shortcut))
    if (action) return { action, shortcut }
  }
  return undefined
}

export function useShortcuts(): void {
  const dialogs = useDialogStore()
  useEventListener('keydown', (event) => {
    const found = actionFor(event)
    if (!found || event.defaultPrevented || dialogs.isAnyOpen) return
    const { action, shortcut } = found
    if (isTyping(event)) {
      const isCommand = /^(Mod\+|F\d)/.test(shortcut)
      const isInText = event.target instanceof HTMLInputElement
      if (!isCommand || (isInText && action.yieldsToText)) return
      // What was typed must count before the action reads it.
      if (isInText) event.target.dispatchEvent(new Event('change'))
    }
    event.preventDefault()
    if (action.readsFields && stopsAtRefusedField(document)) return
    if (isEnabled(action)) action.run()
  })
}
