import { readdirSync, readFileSync, realpathSync, statSync, type Dirent, type Stats } from 'node:fs'
import { sep } from 'node:path'
import { InputError } from '../base/input-error'
import type { Disk, DiskStatus } from '../formats/mods/folder'
import { causeOf, codeOf } from './file-errors'

/** It can only read. Its calls block, since tens of thousands of small ones are far quicker so. */
export const gameDisk: Disk = {
  list: (folder) =>
    inPlainWords(() => readdirSync(folder, { withFileTypes: true })).map((entry) => ({
      name: entry.name,
      kind: entry.isSymbolicLink() ? 'link' : kindOf(entry),
    })),
  realPath: (path) => inPlainWords(() => realpathSync(path)).replaceAll(sep, '/'),
  status(path) {
    const found = inPlainWords(() => statSync(path))
    // Steam and archives set the time of modification as they like, but not that of change.
    return { kind: kindOf(found), size: found.size, stamp: `${found.mtimeMs} ${found.ctimeMs}` }
  },
  read: (path) => inPlainWords(() => readFileSync(path)),
}

function kindOf(entry: Dirent | Stats): DiskStatus['kind'] {
  return entry.isFile() ? 'file' : entry.isDirectory() ? 'folder' : 'other'
}

/** The system's own message holds the path, which a note must not. */
function inPlainWords<Value>(work: () => Value): Value {
  try {
    return work()
  } catch (error) {
    const code = codeOf(error)
    if (code === undefined) throw error
    throw new InputError(causeOf(code, 'read') ?? `it cannot be read (${code})`, { cause: error })
  }
}
