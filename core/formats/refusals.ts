import { InputError } from '../base/input-error'

const LONGEST_QUOTE = 60
const [LINE_FEED, CARRIAGE_RETURN] = [10, 13]

/** Puts the file's name before a refusal from code that knows of no file. */
export function inFile<Value>(fileName: string, act: () => Value): Value {
  try {
    return act()
  } catch (error) {
    throw named(fileName, error)
  }
}

export async function inFileLater<Value>(
  fileName: string,
  act: () => Value | Promise<Value>,
): Promise<Value> {
  try {
    return await act()
  } catch (error) {
    throw named(fileName, error)
  }
}

function named(fileName: string, error: unknown): unknown {
  return error instanceof InputError ? new InputError(`${fileName}: ${error.message}`) : error
}

/** Text from a file, fit for a one-line message: short, and with nothing invisible in it. */
export function quoted(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text
  const escaped = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`
  return JSON.stringify(short).replace(/(?! )[\p{Cc}\p{Cf}\p{Z}]/gu, escaped)
}

/** Names may hold anything, but must not break a line or steer a terminal. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ')
}

/** The line and column of an offset, both from 1, whichever way the lines end. */
export function positionInText(text: string, offset: number): { line: number; column: number } {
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
