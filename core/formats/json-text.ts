import { printParseErrorCode, visit } from 'jsonc-parser'
import { InputError } from '../base/input-error'
import { limits } from '../base/limits'
import { quoted, positionInText } from './refusals'

const DEEPEST = 32
/** No project within the size limit is this dense, and parsing one would take gigabytes. */
const MOST_VALUES = limits.documentBytes / 8
/** An object or a list takes about as much memory as this many plain values. */
const CONTAINER_WEIGHT = 2
const MOST_FIELDS = 1000

/** JSON with one line for each object that holds no other, so that it reads like a table. */
export function readableJson(value: unknown, indent = ''): string {
  if (!isContainer(value)) return JSON.stringify(value)
  const inner = `${indent}  `
  const isList = Array.isArray(value)
  const entries = Object.entries(value).filter(([, item]) => item !== undefined)
  const items = entries.map(
    ([key, item]) => (isList ? '' : `${JSON.stringify(key)}: `) + readableJson(item, inner),
  )
  const [open, close] = isList ? '[]' : '{}'
  if (items.length === 0) return open + close
  if (!isList && !entries.some(([, item]) => isContainer(item))) return `{ ${items.join(', ')} }`
  return `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`
}

function isContainer(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

/** Where the object starts, in a text that may have a title or a code fence above it. */
export function jsonStart(text: string): number | undefined {
  const opening = /^[ \t\u00a0]*\{(?=\s*(["'}/]|\w+\s*:|$(?![^])))/m.exec(text)
  return opening ? opening.index + opening[0].length - 1 : undefined
}

/** Parses the object in a text, or refuses with the line and column of the first fault. */
export function parseJson(
  text: string,
  fileName: string,
  revive: (key: string, value: unknown) => unknown,
): unknown {
  const start = jsonStart(text) ?? 0
  const body = withPlainIndents(text.slice(start).trimEnd())
  const lastLine = body.slice(body.lastIndexOf('}') + 1)
  const json = /^\s*(`{3,}|~{3,})$/.test(lastLine) ? body.slice(0, -lastLine.length) : body
  checkJson(json, (offset, cause) => {
    const { line, column } = positionInText(text, start + offset)
    throw new InputError(`${fileName}, line ${line}, column ${column}: ${cause}.`)
  })
  return JSON.parse(json, revive)
}

/** Text that was copied from a web page is indented with no-break spaces. */
function withPlainIndents(text: string): string {
  if (!/\n *\u00a0/.test(text)) return text
  return text.replace(/\n[ \u00a0]+/g, (indent) => '\n'.padEnd(indent.length))
}

/** `JSON.parse` neither tells where a fault is nor stops before the memory is gone. */
function checkJson(json: string, refuse: (offset: number, cause: string) => never): void {
  const openKeys: (Set<string> | undefined)[] = []
  let values = 0
  const count = (offset: number, weight: number): void => {
    values += weight
    if (values > MOST_VALUES) refuse(offset, `more values than the limit of ${MOST_VALUES}`)
  }
  const open = (offset: number): void => {
    count(offset, CONTAINER_WEIGHT)
    if (openKeys.push(undefined) > DEEPEST) refuse(offset, `nested past the limit of ${DEEPEST}`)
  }
  const close = (): void => void openKeys.pop()
  visit(
    json,
    {
      onObjectBegin: open,
      onArrayBegin: open,
      onObjectEnd: close,
      onArrayEnd: close,
      onLiteralValue: (_, offset) => count(offset, 1),
      onObjectProperty(key, offset) {
        const keys = (openKeys[openKeys.length - 1] ??= new Set())
        if (keys.has(key)) refuse(offset, `${quoted(key)} is given twice`)
        keys.add(key)
        if (keys.size > MOST_FIELDS) refuse(offset, `more fields than the limit of ${MOST_FIELDS}`)
      },
      onError(code, offset, length) {
        const fault = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&')
        const isCutOff = offset + length >= json.length && !json.endsWith('}')
        refuse(
          offset,
          `the project is ${isCutOff ? 'incomplete' : 'damaged'} (${fault.toLowerCase()})`,
        )
      },
    },
    { disallowComments: true },
  )
}
