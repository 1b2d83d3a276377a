// The page in the window, as the main process sees it: it comes and goes with loads and crashes.
import { messageOf } from '#core/base/input-error'
import type { WebContents } from 'electron'
import { eventChannel, type Events } from '../ipc/bridge'
import { log } from './log'

let renderer: WebContents | undefined
/** The latest of each event that must wait for a page. */
const waiting = new Map<keyof Events, unknown>()

export function isRendererReady(): boolean {
  return renderer !== undefined && !renderer.isDestroyed()
}

/** Lost if no page is listening. */
export function sendToRenderer<Name extends keyof Events>(name: Name, value: Events[Name]): void {
  if (isRendererReady()) renderer?.send(eventChannel(name), value)
}

export function sendWhenReady<Name extends keyof Events>(name: Name, value: Events[Name]): void {
  if (isRendererReady()) sendToRenderer(name, value)
  else waiting.set(name, value)
}

export function reportFault(error: unknown): void {
  log(error)
  sendWhenReady('fault', messageOf(error))
}

export function attachRenderer(contents: WebContents): { opensFile: boolean } {
  renderer = contents
  const opensFile = waiting.has('openRequested')
  for (const [name, value] of waiting) contents.send(eventChannel(name), value)
  waiting.clear()
  return { opensFile }
}

export function detachRenderer(): void {
  renderer = undefined
}
