import { InputError, messageOf } from '../base/input-error'

const causes: Record<string, string> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program is holding it',
  EBUSY: 'another program is holding it',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is full',
  EFBIG: 'it is larger than the system allows',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  ENAMETOOLONG: 'its name is too long',
  ELOOP: 'its links go round in a circle',
  EIO: 'the disk reported a fault',
}

export function codeOf(error: unknown): string | undefined {
  const code = error instanceof Error && 'syscall' in error && 'code' in error && error.code
  return typeof code === 'string' ? code : undefined
}

export function causeOf(code: string, action: 'read' | 'written'): string | undefined {
  if (code !== 'ENOENT') return causes[code]
  return action === 'read' ? 'there is no such file' : 'its folder does not exist'
}

/** Runs work on a file, and puts what the system may say against it in plain words. */
export async function withFile<Value>(
  path: string,
  action: 'read' | 'written',
  work: () => Promise<Value>,
): Promise<Value> {
  try {
    return await work()
  } catch (error) {
    const code = codeOf(error)
    if (code === undefined) throw error
    const cause = causeOf(code, action) ?? messageOf(error)
    throw new InputError(`${path} cannot be ${action}: ${cause}.`, { cause: error })
  }
}
