import { InputError } from '../../base/input-error'

/** How a checkpoint stores a value as JSON. */
export interface Codec<Value> {
  write(value: Value): unknown
  /** Throws an `InputError` for JSON of another shape. */
  read(json: unknown): Value
}

export function damagedCheckpoint(): InputError {
  return new InputError('The checkpoint is damaged or cut short. Start a new run.')
}

/** For values that JSON holds as they are. */
export function verbatim<Value>(isValid: (json: unknown) => boolean): Codec<Value> {
  return {
    write: (value) => value,
    read(json) {
      if (!isValid(json)) throw damagedCheckpoint()
      return json as Value
    },
  }
}

export const text = verbatim<string>((json) => typeof json === 'string')
export const flag = verbatim<boolean>((json) => typeof json === 'boolean')
const finite = verbatim<number>(Number.isFinite)
const array = verbatim<unknown[]>(Array.isArray)
export const object = verbatim<Record<string, unknown>>(
  (json) => typeof json === 'object' && json !== null,
)

export function oneOf<Word extends string>(...words: Word[]): Codec<Word> {
  return verbatim((json) => words.some((word) => word === json))
}

/** JSON has no infinities, so they are stored as text. */
export const number: Codec<number> = {
  write: (value) => (Number.isFinite(value) ? value : String(value)),
  read: (json) => (json === 'Infinity' || json === '-Infinity' ? Number(json) : finite.read(json)),
}

export function optional<Value>(codec: Codec<Value>): Codec<Value | undefined> {
  return {
    write: (value) => (value === undefined ? undefined : codec.write(value)),
    read: (json) => (json === undefined || json === null ? undefined : codec.read(json)),
  }
}

export function nullable<Value>(codec: Codec<Value>): Codec<Value | null> {
  return {
    write: (value) => (value === null ? null : codec.write(value)),
    read: (json) => (json === null ? null : codec.read(json)),
  }
}

export function list<Item>(codec: Codec<Item>): Codec<Item[]> {
  return {
    write: (items) => items.map((item) => codec.write(item)),
    read: (json) => array.read(json).map((item) => codec.read(item)),
  }
}

/**
 * Gives each property the key that it is stored under, so that renaming a property never changes
 * the format, and one that is left out does not compile.
 */
export function record<Value>(properties: {
  readonly [Name in keyof Required<Value>]: readonly [key: string, codec: Codec<Value[Name]>]
}): Codec<Value> {
  const entries = Object.entries<readonly [string, Codec<unknown>]>(properties)
  return {
    write: (value) =>
      Object.fromEntries(
        entries.map(([name, [key, codec]]) => [key, codec.write(value[name as keyof Value])]),
      ),
    read: (json) =>
      Object.fromEntries(
        entries.map(([name, [key, codec]]) => [name, codec.read(object.read(json)[key])]),
      ) as Value,
  }
}

/** Its bytes in base64. */
export const int32s: Codec<Int32Array> = {
  write(items) {
    const bytes = new Uint8Array(items.buffer, items.byteOffset, items.byteLength)
    let binary = ''
    for (let at = 0; at < bytes.length; at += 4096) {
      binary += String.fromCharCode(...bytes.subarray(at, at + 4096))
    }
    return btoa(binary)
  },
  read(json) {
    try {
      const bytes = Uint8Array.from(atob(text.read(json)), (letter) => letter.charCodeAt(0))
      return new Int32Array(bytes.buffer)
    } catch {
      throw damagedCheckpoint()
    }
  },
}
