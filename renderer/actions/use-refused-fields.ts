import { useEventListener } from '@vueuse/core'
import { useNoticeStore } from '../stores/notices'

/** Whether a field in this part of the page holds a refused value. If so, the player is led to it. */
export function stopsAtRefusedField(part: ParentNode | null): boolean {
  const field = part?.querySelector<HTMLInputElement>('input:invalid')
  if (!field) return false
  field.focus()
  field.select()
  useNoticeStore().warn(field.validationMessage)
  return true
}

/** Keeps a dialog's or a panel's main buttons from acting on a field's last good value. */
export function useRefusedFields(): void {
  // Enter in a form clicks its first button, so this sees that too.
  useEventListener(
    'click',
    (event) => {
      const clicked = event.target instanceof Element ? event.target : undefined
      const button = clicked?.closest('.button.primary, form footer .button, form [type="submit"]')
      if (!button || !stopsAtRefusedField(button.closest('form, aside'))) return
      event.preventDefault()
      event.stopPropagation()
    },
    { capture: true },
  )
}
