import { hashOf } from '../../base/hashing'
import { InputError } from '../../base/input-error'
import type { Problem } from '../../model/problem'
import type { SolverSettings } from '../../model/project'
import { compareFingerprint } from '../../scoring/release-1-fingerprint'
import type { Memories } from '../../search/memory'
import type { Find } from './chain'

/** When a solver changes what it keeps in its memory, raise it and migrate the older memories. */
const VERSION = 1
const HEADER = /^furrow-checkpoint (\d+) (-?\d+)\r?\n/

export interface Checkpoint {
  readonly fingerprint: string
  readonly settings: SolverSettings
  readonly keepImproving: boolean
  /** Already spent. */
  readonly seconds: number
  readonly best?: Find
  /** One for each thread. */
  readonly chains: readonly Memories[]
}

/** A line with the version and a checksum, and then a line of JSON. */
export function checkpointText(checkpoint: Checkpoint): string {
  const body = JSON.stringify(checkpoint, (_, value: unknown) => packed(value))
  return `furrow-checkpoint ${VERSION} ${hashOf(body)}\n${body}\n`
}

export function parseCheckpoint(text: string, problem: Problem): Checkpoint {
  const header = HEADER.exec(text)
  if (!header) throw new InputError('That is not a Furrow checkpoint.')
  if (Number(header[1]) > VERSION) {
    throw new InputError('The checkpoint is from a newer Furrow. Update, or start a new run.')
  }
  const body = text.slice(header[0].length).trimEnd()
  if (hashOf(body) !== Number(header[2])) {
    throw new InputError('The checkpoint is damaged or cut short. Start a new run.')
  }
  const checkpoint = JSON.parse(body, (_, value: unknown) => unpacked(value)) as Checkpoint
  if (compareFingerprint(problem, checkpoint.fingerprint) === 'other') {
    throw new InputError('The checkpoint is from another map, goal or set of pinned buildings.')
  }
  return checkpoint
}

const arrayTypes = { Int32Array, Float64Array, Uint8Array }

type Packed = { $: 'number'; text: string } | { $: keyof typeof arrayTypes; text: string }

/** JSON has no infinities and no typed arrays. */
function packed(value: unknown): unknown {
  if (typeof value === 'number' && !Number.isFinite(value)) return { $: 'number', text: `${value}` }
  if (!ArrayBuffer.isView(value)) return value
  const bytes = new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  let binary = ''
  for (let at = 0; at < bytes.length; at += 4096) {
    binary += String.fromCharCode(...bytes.subarray(at, at + 4096))
  }
  return { $: value.constructor.name, text: btoa(binary) }
}

function unpacked(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || !('$' in value)) return value
  const { $: type, text } = value as Packed
  if (type === 'number') return Number(text)
  const binary = atob(text)
  const bytes = new Uint8Array(binary.length)
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at)
  return new arrayTypes[type](bytes.buffer)
}
