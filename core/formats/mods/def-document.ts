import { InputError } from '../../base/input-error'
import { quoted } from '../refusals'
import { CostlyPathError, type DefPath } from './def-path'
import { FieldCopier, fieldCount, isReadType, type Field } from './fields'
import { TermIndex } from './term-index'
import { nodeTypes, parseXml, XmlNode } from './xml-tree'

/** A node takes about 130 bytes. Past this, a def that a path did not match is folded up again. */
const MOST_IDLE_NODES = 1_500_000
const MOST_OPEN_NODES = 5_000_000

/** Where a def came from. */
export interface DefOrigin {
  /** The index of its mod in the load order. */
  readonly mod: number
  /** A patch of that mod added it. */
  readonly isPatchedIn: boolean
}

export interface RawDef extends DefOrigin {
  readonly fields: Field
}

interface Entry extends DefOrigin {
  /** Its XML in UTF-8, until a patch changes it. */
  source?: Uint8Array
  /** Read from the source, if it is of a type that figures come from. */
  readonly fields?: Field
  readonly nodeCount: number
  /** Made when a path needs it. */
  element?: XmlNode
  isInDocument: boolean
}

/**
 * Every mod's defs under one root. They are kept as text, and a path is run over only those that
 * the index says it could touch.
 */
export class DefDocument {
  private readonly document = new XmlNode(nodeTypes.document, '#document')
  private readonly root = XmlNode.element('Defs')
  private readonly index = new TermIndex<Entry>()
  private readonly entries: Entry[] = []
  private readonly entryByElement = new Map<XmlNode, Entry>()
  private readonly copier = new FieldCopier()
  private readonly encoder = new TextEncoder()
  private readonly decoder = new TextDecoder()
  private openNodes = 0

  /** @param paths All that will be run. */
  constructor(private readonly paths: readonly DefPath[]) {
    this.document.insert(this.root)
    for (const { scope } of paths) this.index.watch(scope.requirement)
  }

  /**
   * Adds all of a file's defs, or none.
   * @param spend Is told how many parts each def keeps in memory, and may throw.
   */
  addFile(xml: string, mod: number, spend: (parts: number) => void): void {
    const isPatchable = this.paths.length > 0
    const added: Entry[] = []
    parseXml(xml, (element, source) => {
      const fields = isReadType(element.nodeName) ? this.copier.copy(element) : undefined
      spend(3 + (fields ? fieldCount(fields) : 0))
      const entry: Entry = {
        mod,
        isPatchedIn: false,
        source: isPatchable ? this.encoder.encode(source) : undefined,
        fields,
        nodeCount: element.nodeCount,
        element: undefined,
        isInDocument: false,
      }
      this.index.addTree(entry, element)
      added.push(entry)
    })
    for (const entry of added) {
      entry.isInDocument = true
      this.entries.push(entry)
    }
  }

  select(path: DefPath): XmlNode[] {
    const { requirement, isSeparable } = path.scope
    const candidates = this.index.candidates(requirement)
    if (isSeparable) {
      const entries = [...(candidates ?? this.entries)].filter(({ isInDocument }) => isInDocument)
      return entries.flatMap((entry) => {
        const matches = this.selectAmong([entry], path)
        if (matches.length === 0 && this.openNodes > MOST_IDLE_NODES) this.fold(entry)
        return matches
      })
    }
    const entries = this.entries.filter((one) => one.isInDocument && (candidates?.has(one) ?? true))
    return this.selectAmong(entries, path)
  }

  /** Makes room after a path that opened too many defs. */
  foldAll(): void {
    for (const entry of this.entryByElement.values()) this.fold(entry)
  }

  /** Before `next`, or else last. What is put under the root is a def of the patching mod. */
  insert(parent: XmlNode, node: XmlNode, next: XmlNode | null, mod: number): void {
    if (parent === this.document) throw new InputError('it would change the root of all defs')
    const nodeCount = node.nodeCount
    this.openNodes += nodeCount
    if (parent !== this.root) {
      parent.insert(node, next)
      const entry = this.noteChange(parent)
      if (entry && node.isElement) this.index.addTree(entry, node)
    } else if (node.isElement) {
      const entry = { mod, isPatchedIn: true, nodeCount, element: node, isInDocument: true }
      const following = next && this.entryByElement.get(next)
      this.entries.splice(following ? this.entries.indexOf(following) : Infinity, 0, entry)
      node.parentNode = this.root
      this.entryByElement.set(node, entry)
      this.index.addTree(entry, node)
    }
  }

  /** What `insert` takes as `next` to put a node first in a parent. */
  firstIn(parent: XmlNode): XmlNode | null {
    return parent === this.root ? this.elementFrom(0) : parent.firstChild
  }

  /** What `insert` takes as `next` to put a node just after this one. */
  after(node: XmlNode): XmlNode | null {
    const entry = this.entryByElement.get(node)
    return entry ? this.elementFrom(this.entries.indexOf(entry) + 1) : node.nextSibling
  }

  remove(node: XmlNode): void {
    if (node === this.root) throw new InputError('it would remove the root of all defs')
    const entry = this.entryByElement.get(node)
    const parent = node.parentNode
    if (entry) {
      entry.isInDocument = false
    } else if (parent) {
      node.remove()
      this.noteChange(parent)
    }
  }

  /** For a new name or new attributes. */
  change(element: XmlNode, edit: () => void): void {
    if (element === this.root) throw new InputError('it would change the root of all defs')
    edit()
    this.noteChange(element)
  }

  /** Those of the types that figures come from, as the patches left them. */
  rawDefs(): RawDef[] {
    return this.entries.flatMap(({ mod, isPatchedIn, isInDocument, source, element, fields }) => {
      if (!isInDocument) return []
      const isChanged = element !== undefined && !source
      const kept = isChanged ? isReadType(element.nodeName) && this.copier.copy(element) : fields
      return kept ? { mod, isPatchedIn, fields: kept } : []
    })
  }

  private selectAmong(entries: readonly Entry[], path: DefPath): XmlNode[] {
    const needed = entries.reduce((sum, one) => sum + (one.element ? 0 : one.nodeCount), 0)
    if (needed > 0 && this.openNodes + needed > MOST_OPEN_NODES) {
      throw new CostlyPathError(`the path ${quoted(path.text)} takes too much memory`)
    }
    this.root.firstChild = this.root.lastChild = null
    for (const entry of entries) this.root.insert(this.open(entry))
    return path.select(this.document)
  }

  private elementFrom(index: number): XmlNode | null {
    const entry = this.entries.find(({ isInDocument }, at) => isInDocument && at >= index)
    return entry ? this.open(entry) : null
  }

  private open(entry: Entry): XmlNode {
    if (entry.element) return entry.element
    const element = parseXml(this.decoder.decode(entry.source))
    element.parentNode = this.root
    this.openNodes += entry.nodeCount
    this.entryByElement.set(element, entry)
    return (entry.element = element)
  }

  private fold(entry: Entry): void {
    if (!entry.element || !entry.source) return
    this.entryByElement.delete(entry.element)
    entry.element = undefined
    this.openNodes -= entry.nodeCount
  }

  /** Gives the def that holds an element. The text of all above it has changed with it. */
  private noteChange(element: XmlNode): Entry | undefined {
    const line: XmlNode[] = []
    for (let at: XmlNode | null = element; at && at !== this.root; at = at.parentNode) line.push(at)
    const entry = this.entryByElement.get(line[line.length - 1])
    if (!entry) return undefined
    entry.source = undefined
    for (const changed of line) this.index.addElement(entry, changed)
    return entry
  }
}
