import type { ChosenFile, Events, Requests } from './bridge'

/** All that reaches the main process: the window's requests, and one of the preload's own. */
export interface MainRequests extends Requests {
  chooseDropped(path: string): ChosenFile
}

export const requestChannel = (name: keyof MainRequests): string => `request:${name}`
export const eventChannel = (name: keyof Events): string => `event:${name}`
