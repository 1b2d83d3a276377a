import { InputError } from '../../base/input-error'
import { limits } from '../../base/limits'
import { encodingOf } from '../document-text'

/** XML starts in ASCII, so these few tell its encoding. */
const SNIFFED_BYTES = 32

export interface DiskEntry {
  readonly name: string
  readonly kind: 'file' | 'folder' | 'link' | 'other'
}

export interface DiskStatus {
  readonly kind: 'file' | 'folder' | 'other'
  readonly size: number
  /** Differs once the file has been changed. */
  readonly stamp: string
}

/**
 * All that the reader can do to a disk. Paths are joined by `/`. A failure is thrown with a clause
 * for its message, such as "permission is denied", that holds no path.
 */
export interface Disk {
  list(folder: string): readonly DiskEntry[]
  /** With every link followed. */
  realPath(path: string): string
  status(path: string): DiskStatus
  read(path: string): Uint8Array
}

export interface DiskFile extends DiskStatus {
  readonly path: string
}

/** A folder whose names are matched in any case, and that no name or link can lead out of. */
export class Folder {
  private listed: Map<string, DiskEntry> | undefined

  private constructor(
    private readonly disk: Disk,
    /** With no link in it. */
    readonly path: string,
    /** The folder that links may not leave, if there is one. */
    private readonly boundary?: string,
  ) {}

  /** Players link whole mods, and `Mods` itself, from elsewhere. So here links may lead anywhere. */
  static at(disk: Disk, path: string): Folder {
    return new Folder(disk, disk.realPath(path))
  }

  /** The same folder, with no way out of it. */
  confined(): Folder {
    return new Folder(this.disk, this.path, this.path)
  }

  /** Sorted, so that every system reads them in one order. */
  get entries(): DiskEntry[] {
    return [...this.byLowerName.values()]
  }

  folder(name: string): Folder | undefined {
    const found = this.resolve(name)
    return found?.kind === 'folder' ? new Folder(this.disk, found.path, this.boundary) : undefined
  }

  file(name: string): DiskFile | undefined {
    const found = this.resolve(name)
    // A pipe or a device would never end.
    if (found?.kind !== 'file') return undefined
    return { ...this.disk.status(found.path), path: found.path }
  }

  private get byLowerName(): Map<string, DiskEntry> {
    return (this.listed ??= new Map(
      this.disk
        .list(this.path)
        .map((entry) => [entry.name.toLowerCase(), entry] as const)
        .sort(([a], [b]) => (a < b ? -1 : 1)),
    ))
  }

  private resolve(name: string): { path: string; kind: DiskEntry['kind'] } | undefined {
    const entry = this.byLowerName.get(name.toLowerCase())
    if (!entry) return undefined
    const path = `${this.path}/${entry.name}`
    if (entry.kind !== 'link') return { path, kind: entry.kind }
    const target = this.disk.realPath(path)
    if (this.boundary !== undefined && !`${target}/`.startsWith(`${this.boundary}/`)) {
      throw new InputError('it is a link that leads outside the mod')
    }
    return { path: target, kind: this.disk.status(target).kind }
  }
}

export function textOf(disk: Disk, { path, size }: DiskFile): string {
  checkFileSize(size)
  const bytes = disk.read(path)
  return new TextDecoder(encodingOf(bytes.subarray(0, SNIFFED_BYTES))).decode(bytes)
}

export function checkFileSize(size: number): void {
  if (size <= limits.modFileBytes) return
  throw new InputError(`it is larger than the limit of ${limits.modFileBytes / 2 ** 20} MiB`)
}
