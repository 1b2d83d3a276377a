const [LINE_FEED, CARRIAGE_RETURN] = [10, 13]

/** The line and column of an offset, both from 1, whichever way the lines end. */
export function placeInText(text: string, offset: number): { line: number; column: number } {
  let [line, lineStart] = [1, 0]
  for (let at = 0; at < offset; at++) {
    const code = text.charCodeAt(at)
    if (code === LINE_FEED || (code === CARRIAGE_RETURN && text[at + 1] !== '\n')) {
      line++
      lineStart = at + 1
    }
  }
  return { line, column: offset - lineStart + 1 }
}
