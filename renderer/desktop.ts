import { InputError } from '#core/base/input-error'
import type { Bridge, Outcome, Requests } from '../electron/preload/bridge'

declare global {
  interface Window {
    readonly furrow: Bridge
  }
}

export function unwrapped<Value>(outcome: Outcome<Value>): Value {
  if (!outcome.ok) throw new InputError(outcome.message)
  return outcome.value
}

/** Asks the main process, and throws its refusal if it gives one. */
export async function ask<Name extends keyof Requests>(
  name: Name,
  ...values: Parameters<Requests[Name]>
): Promise<ReturnType<Requests[Name]>> {
  const request = window.furrow[name] as (
    ...values: Parameters<Requests[Name]>
  ) => Promise<Outcome<ReturnType<Requests[Name]>>>
  return unwrapped(await request(...values))
}
