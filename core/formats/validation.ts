import { z } from 'zod'
import { InputError } from '../base/input-error'
import { quoted } from './refusals'

/** Something wrong with data whose every part has the right shape. */
export interface Flaw {
  readonly path: readonly PropertyKey[]
  readonly message: string
}

/** Refuses with the path and cause of the first fault. `subject` is the file, or what failed. */
export function validated<Value>(schema: z.ZodType<Value>, value: unknown, subject: string): Value {
  const firstIssueOnly = { abortEarly: true, error: wordingOf }
  const result = schema.safeParse(value, firstIssueOnly)
  if (!result.success) throw refusalOf(result.error.issues[0], subject)
  return result.data
}

function wordingOf(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'unrecognized_keys') return `${quoted(issue.keys[0])} is not a known field`
  if (issue.input === undefined) return 'it is missing'
  if (issue.code === 'invalid_value') return `it must be one of ${issue.values.join(', ')}`
  if (issue.code === 'invalid_union') return 'it must be a number, a string or a boolean'
  if (issue.code !== 'invalid_type') return undefined
  const names: Record<string, string> = {
    int: 'a whole number',
    array: 'a list',
    object: 'an object',
    record: 'an object',
  }
  return `it must be ${names[issue.expected] ?? `a ${issue.expected}`}`
}

export function refusalOf({ path, message }: Flaw, subject: string): InputError {
  const field = path.length > 0 ? `, ${z.core.toDotPath(path)}` : ''
  return new InputError(`${subject}${field}: ${message}.`)
}
