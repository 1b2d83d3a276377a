import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'

export type DialogName =
  | 'about'
  | 'gameData'
  | 'compareDesigns'
  | 'compareSolvers'
  | 'customBuilding'
  | 'exportPicture'
  | 'guesses'
  | 'feed'
  | 'guide'
  | 'howMany'
  | 'importProgress'
  | 'importSummary'
  | 'chooseMap'
  | 'intoGame'
  | 'morePower'
  | 'newMap'
  | 'renameDesign'
  | 'renameProject'
  | 'resizeMap'
  | 'shortcuts'
  | 'year'

export interface Answer<Id extends string = string> {
  readonly id: Id
  readonly label: string
}

export interface Question<Id extends string = string> {
  readonly title: string
  readonly detail: string
  /** The last is the one that Enter gives. Cancel is always offered. */
  readonly answers: readonly Answer<Id>[]
}

export interface OpenQuestion extends Question {
  answer(id: string | undefined): void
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

  /** Gives the id of the player's answer, or none for Cancel. */
  function pose<const Id extends string>(asked: Question<Id>): Promise<Id | undefined> {
    question.value?.answer(undefined)
    return new Promise((resolve) => {
      question.value = {
        ...asked,
        answer(id) {
          question.value = undefined
          resolve(asked.answers.find((offered) => offered.id === id)?.id)
        },
      }
    })
  }

  return { current, question, isAnyOpen, open, close, pose }
})
