// Adds plan marks to a save's XML as it streams by, and changes no other byte.
import { InputError } from '../../base/input-error'
import type { GamePoint } from '../../model/farm-map'
import { encodingOf } from '../document-text'
import { XmlWalker, type Visitor } from './xml-walker'

export interface PlanMarks {
  /** The position of the map among the save's. */
  readonly mapIndex: number
  readonly tiles: readonly GamePoint[]
}

/** The bytes from `start` to `end` give way to `text`. */
export interface Splice {
  readonly start: number
  readonly end: number
  readonly text: string
  /** How many marks it adds: none for a tile that already has one. */
  readonly marks: number
}

type Xml = AsyncIterable<Uint8Array> | Iterable<Uint8Array>

/** The elements that hold a map's marks, outermost first. The first is the map itself. */
const HOLDERS = ['li', 'designationManager', 'allDesignations'] as const
const MAP = 'game/maps/li'
const DESIGNATION = `${MAP}/designationManager/allDesignations/li`
/** Enough of the text before a piece to hold the end of a tag that is split between two. */
const OVERLAP = 64

/** Reads as far as the end of the map, to find where its marks go and which it already has. */
export async function spliceFor(xml: Xml, fileName: string, marks: PlanMarks): Promise<Splice> {
  const marked = new Set<string>()
  let [mapIndex, isDone] = [-1, false]
  let [recent, recentEnd, skipped] = ['', 0, 0]
  let holder: { level: number; start: number; end: number } | undefined
  let designation = { def: '', target: '' }
  const isOnMap = (): boolean => mapIndex === marks.mapIndex
  const note = (place: string): unknown => isOnMap() && marked.add(place.replace(/\s/g, ''))

  const holderVisitor = (level: number): Visitor => ({
    open() {
      if (level === 0) mapIndex++
      if (!isOnMap()) return
      const end = skipped + walker.position
      const emptyEnding = /\s*\/>$/.exec(recent.slice(0, recent.length - (recentEnd - end)))
      holder = { level, start: end - (emptyEnding?.[0].length ?? 0), end }
    },
    close: () => (isDone ||= level === 0 && isOnMap()),
  })
  const walker: XmlWalker = new XmlWalker(fileName, {
    [MAP]: holderVisitor(0),
    [`${MAP}/designationManager`]: holderVisitor(1),
    [`${MAP}/designationManager/allDesignations`]: holderVisitor(2),
    [DESIGNATION]: {
      open: () => (designation = { def: '', target: '' }),
      close: () => designation.def === 'Plan' && note(designation.target),
    },
    [`${DESIGNATION}/def`]: { text: (text) => (designation.def = text) },
    [`${DESIGNATION}/target`]: { text: (text) => (designation.target = text) },
    // From version 1.6 the game turns the marks that it loads into plans of its own.
    [`${MAP}/planManager/allPlans/li/cells/li`]: { text: note },
  })

  for await (const bytes of xml) {
    if (recentEnd === 0 && encodingOf(bytes) !== 'utf-8') {
      throw new InputError(`${fileName}: the save is not in UTF-8. Save it again from the game.`)
    }
    const signs = oneSignPerByte(bytes)
    // A byte-order mark would now be text before the root.
    const text = recentEnd === skipped ? signs.replace(/^x+/, '') : signs
    skipped += signs.length - text.length
    recent = recent.slice(-OVERLAP) + text
    recentEnd += signs.length
    walker.write(text)
    if (isDone && holder) return spliceAt(holder, marks.tiles, marked)
  }
  walker.end()
  throw new InputError(`${fileName}: the save has no map ${marks.mapIndex}.`)
}

function spliceAt(
  { level, start, end }: { level: number; start: number; end: number },
  tiles: readonly GamePoint[],
  marked: ReadonlySet<string>,
): Splice {
  const targets = [...new Set(tiles.map(({ x, z }) => `(${x}, 0, ${z})`))].filter(
    (target) => !marked.has(target.replace(/\s/g, '')),
  )
  if (targets.length === 0) return { start: end, end, text: '', marks: 0 }
  const items = targets.map((target) => `<li><def>Plan</def><target>${target}</target></li>`)
  const lacking = HOLDERS.slice(level + 1)
  const inner = lacking.reduceRight((text, tag) => `<${tag}>${text}</${tag}>`, items.join(''))
  const text = start < end ? `>${inner}</${HOLDERS[level]}>` : inner
  return { start, end, text, marks: targets.length }
}

/** So that the parser's positions count bytes. Markup is ASCII, and each other byte becomes a letter. */
function oneSignPerByte(bytes: Uint8Array): string {
  const ascii = new Uint8Array(bytes)
  for (let at = 0; at < ascii.length; at++) if (ascii[at] > 0x7f) ascii[at] = 0x78
  return new TextDecoder().decode(ascii)
}

export async function* spliced(xml: Xml, { start, end, text }: Splice): AsyncGenerator<Uint8Array> {
  let offset = 0
  for await (const bytes of xml) {
    const within = (position: number): number => Math.max(position - offset, 0)
    yield bytes.subarray(0, within(start))
    if (offset < end && end <= offset + bytes.length) yield new TextEncoder().encode(text)
    yield bytes.subarray(within(end))
    offset += bytes.length
  }
}
