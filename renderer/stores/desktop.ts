import { InputError } from '#core/base/input-error'
import type { Bridge, RequestResult, Requests } from '../../electron/ipc/bridge'

declare global {
  interface Window {
    readonly furrow: Bridge
  }
}

export function unwrapped<Value>(result: RequestResult<Value>): Value {
  if (!result.ok) throw new InputError(result.message)
  return result.value
}

/** Asks the main process, and throws its refusal if it gives one. */
export async function ask<Name extends keyof Requests>(
  name: Name,
  ...values: Parameters<Requests[Name]>
): Promise<ReturnType<Requests[Name]>> {
  const request = window.furrow[name] as (
    ...values: Parameters<Requests[Name]>
  ) => Promise<RequestResult<ReturnType<Requests[Name]>>>
  return unwrapped(await request(...values))
}
