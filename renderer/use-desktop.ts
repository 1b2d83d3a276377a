import { useEventListener } from '@vueuse/core'
import { computed, ref, watch, watchEffect, type Ref } from 'vue'
import { isEnabled } from './actions/action'
import { allActions, menuSections } from './actions/menus'
import { ask, unwrapped } from './stores/desktop'
import { useDisplayStore } from './stores/display'
import { useDocumentStore } from './stores/document'
import { useNoticeStore } from './stores/notices'
import { useOpeningStore } from './stores/opening'
import { useRecoveryStore } from './stores/recovery'
import { useSavingStore } from './stores/saving'

/** Ties the page to its window: the menu, the title, closing, and files that arrive from outside. */
export function useDesktop(): { isStarting: Ref<boolean> } {
  const { furrow } = window
  const doc = useDocumentStore()
  const opening = useOpeningStore()
  const recovery = useRecoveryStore()
  const isStarting = ref(true)

  // Rebuilding a native menu is slow and closes it, so it is sent only when it differs.
  const sections = computed(menuSections)
  watch(
    () => JSON.stringify(sections.value),
    () => ask('setMenu', sections.value),
    { immediate: true },
  )
  const title = computed(() => (doc.isOpen ? `${doc.project.name} – Furrow` : 'Furrow'))
  watchEffect(() => void ask('setTitle', title.value, doc.isModified))

  furrow.on('menuAction', (id) => {
    const action = allActions.find((one) => one.id === id)
    if (action && isEnabled(action)) action.run()
  })
  furrow.on('openRequested', (file) => {
    void opening.openFile(file).finally(() => (isStarting.value = false))
  })
  furrow.on('closeRequested', () => void answerClose())
  furrow.on('fault', useNoticeStore().reportFault)

  async function answerClose(): Promise<void> {
    let mayClose = false
    try {
      mayClose = await useSavingStore().mayDiscard()
      if (mayClose) await recovery.forget()
    } finally {
      await ask('answerClose', mayClose)
    }
  }

  useEventListener('dragover', (event) => event.preventDefault())
  useEventListener('drop', (event) => {
    event.preventDefault()
    const dropped = event.dataTransfer?.files.item(0)
    if (dropped) void furrow.chooseDropped(dropped).then(unwrapped).then(opening.openFile)
  })

  void useDisplayStore().restore()
  void recovery.look()
  void ask('ready').then(({ opensFile }) => (isStarting.value &&= opensFile))
  return { isStarting }
}
