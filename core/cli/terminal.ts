import { oneLine } from '../formats/refusals'

const BAR_WIDTH = 24
const CLEAR_LINE = '\r\x1b[K'

/** Results go to standard output. */
export function print(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${oneLine(line)}\n`).join(''))
}

export function printJson(value: object): void {
  process.stdout.write(`${JSON.stringify(value)}\n`)
}

/** Remarks go to standard error, so that they never spoil `--json`. */
export function remark(notes: readonly string[]): void {
  process.stderr.write(notes.map((note) => `Note: ${oneLine(note)}\n`).join(''))
}

/** The share done is null for work with no known end. */
export type ShowProgress = (fraction: number | null, words: string) => void

/** Keeps a progress bar on a terminal while the work lasts. Anywhere else it shows nothing. */
export async function withProgress<Value>(
  work: (show: ShowProgress) => Promise<Value>,
): Promise<Value> {
  const { stderr } = process
  if (!stderr.isTTY) return work(() => undefined)
  try {
    return await work((fraction, words) => {
      const line = oneLine(fraction === null ? words : `${barOf(fraction)}  ${words}`)
      // A line that wrapped could not be drawn over.
      stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1))
    })
  } finally {
    stderr.write(CLEAR_LINE)
  }
}

function barOf(fraction: number): string {
  const done = '█'.repeat(Math.round(fraction * BAR_WIDTH))
  return `${done.padEnd(BAR_WIDTH, '░')} ${String(Math.floor(100 * fraction)).padStart(3)}%`
}
