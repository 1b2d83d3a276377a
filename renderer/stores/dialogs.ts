import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'

export type DialogName =
  | 'about'
  | 'catalog'
  | 'compareDesigns'
  | 'compareSolvers'
  | 'customBuilding'
  | 'exportPicture'
  | 'howMany'
  | 'importProgress'
  | 'importSummary'
  | 'chooseMap'
  | 'intoGame'
  | 'newMap'
  | 'renameDesign'
  | 'renameProject'
  | 'resizeMap'
  | 'shortcuts'

export interface Question<Answer extends string = string> {
  readonly title: string
  readonly detail: string
  /** The last is the one that Enter gives. Cancel is always offered. */
  readonly answers: readonly Answer[]
}

export interface OpenQuestion extends Question {
  answer(answer: string | undefined): void
}

export const useDialogStore = defineStore('dialogs', () => {
  const current = shallowRef<DialogName>()
  const question = shallowRef<OpenQuestion>()
  const isAnyOpen = computed(() => current.value !== undefined || question.value !== undefined)

  function open(name: DialogName): void {
    current.value = name
  }

  function close(): void {
    current.value = undefined
  }

  /** Gives the player's answer, or none for Cancel. */
  function pose<const Answer extends string>(asked: Question<Answer>): Promise<Answer | undefined> {
    question.value?.answer(undefined)
    return new Promise((resolve) => {
      question.value = {
        ...asked,
        answer(answer) {
          question.value = undefined
          resolve(asked.answers.find((offered) => offered === answer))
        },
      }
    })
  }

  return { current, question, isAnyOpen, open, close, pose }
})
