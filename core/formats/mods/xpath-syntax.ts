// The `xpath` library's syntax tree, for which it ships no types.
import xpath from 'xpath'
import type { XmlNode } from './xml-tree'

export const axes = {
  ancestor: 0,
  ancestorOrSelf: 1,
  attribute: 2,
  child: 3,
  descendant: 4,
  descendantOrSelf: 5,
  followingSibling: 7,
  parent: 9,
  precedingSibling: 11,
  self: 12,
} as const

export const nodeTests = { text: 4, anyNode: 6 } as const

export interface NodeTest {
  readonly type: number
  /** Only where it tests for one name. */
  readonly name?: string
  matches(node: XmlNode, context: unknown): boolean
}

export interface Step {
  readonly axis: number
  nodeTest: NodeTest
  readonly predicates: readonly Expression[]
}

/** An operation has sides, a call has arguments, and a path has a filter, steps or both. */
export interface Expression {
  readonly lhs?: Expression
  readonly rhs?: Expression
  readonly functionName?: string
  readonly arguments?: readonly Expression[]
  readonly filter?: Expression
  readonly filterPredicates?: readonly Expression[]
  readonly locationPath?: { readonly absolute: boolean; readonly steps: readonly Step[] }
  /** A literal's text. */
  readonly str?: string
}

export interface ParsedXPath {
  readonly expression: { readonly expression: Expression }
  evaluateNodeSet(options: { node: XmlNode }): { toUnsortedArray(): XmlNode[] }
}

export const booleanOperations = [
  'AndOperation',
  'OrOperation',
  'EqualsOperation',
  'NotEqualOperation',
  'LessThanOperation',
  'LessThanOrEqualOperation',
  'GreaterThanOperation',
  'GreaterThanOrEqualOperation',
] as const

type OperationName = (typeof booleanOperations)[number] | 'BarOperation'

const library = xpath as unknown as Record<OperationName, new () => Expression> & {
  parse(text: string): ParsedXPath
}

export function parseXPath(text: string): ParsedXPath {
  return library.parse(text)
}

export function isOperation(expression: Expression, name: OperationName): boolean {
  return expression instanceof library[name]
}

/** Without the brackets round it, which the library also puts round each literal and call. */
export function unwrapped(expression: Expression): Expression {
  const { filter, filterPredicates = [], locationPath } = expression
  return filter && !locationPath && filterPredicates.length === 0 ? unwrapped(filter) : expression
}

/** The sides of an operation, or the arguments of a call. */
export function operandsOf({ lhs, rhs, arguments: given = [] }: Expression): Expression[] {
  return [lhs, rhs, ...given].filter((operand) => operand !== undefined)
}

/** Every step, at any depth. */
export function stepsIn(expression: Expression): Step[] {
  const { filter, filterPredicates = [], locationPath } = expression
  const steps = locationPath?.steps ?? []
  const inner = [
    ...operandsOf(expression),
    ...(filter ? [filter] : []),
    ...filterPredicates,
    ...steps.flatMap(({ predicates }) => predicates),
  ]
  return [...steps, ...inner.flatMap(stepsIn)]
}
