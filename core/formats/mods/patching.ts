import { formatNumber } from '../../base/format'
import { InputError, messageOf } from '../../base/input-error'
import type { DefDocument } from './def-document'
import { CostlyPathError } from './def-path'
import type { Edit, Operation } from './patch-operations'
import { nodeTypes, XmlNode } from './xml-tree'

/** In milliseconds: for one operation, all of one mod's, and all of an install's. */
const patchTimeLimits = { operation: 5000, mod: 15_000, all: 120_000 }
/** Setting up a time limit costs more than most operations, so one limit covers a batch. */
const BATCH_SHARE = 0.05
const MOST_ADDED_NODES = 1_000_000

/** Runs work, and cuts it off wherever it is once the time is up. False if it had to. */
export type WithinTime = (milliseconds: number, work: () => void) => boolean

export interface Patch {
  readonly operation: Operation
  /** The index of its mod in the load order. */
  readonly mod: number
  readonly file: string
}

export interface PatchingOptions {
  readonly withinTime: WithinTime
  readonly timeLimits?: typeof patchTimeLimits
  readonly onProgress?: (fraction: number) => void
}

/**
 * Applies the patches in order, and lets none take long. False if any ran out of time, which on a
 * quieter computer it might not.
 */
export function applyPatches(
  document: DefDocument,
  patches: readonly Patch[],
  note: (mod: number, cause: string, file?: string) => void,
  { withinTime, timeLimits = patchTimeLimits, onProgress }: PatchingOptions,
): boolean {
  const deadline = performance.now() + timeLimits.all
  let isWhole = true
  let next = 0
  let turn: { editor: Editor; deadline: number; abandonedFile?: string } | undefined

  const abandonFile = (cause: string): void => {
    const { mod, file } = patches[next]
    if (turn) turn.abandonedFile = file
    document.foldAll()
    note(mod, `the rest of it was left out, since ${cause}.`, file)
  }
  const applyNext = (now: number): void => {
    const { operation, mod, file } = patches[next]
    if (turn?.editor.mod !== mod) {
      turn = {
        editor: new Editor(document, mod),
        deadline: Math.min(now + timeLimits.mod, deadline),
      }
    }
    if (now > turn.deadline) {
      isWhole = false
      note(mod, 'the rest of its patches were left out, since the time for them ran out.')
    } else if (file !== turn.abandonedFile) {
      turn.editor.apply(operation)
    }
  }
  const applyBatch = (): void => {
    const end = performance.now() + BATCH_SHARE * timeLimits.operation
    for (let now; next < patches.length && (now = performance.now()) < end; next++) {
      try {
        applyNext(now)
      } catch (error) {
        const { mod, file } = patches[next]
        if (error instanceof CostlyPathError) abandonFile(error.message)
        else note(mod, `a patch was left out, since ${messageOf(error)}.`, file)
      }
    }
  }

  while (next < patches.length) {
    if (!withinTime(timeLimits.operation, applyBatch) && next < patches.length) {
      isWhole = false
      const seconds = formatNumber(timeLimits.operation / 1000, 1)
      abandonFile(`a patch took longer than the limit of ${seconds} s`)
    }
    onProgress?.(next / patches.length)
  }
  return isWhole
}

/** Carries out one mod's operations. Each gives whether it succeeded. */
class Editor {
  private addedNodes = 0

  constructor(
    private readonly document: DefDocument,
    readonly mod: number,
  ) {}

  apply(operation: Operation): boolean {
    const succeeded = this.run(operation)
    if (operation.success === 'Always') return true
    if (operation.success === 'Never') return false
    return succeeded !== (operation.success === 'Invert')
  }

  private run(operation: Operation): boolean {
    // It most likely succeeded in the game, so the sequence that it is in goes on.
    if (operation.kind === 'Unknown') return true
    if (operation.kind === 'Faulty') throw new InputError(operation.cause)
    if (operation.kind === 'Sequence') return operation.operations.every((one) => this.apply(one))
    const matches = this.document.select(operation.path)
    if (operation.kind === 'Test') return matches.length > 0
    if (operation.kind === 'Conditional') {
      const { match, nomatch } = operation
      const taken = matches.length > 0 ? match : nomatch
      return taken ? this.apply(taken) : (match ?? nomatch) !== undefined
    }
    const added = matches.length * (operation.element.child('value')?.nodeCount ?? 0)
    if (this.addedNodes + added > MOST_ADDED_NODES) {
      const limit = formatNumber(MOST_ADDED_NODES)
      throw new CostlyPathError(`its patches add more than the limit of ${limit} parts`)
    }
    this.addedNodes += added
    return matches.filter((node) => this.edit(operation, node)).length > 0
  }

  private edit({ kind, element }: Edit, node: XmlNode): boolean {
    const { document } = this
    const parent = node.parentNode
    const takesText = kind === 'Insert' || kind === 'Replace' || kind === 'Remove'
    if (!parent || !(node.isElement || (takesText && node.nodeType === nodeTypes.text))) {
      throw new InputError(`a PatchOperation${kind} cannot change what its path selects`)
    }
    const order = element.childText('order')
    const addValue = (into: XmlNode, next: XmlNode | null): void => {
      for (const child of element.child('value')?.childNodes ?? []) {
        document.insert(into, child.clone(), next, this.mod)
      }
    }
    switch (kind) {
      case 'Add':
        addValue(node, order === 'Prepend' ? document.firstIn(node) : null)
        return true
      case 'AddModExtension': {
        const extensions = node.child('modExtensions') ?? XmlNode.element('modExtensions')
        if (!extensions.parentNode) document.insert(node, extensions, null, this.mod)
        addValue(extensions, null)
        return true
      }
      case 'Insert':
        addValue(parent, order === 'Append' ? document.after(node) : node)
        return true
      case 'Replace':
        addValue(parent, node)
        document.remove(node)
        return true
      case 'Remove':
        document.remove(node)
        return true
      case 'SetName':
        document.change(node, () => {
          node.nodeName = element.childText('name') ?? node.nodeName
          // The game makes a new element, with the children alone.
          for (const { nodeName } of node.attributeNodes) node.setAttribute(nodeName, undefined)
        })
        return true
      default:
        return this.editAttribute(kind, element, node)
    }
  }

  private editAttribute(kind: Edit['kind'], element: XmlNode, node: XmlNode): boolean {
    const name = element.childText('attribute') ?? ''
    const isSet = node.attribute(name) !== undefined
    if (kind === (isSet ? 'AttributeAdd' : 'AttributeRemove')) return false
    const value = kind === 'AttributeRemove' ? undefined : (element.childText('value') ?? '')
    this.document.change(node, () => node.setAttribute(name, value))
    return true
  }
}
