// The page in the window, as the main process sees it: it comes and goes with loads and crashes.
import type { WebContents } from 'electron'
import { messageOf } from '#core/base/input-error'
import { eventChannel, type Events } from '../ipc/bridge'
import { log } from './log'

let listener: WebContents | undefined
/** The latest of each event that must wait for a page. */
const waiting = new Map<keyof Events, unknown>()

export function isPageListening(): boolean {
  return listener !== undefined && !listener.isDestroyed()
}

/** Lost if no page is listening. */
export function tellPage<Name extends keyof Events>(name: Name, value: Events[Name]): void {
  if (isPageListening()) listener?.send(eventChannel(name), value)
}

export function tellPageOnceReady<Name extends keyof Events>(
  name: Name,
  value: Events[Name],
): void {
  if (isPageListening()) tellPage(name, value)
  else waiting.set(name, value)
}

export function reportFault(error: unknown): void {
  log(error)
  tellPageOnceReady('fault', messageOf(error))
}

export function greetPage(contents: WebContents): { opensFile: boolean } {
  listener = contents
  const opensFile = waiting.has('openRequested')
  for (const [name, value] of waiting) contents.send(eventChannel(name), value)
  waiting.clear()
  return { opensFile }
}

export function forgetPage(): void {
  listener = undefined
}
