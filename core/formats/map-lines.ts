import { InputError } from '../base/input-error'
import { limits } from '../base/limits'

/** A line of a text map, without the white space around it. */
export interface Line {
  readonly text: string
  /** Where it starts in the whole text. */
  readonly offset: number
}

/** Room for a title, notes and a fence beside the rows of the tallest map. */
const MOST_LINES = limits.mapSide + 100
const FENCE = /^(`{3,}|~{3,})[\w +-]*$/
const ROW = /^[._#!t*s$]+$/i
const UNDERLINE = /^(={3,}|-{3,})$/

/** Tells the rows of a map from what people put around them: a title, a fence, blank lines. */
export function titleAndRows(text: string, fileName: string): { title?: string; rows: Line[] } {
  const all = filledLines(text, fileName)
  const firstRow = all.find((line) => ROW.test(line.text))
  const width = firstRow?.text.length ?? 0
  const closing = all.findLastIndex((line) => FENCE.test(line.text))
  const isFencedIn = firstRow !== undefined && closing > all.indexOf(firstRow)
  const lines = all.filter(
    (line, at) => !FENCE.test(line.text) && !(isFencedIn && at > closing && isProse(line, width)),
  )

  const isHeading = (line: Line, at: number): boolean =>
    isProse(line, width) || (at > 0 && UNDERLINE.test(line.text) && line.text.length !== width)
  const start = lines.findIndex((line, at) => !isHeading(line, at))
  if (start <= 0) return { rows: lines }
  return { title: withoutMarkdown(lines[0].text), rows: lines.slice(start) }
}

function filledLines(text: string, fileName: string): Line[] {
  const lines: Line[] = []
  for (const match of text.matchAll(/[^\s\u0085][^\r\n\u0085\u2028\u2029]*/g)) {
    if (lines.length === MOST_LINES) {
      throw new InputError(
        `${fileName}: the map has more rows than the limit of ${limits.mapSide}.`,
      )
    }
    lines.push({ text: match[0].trimEnd(), offset: match.index })
  }
  return lines
}

function withoutMarkdown(text: string): string {
  return text.replace(/^#{1,6}\s+/, '').replace(/^\*\*(.+)\*\*$/, '$1')
}

/**
 * Whether a line is words and not a row. Dropping a damaged row would shift the whole map without
 * notice, so a line that is about as long as the rows must look nothing like one.
 */
function isProse(line: Line, width: number): boolean {
  const text = withoutMarkdown(line.text.slice(0, limits.mapSide))
  const letters = text.match(/[\p{L}\p{N}\p{Extended_Pictographic}]/gu) ?? []
  const foreign = letters.filter((letter) => !ROW.test(letter))
  const marks = text.match(/[._#!*$]/g) ?? []
  if (foreign.length === 0 || marks.length >= letters.length) return false
  const tiles = marks.length + letters.length - foreign.length
  if (Math.abs(line.text.length - width) > 1) return foreign.length >= tiles || !/tt|ss/i.test(text)
  return new Set(foreign).size > 1 && foreign.length > tiles && !/^[._#!*$]|[._#!*$]{2}/.test(text)
}
