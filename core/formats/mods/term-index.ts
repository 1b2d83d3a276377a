import type { Requirement, Term } from './path-scope'
import type { XmlNode } from './xml-tree'

/** Each part is looked for in each text, so past these the index only says that a def may have it. */
const MOST_PARTS = 200
const LONGEST_SEARCHED = 200

/** The defs that have an element or attribute of one name. Only what a path asks for is listed. */
interface Postings<Def> {
  present?: Set<Def>
  readonly equal: Map<string, Set<Def>>
  readonly containing: Map<string, Set<Def>>
}

/** An inverted index from the terms of the patches' paths. A def once listed stays listed. */
export class TermIndex<Def> {
  private readonly elements = new Map<string, Postings<Def>>()
  private readonly attributes = new Map<string, Postings<Def>>()

  /** To be called for every path before any def is added. */
  watch(requirement: Requirement): void {
    if ('name' in requirement) this.defsWith(requirement)
    else for (const part of partsOf(requirement)) this.watch(part)
  }

  addTree(def: Def, element: XmlNode): void {
    this.addElement(def, element)
    for (let child = element.firstChild; child; child = child.nextSibling) {
      if (child.isElement) this.addTree(def, child)
    }
  }

  addElement(def: Def, element: XmlNode): void {
    for (const { nodeName, nodeValue } of element.attributeNodes) {
      const postings = this.attributes.get(nodeName)
      postings?.present?.add(def)
      if (postings) addText(postings, def, nodeValue)
    }
    const postings = this.elements.get(element.nodeName)
    if (!postings) return
    postings.present?.add(def)
    if (postings.equal.size + postings.containing.size === 0) return
    addText(postings, def, element.textContent)
    if (element.firstChild === element.lastChild) return
    // A term may stand for `text()`, which takes each piece of text by itself.
    for (const { isElement, nodeValue } of element.childNodes) {
      if (!isElement) addText(postings, def, nodeValue)
    }
  }

  /** Nothing if any def may meet it. */
  candidates(requirement: Requirement): ReadonlySet<Def> | undefined {
    if ('name' in requirement) return this.defsWith(requirement)
    const found = partsOf(requirement).map((part) => this.candidates(part))
    const sets = found.filter((set) => set !== undefined)
    if (sets.length === 1 && found.length === 1) return sets[0]
    if ('any' in requirement) {
      return sets.length < found.length ? undefined : new Set(sets.flatMap((set) => [...set]))
    }
    if (sets.length === 0) return undefined
    const [least, ...others] = sets.sort((a, b) => a.size - b.size)
    return new Set([...least].filter((def) => others.every((set) => set.has(def))))
  }

  private defsWith({ name, equals, contains }: Term): Set<Def> {
    const [table, key] = name.startsWith('@')
      ? [this.attributes, name.slice(1)]
      : [this.elements, name]
    const postings: Postings<Def> = table.get(key) ?? { equal: new Map(), containing: new Map() }
    table.set(key, postings)
    const text = equals ?? contains
    const { containing } = postings
    const isPastLimit =
      contains !== undefined && containing.size >= MOST_PARTS && !containing.has(contains)
    if (text === undefined || isPastLimit) return (postings.present ??= new Set())
    const byText = equals === undefined ? containing : postings.equal
    const defs = byText.get(text) ?? new Set()
    byText.set(text, defs)
    return defs
  }
}

function partsOf(requirement: Exclude<Requirement, Term>): readonly Requirement[] {
  return 'all' in requirement ? requirement.all : requirement.any
}

function addText<Def>({ equal, containing }: Postings<Def>, def: Def, text: string): void {
  equal.get(text)?.add(def)
  if (containing.size === 0) return
  for (const [part, defs] of containing)
    if (text.length > LONGEST_SEARCHED || text.includes(part)) defs.add(def)
}
