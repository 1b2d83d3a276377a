// A patch file as data, and which of its operations can matter to any figure.
import { InputError } from '../../base/input-error'
import { DefPath } from './def-path'
import { isReadField, isReadType } from './fields'
import type { ActiveMods } from './mod-list'
import type { XmlNode } from './xml-tree'

const editKinds = [
  'Add',
  'AddModExtension',
  'AttributeAdd',
  'AttributeRemove',
  'AttributeSet',
  'Insert',
  'Remove',
  'Replace',
  'SetName',
] as const

export interface Edit {
  readonly kind: (typeof editKinds)[number]
  readonly path: DefPath
  /** Holds `value`, `order`, `attribute` and `name`. */
  readonly element: XmlNode
}

type Action =
  | Edit
  | { readonly kind: 'Sequence'; readonly operations: readonly Operation[] }
  | { readonly kind: 'Test'; readonly path: DefPath }
  | {
      readonly kind: 'Conditional'
      readonly path: DefPath
      readonly match?: Operation
      readonly nomatch?: Operation
    }
  /** Of a mod's own class, which only its code could follow. */
  | { readonly kind: 'Unknown'; readonly className: string }
  /** It is a fault only if it is reached. */
  | { readonly kind: 'Faulty'; readonly cause: string }

export type Operation = Action & { readonly success?: string }

/** `FindMod` is settled here, so that the branch not taken is never even read. */
export function operationOf(element: XmlNode, active: ActiveMods): Operation {
  try {
    return { ...actionOf(element, active), success: element.childText('success') }
  } catch (error) {
    if (error instanceof InputError) return { kind: 'Faulty', cause: error.message }
    throw error
  }
}

function actionOf(element: XmlNode, active: ActiveMods): Action {
  const className = element.attribute('Class') ?? 'PatchOperation'
  const kind = /^(?:Verse\.)?PatchOperation(\w+)$/.exec(className)?.[1]
  const isAllowed = (one: XmlNode): boolean => active.allows((name) => one.attribute(name))
  const listed = (name: string): XmlNode[] => element.child(name)?.children.filter(isAllowed) ?? []
  const branch = (name: string): Operation | undefined => {
    const found = element.child(name)
    return found && isAllowed(found) ? operationOf(found, active) : undefined
  }
  const path = (): DefPath => {
    const text = element.childText('xpath')
    if (!text) throw new InputError(`a ${className} has no xpath`)
    return new DefPath(text)
  }

  if (kind === 'Sequence') {
    return { kind, operations: listed('operations').map((one) => operationOf(one, active)) }
  }
  if (kind === 'FindMod') {
    const isFound = listed('mods').some(({ textContent }) => active.hasName(textContent.trim()))
    const taken = branch(isFound ? 'match' : 'nomatch')
    return { kind: 'Sequence', operations: taken ? [taken] : [] }
  }
  if (kind === 'Test') return { kind, path: path() }
  if (kind === 'Conditional') {
    return { kind, path: path(), match: branch('match'), nomatch: branch('nomatch') }
  }
  const editKind = editKinds.find((one) => one === kind)
  return editKind ? { kind: editKind, path: path(), element } : { kind: 'Unknown', className }
}

/** Itself and all inside it. */
export function operationsIn(operation: Operation | undefined): Operation[] {
  if (!operation) return []
  if (operation.kind === 'Sequence') {
    return [operation, ...operation.operations.flatMap(operationsIn)]
  }
  if (operation.kind !== 'Conditional') return [operation]
  return [operation, ...operationsIn(operation.match), ...operationsIn(operation.nomatch)]
}

export function pathsIn(operation: Operation): DefPath[] {
  return operationsIn(operation).flatMap((one) => ('path' in one ? one.path : []))
}

/**
 * Those that change a field that figures come from, or one that a later operation of these looks
 * at. Most patches change neither, but textures, recipes and the like.
 */
export function operationsThatMatter(inOrder: readonly Operation[]): Set<Operation> {
  const lookedAt = new Set<string>()
  let isAllLookedAt = false
  const changesWhatMatters = (operation: Operation): boolean => {
    if (!('element' in operation)) return operation.kind === 'Faulty'
    const { defType } = operation.path.target
    if (isAllLookedAt || defType === undefined) return true
    const fields = fieldsChangedBy(operation)
    if (!fields && operation.kind !== 'Remove') return true
    if (!isReadType(defType) && !lookedAt.has(defType)) return false
    return fields?.some((field) => isReadField(field) || lookedAt.has(field)) ?? true
  }

  const kept = new Set<Operation>()
  for (const operation of [...inOrder].reverse()) {
    if (!operationsIn(operation).some(changesWhatMatters)) continue
    kept.add(operation)
    for (const { names, scope } of pathsIn(operation)) {
      for (const name of names) lookedAt.add(name)
      isAllLookedAt ||= scope.readsUnnamed
    }
  }
  return kept
}

/** The children of a def that an edit may add, remove or change. Nothing if that cannot be told. */
function fieldsChangedBy({ kind, path, element }: Edit): string[] | undefined {
  const { field, isDef } = path.target
  const added = element.child('value')?.children.map(({ nodeName }) => nodeName) ?? []
  if (isDef && kind === 'Add') return added
  if (isDef && kind === 'AddModExtension') return ['modExtensions']
  return field === undefined ? undefined : [field, ...added, element.childText('name') ?? field]
}
