import { InputError, messageOf } from '#core/base/input-error'
import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import { useDocumentStore } from './document'

export interface Notice {
  readonly kind: 'news' | 'problem'
  readonly text: string
}

const NEWS_MILLISECONDS = { least: 5000, aLetter: 70 }
const MOST_SHOWN = 3

export const useNoticeStore = defineStore('notices', () => {
  const doc = useDocumentStore()
  const shown = shallowRef<readonly Notice[]>([])

  function dismiss(notice: Notice): void {
    shown.value = shown.value.filter((other) => other !== notice)
  }

  /** Problems stay until they are dismissed, or until something goes right, such as an edit. */
  function show(notice: Notice): void {
    const others = shown.value.filter(
      ({ kind, text }) => kind === 'problem' && text !== notice.text,
    )
    shown.value = [...others, notice].slice(-MOST_SHOWN)
    if (notice.kind === 'problem') return
    const { least, aLetter } = NEWS_MILLISECONDS
    setTimeout(() => dismiss(notice), Math.max(least, aLetter * notice.text.length))
  }

  function clear(): void {
    shown.value = []
  }

  watch(() => doc.version.revision, clear, { flush: 'sync' })

  function tell(text: string): void {
    show({ kind: 'news', text })
  }

  function warn(text: string): void {
    show({ kind: 'problem', text })
  }

  function reportFault(message: string): void {
    const text = `Something unexpected went wrong, and was logged. Your work is kept. ${message}`
    show({ kind: 'problem', text })
  }

  function report(error: unknown): void {
    if (error instanceof InputError) {
      show({ kind: 'problem', text: error.message })
      return
    }
    const stack = error instanceof Error ? error.stack : undefined
    void window.furrow.logError(stack ?? messageOf(error))
    reportFault(messageOf(error))
  }

  return { shown, tell, warn, report, reportFault, dismiss, clear }
})
