// The part of the DOM that XPath needs. A whole DOM takes several times the memory for each node.
import { SaxesParser } from 'saxes'
import { formatNumber } from '../../base/format'
import { InputError } from '../../base/input-error'

export const nodeTypes = { element: 1, attribute: 2, text: 3, document: 9 } as const

const DEEPEST = 128
const MOST_ATTRIBUTES = 64
/** In one def, one patch operation or one of a mod's small files. */
const MOST_NODES = 500_000

const NO_ATTRIBUTES: readonly XmlNode[] = []

export class XmlNode {
  parentNode: XmlNode | null = null
  firstChild: XmlNode | null = null
  lastChild: XmlNode | null = null
  previousSibling: XmlNode | null = null
  nextSibling: XmlNode | null = null
  attributeNodes = NO_ATTRIBUTES

  constructor(
    readonly nodeType: number,
    public nodeName: string,
    readonly nodeValue = '',
  ) {}

  static element(name: string): XmlNode {
    return new XmlNode(nodeTypes.element, name)
  }

  get isElement(): boolean {
    return this.nodeType === nodeTypes.element
  }

  get localName(): string {
    return this.nodeName
  }

  get tagName(): string {
    return this.nodeName
  }

  get name(): string {
    return this.nodeName
  }

  get attributes(): XmlNode[] & { item(index: number): XmlNode } {
    const nodes = [...this.attributeNodes]
    return Object.assign(nodes, { item: (index: number) => nodes[index] })
  }

  get ownerElement(): XmlNode | null {
    return this.nodeType === nodeTypes.attribute ? this.parentNode : null
  }

  get ownerDocument(): XmlNode {
    return this.parentNode?.ownerDocument ?? this
  }

  get childNodes(): XmlNode[] {
    const children = []
    for (let child = this.firstChild; child; child = child.nextSibling) children.push(child)
    return children
  }

  get children(): XmlNode[] {
    return this.childNodes.filter(({ isElement }) => isElement)
  }

  get textContent(): string {
    let text = this.nodeValue
    for (let child = this.firstChild; child; child = child.nextSibling) text += child.textContent
    return text
  }

  /** Itself and all beneath it. */
  get nodeCount(): number {
    let count = 1 + this.attributeNodes.length
    for (let child = this.firstChild; child; child = child.nextSibling) count += child.nodeCount
    return count
  }

  /** In any case, as the game finds a field. */
  child(name: string): XmlNode | undefined {
    return this.childNodes.find(({ nodeName }) => nodeName.toLowerCase() === name.toLowerCase())
  }

  childText(name: string): string | undefined {
    return this.child(name)?.textContent.trim()
  }

  attribute(name: string): string | undefined {
    for (const { nodeName, nodeValue } of this.attributeNodes)
      if (nodeName === name) return nodeValue
    return undefined
  }

  /** With no value, removes it. */
  setAttribute(name: string, value: string | undefined): void {
    this.attributeNodes = this.attributeNodes.filter(({ nodeName }) => nodeName !== name)
    if (value !== undefined) this.addAttribute(name, value)
  }

  /** For a name that it does not have yet. */
  addAttribute(name: string, value: string): void {
    const attribute = new XmlNode(nodeTypes.attribute, name, value)
    attribute.parentNode = this
    this.attributeNodes = [...this.attributeNodes, attribute]
  }

  /** Before `next`, or else last. */
  insert(child: XmlNode, next: XmlNode | null = null): void {
    const previous = next ? next.previousSibling : this.lastChild
    child.parentNode = this
    child.previousSibling = previous
    child.nextSibling = next
    if (previous) previous.nextSibling = child
    else this.firstChild = child
    if (next) next.previousSibling = child
    else this.lastChild = child
  }

  remove(): void {
    const { parentNode, previousSibling, nextSibling } = this
    if (!parentNode) return
    if (previousSibling) previousSibling.nextSibling = nextSibling
    else parentNode.firstChild = nextSibling
    if (nextSibling) nextSibling.previousSibling = previousSibling
    else parentNode.lastChild = previousSibling
    this.parentNode = null
  }

  clone(): XmlNode {
    const copy = new XmlNode(this.nodeType, this.nodeName, this.nodeValue)
    for (const { nodeName, nodeValue } of this.attributeNodes)
      copy.addAttribute(nodeName, nodeValue)
    for (let child = this.firstChild; child; child = child.nextSibling) copy.insert(child.clone())
    return copy
  }
}

/** Is handed each element under the root, and its own XML. */
type Taker = (element: XmlNode, source: string) => void

/**
 * Gives the root. As in the game, comments and white space between elements are dropped. With
 * `take`, the root's children are handed over one by one, and none is kept.
 */
export function parseXml(wholeText: string, take?: Taker): XmlNode {
  const text = wholeText.trimStart()
  const parser = new SaxesParser()
  const document = new XmlNode(nodeTypes.document, '#document')
  let open = document
  let depth = 0
  let nodes = 0
  let start = 0
  let pendingText = ''

  const flushText = (): void => {
    if (depth > (take ? 1 : 0) && !isBlank(pendingText)) {
      open.insert(new XmlNode(nodeTypes.text, '#text', pendingText))
    }
    pendingText = ''
  }
  const gatherText = (piece: string): void => {
    pendingText += piece
  }
  parser.on('text', gatherText)
  parser.on('cdata', gatherText)
  parser.on('opentag', ({ name, attributes }) => {
    flushText()
    if (++depth > DEEPEST) throw new InputError(`it is nested deeper than the limit of ${DEEPEST}`)
    if (take && depth === 2) {
      start = text.lastIndexOf('<', parser.position - 1)
      nodes = 0
    }
    const element = XmlNode.element(name)
    for (const key in attributes) {
      if (element.attributeNodes.length === MOST_ATTRIBUTES) {
        throw new InputError(`an element has more than the limit of ${MOST_ATTRIBUTES} attributes`)
      }
      element.addAttribute(key, attributes[key])
    }
    nodes += 1 + element.attributeNodes.length
    if (nodes > MOST_NODES) {
      throw new InputError(`one entry has more than the limit of ${formatNumber(MOST_NODES)} parts`)
    }
    open.insert(element)
    open = element
  })
  parser.on('closetag', () => {
    flushText()
    const closed = open
    open = closed.parentNode ?? document
    if (depth-- !== 2 || !take) return
    closed.remove()
    take(closed, text.slice(start, parser.position))
  })
  parser.on('doctype', () => {
    throw new InputError('it has a DOCTYPE, whose entities Furrow never expands')
  })
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100)
    throw new InputError(`its XML is broken at line ${parser.line} (${cause})`)
  })
  parser.write(text).close()
  return document.children[0]
}

function isBlank(text: string): boolean {
  for (let index = 0; index < text.length; index++) if (text.charCodeAt(index) > 32) return false
  return true
}

/** The parser's texts are slices, each of which would keep its whole file in memory. */
export function detached(text: string): string {
  return ` ${text}`.slice(1)
}
