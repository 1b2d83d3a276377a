import { InputError } from '../../base/input-error'

const MOST_BYTES = 160 * 2 ** 20
/** About what one small object takes. */
const ITEM_BYTES = 100
const LONGEST_NAME = 300

/** Counts what is kept of a save, so that no file within the size limit can exhaust the memory. */
export class MemoryBudget {
  private bytes = 0
  private readonly names = new Map<string, string>()

  constructor(private readonly fileName: string) {}

  spend(items: number, bytes = 0): void {
    this.bytes += items * ITEM_BYTES + bytes
    if (this.bytes <= MOST_BYTES) return
    throw new InputError(
      `${this.fileName}: its maps, buildings and zones take more than the limit of ${MOST_BYTES / 2 ** 20} MiB.`,
    )
  }

  /** A copy of a text. The parser's own is a slice, which keeps its whole chunk of XML alive. */
  copy(text: string): string {
    this.spend(1, 2 * text.length)
    return structuredClone(text)
  }

  /** One copy for all who share the name. */
  name(text: string): string {
    const short = text.slice(0, LONGEST_NAME)
    const name = this.names.get(short) ?? this.copy(short)
    this.names.set(name, name)
    return name
  }
}
