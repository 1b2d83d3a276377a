import { SaxesParser, type SaxesTagPlain } from 'saxes'
import { InputError } from '../../base/input-error'
import { limits } from '../../base/limits'
import { quoted } from '../refusals'
import { damagedSave, incompleteSave, notASave } from './save-refusals'

export interface Visitor {
  open?(attributes: Readonly<Record<string, string | undefined>>): void
  /** The element's whole text, trimmed. */
  text?(text: string): void
  close?(): void
}

/** By whole paths under the root, such as `meta/gameVersion`, since names recur at many depths. */
export type Visitors = Readonly<Record<string, Visitor>>

interface Branch {
  visitor?: Visitor
  readonly children: Map<string, Branch>
}

const ROOT = 'savegame'
/** The parser holds a value or a comment whole. The largest map's grid takes under 3 million. */
const LONGEST_VALUE = 8 * 2 ** 20
/** It also holds every open tag. */
const LONGEST_TAG = 2 ** 16

function treeOf(visitors: Visitors): Branch {
  const top: Branch = { children: new Map() }
  for (const [path, visitor] of Object.entries(visitors)) {
    const leaf = [ROOT, ...path.split('/')].reduce((branch, name) => {
      const child: Branch = branch.children.get(name) ?? { children: new Map() }
      branch.children.set(name, child)
      return child
    }, top)
    leaf.visitor = visitor
  }
  return top
}

/** Streams a save's XML past visitors, and holds on to nothing else. */
export class XmlWalker {
  private readonly parser = new SaxesParser()
  /** The open elements that lead to a visitor. */
  private readonly trail: Branch[]
  private depth = 0
  private text: string | undefined
  private written = 0
  /** Where the last tag or comment ended, and where the last tag, comment or entity began. */
  private settled = 0
  private lastMarkup = -1
  private isEnding = false

  constructor(
    private readonly fileName: string,
    visitors: Visitors,
  ) {
    this.trail = [treeOf(visitors)]
    this.parser.on('opentag', (tag) => this.open(tag))
    this.parser.on('closetag', () => this.close())
    this.parser.on('cdata', this.gather)
    this.parser.on('comment', () => {
      if (this.text === undefined) this.settled = this.parser.position
    })
    this.parser.on('doctype', () => {
      throw notASave(fileName, 'it has a DOCTYPE, whose entities Furrow never expands')
    })
    this.parser.on('error', (error) => {
      throw this.refusalOf(error)
    })
  }

  write(chunk: string): void {
    this.parser.write(chunk)
    const markup = Math.max(chunk.lastIndexOf('<'), chunk.lastIndexOf('&'))
    if (markup >= 0) this.lastMarkup = this.written + markup
    this.written += chunk.length
    const isHeld = this.text !== undefined || this.lastMarkup >= this.settled
    if (isHeld && this.written - this.settled > LONGEST_VALUE) {
      throw this.pastLimit(`one value is longer than the limit of ${LONGEST_VALUE} characters`)
    }
  }

  end(): void {
    this.isEnding = true
    this.parser.close()
  }

  /** How much of the text has been parsed. In a visitor, that is up to the end of its tag. */
  get position(): number {
    return this.parser.position
  }

  private get location(): string {
    return `${this.fileName}, line ${this.parser.line}`
  }

  private readonly gather = (text: string): void => {
    if (this.text !== undefined) this.text += text
  }

  private open(tag: SaxesTagPlain): void {
    const mayBeLong = this.parser.position - this.settled > LONGEST_TAG
    if (mayBeLong && JSON.stringify(tag).length > LONGEST_TAG) {
      throw this.pastLimit(`one tag is longer than the limit of ${LONGEST_TAG} characters`)
    }
    if (this.text === undefined) this.settled = this.parser.position
    if (++this.depth > limits.saveDepth) {
      throw this.pastLimit(`it is nested deeper than the limit of ${limits.saveDepth}`)
    }
    if (this.depth > this.trail.length) return
    const branch = this.trail[this.depth - 1].children.get(tag.name)
    if (!branch) {
      if (this.depth > 1) return
      throw notASave(this.fileName, `its XML starts with ${quoted(tag.name)}, not "${ROOT}"`)
    }
    this.trail.push(branch)
    branch.visitor?.open?.(tag.attributes)
    if (!branch.visitor?.text) return
    // With no one listening for text the parser gathers none, and most of a save is passed over.
    this.text = ''
    this.parser.on('text', this.gather)
  }

  private close(): void {
    if (this.depth-- < this.trail.length) {
      const visitor = this.trail.pop()?.visitor
      if (this.text !== undefined) {
        this.parser.off('text')
        visitor?.text?.(this.text.trim())
        this.text = undefined
      }
      visitor?.close?.()
    }
    if (this.text === undefined) this.settled = this.parser.position
  }

  private refusalOf(error: Error): InputError {
    if (this.isEnding) return incompleteSave(this.fileName)
    if (this.settled === 0) return notASave(this.fileName, 'it does not hold XML')
    const cause = error.message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100)
    return damagedSave(this.location, cause)
  }

  private pastLimit(cause: string): InputError {
    return new InputError(`${this.location}: ${cause}.`)
  }
}
