// Works out from an XPath's syntax which defs it could touch. It may err only toward too many.
import {
  axes,
  booleanOperations,
  isOperation,
  nodeTests,
  operandsOf,
  unwrapped,
  type Expression,
  type Step,
} from './xpath-syntax'

/** Somewhere in a def is an element, or `@attribute`, of this name, and perhaps with this text. */
export interface Term {
  readonly name: string
  readonly equals?: string
  readonly contains?: string
}

export type Requirement =
  Term | { readonly all: readonly Requirement[] } | { readonly any: readonly Requirement[] }

export interface PathScope {
  /** Leaving out the defs that fail this changes nothing in what the path selects. */
  readonly requirement: Requirement
  /** It selects the same from each def alone as from all of them together. */
  readonly isSeparable: boolean
  /** What it selects may depend on a type of def, or a field of one, that it does not name. */
  readonly readsUnnamed: boolean
}

const ROOT = 'Defs'
/** The document is at depth 0, its root at 1, and a def's fields at 3. */
const DEF_DEPTH = 2
const ANYTHING: Requirement = { all: [] }
const NAMING = ['defName', '@Name']
const BOOLEAN_CALLS = ['not', 'contains', 'starts-with', 'boolean']

/** Where a path has got to: the least depth that it can be at, and the name of what is there. */
interface Position {
  readonly depth: number
  readonly name?: string
}

/** A predicate on a whole bracketed path counts along all its matches, and is marked. */
type PathStep = Pick<Step, 'axis' | 'predicates'> & {
  readonly nodeTest: Pick<Step['nodeTest'], 'type' | 'name'>
  readonly isFilter?: boolean
}

export function scopeOf(expression: Expression): PathScope {
  const analysis = new ScopeAnalysis()
  analysis.visitSelection(expression)
  const { entries, isSeparable, readsUnnamed } = analysis
  return { requirement: { any: entries }, isSeparable, readsUnnamed }
}

class ScopeAnalysis {
  /** For each path that goes down into the defs, what a def needs for it to get through. */
  readonly entries: Requirement[] = []
  isSeparable = true
  readsUnnamed = false

  visitSelection(wrapped: Expression): void {
    const expression = unwrapped(wrapped)
    const path = pathOf(expression)
    if (isOperation(expression, 'BarOperation')) {
      for (const side of operandsOf(expression)) this.visitSelection(side)
    } else if (!path) {
      this.giveUp()
    } else if (!this.enter(path.steps, 0)) {
      this.isSeparable = false
    }
  }

  private giveUp(): Requirement {
    this.entries.push(ANYTHING)
    this.isSeparable = false
    this.readsUnnamed = true
    return ANYTHING
  }

  /** Follows a path from above the defs. False if it ends before it reaches them. */
  private enter(steps: readonly PathStep[], startDepth: number): boolean {
    let depth = startDepth
    for (const [index, { axis, nodeTest, predicates }] of steps.entries()) {
      const isSkip = axis === axes.descendantOrSelf && predicates.length === 0
      const next = steps.at(index + 1)
      if (isSkip && next?.axis === axes.child && (next.nodeTest.name ?? ROOT) !== ROOT) {
        this.readsUnnamed = true
        this.entries.push(this.follow(steps.slice(index + 1), { depth: 1 }).requirement)
        return true
      }
      if (axis === axes.child && depth === 1) {
        this.entries.push(this.follow(steps.slice(index), { depth }).requirement)
        return true
      }
      if (axis !== axes.child && axis !== axes.self) {
        this.giveUp()
        return true
      }
      if (axis === axes.child) depth++
      for (const predicate of predicates) {
        this.isSeparable = false
        this.readsUnnamed = true
        this.requirementOf(predicate, { depth, name: nodeTest.name })
      }
    }
    return false
  }

  /** Follows steps inside one def. */
  private follow(
    steps: readonly PathStep[],
    start: Position,
  ): { requirement: Requirement; name?: string } {
    const all: Requirement[] = []
    let at = start
    // Past a count among the defs, a def that fails what follows still takes up a position.
    let isCounted = false
    for (const step of steps) {
      const isNamed = step.nodeTest.name !== undefined
      const isDown = step.axis === axes.child || step.axis === axes.attribute
      if (at.depth <= DEF_DEPTH && !(isNamed && isDown)) this.readsUnnamed = true
      at = after(step, at)
      if (at.depth < DEF_DEPTH) return { requirement: this.giveUp() }
      if (!isDown && at.depth <= DEF_DEPTH + 1) this.readsUnnamed = true
      if (isNamed && at.name !== undefined && !isCounted) all.push({ name: at.name })
      for (const predicate of step.predicates) {
        if ((at.depth === DEF_DEPTH || step.isFilter) && mayCount(predicate)) {
          isCounted = true
          this.isSeparable = false
        }
        const requirement = this.requirementOf(predicate, at)
        if (!isCounted) all.push(requirement)
      }
    }
    return { requirement: allOf(all), name: isCounted ? undefined : at.name }
  }

  /** What a def needs for a predicate to hold at a position in it. */
  private requirementOf(wrapped: Expression, at: Position): Requirement {
    const expression = unwrapped(wrapped)
    const operands = operandsOf(expression)
    const ofOperands = (): Requirement[] => operands.map((one) => this.requirementOf(one, at))
    if (isOperation(expression, 'AndOperation')) return allOf(ofOperands())
    if (isOperation(expression, 'OrOperation')) return { any: ofOperands() }
    if (expression.locationPath ?? expression.filter) return this.reach(expression, at).requirement

    const [left, right] = operands.map(unwrapped)
    const isEquality = isOperation(expression, 'EqualsOperation')
    const isSearch = ['contains', 'starts-with'].includes(expression.functionName ?? '')
    const text = operands.length === 2 ? right.str : undefined
    if (text !== undefined && left.locationPath && (isEquality || (isSearch && text !== ''))) {
      const { requirement, name } = this.reach(left, at)
      if (name === undefined) return requirement
      const term = isEquality ? { name, equals: text } : { name, contains: text }
      return allOf([requirement, term])
    }
    if (expression.functionName === 'id') return this.giveUp()
    // With no argument, some functions take all the text at the position.
    if (expression.functionName && operands.length === 0) {
      if (at.depth < DEF_DEPTH) return this.giveUp()
      if (at.depth === DEF_DEPTH) this.readsUnnamed = true
    }
    ofOperands()
    return ANYTHING
  }

  /** Follows a path inside a predicate. */
  private reach(expression: Expression, at: Position): { requirement: Requirement; name?: string } {
    const path = pathOf(expression)
    if (!path) return { requirement: this.giveUp() }
    if (!path.isAbsolute && at.depth >= DEF_DEPTH) return this.follow(path.steps, at)
    this.isSeparable = false
    this.readsUnnamed = true
    if (!this.enter(path.steps, path.isAbsolute ? 0 : at.depth)) this.giveUp()
    return { requirement: ANYTHING }
  }
}

function pathOf(expression: Expression): { isAbsolute: boolean; steps: PathStep[] } | undefined {
  const { filter, filterPredicates = [], locationPath } = expression
  const steps = [...(locationPath?.steps ?? [])]
  if (!filter) return locationPath && { isAbsolute: locationPath.absolute, steps }
  const inner = pathOf(unwrapped(filter))
  const nodeTest = { type: nodeTests.anyNode }
  const filtering = { axis: axes.self, nodeTest, predicates: filterPredicates, isFilter: true }
  return inner && { ...inner, steps: [...inner.steps, filtering, ...steps] }
}

/** A depth of 0 stands for anywhere. */
function after({ axis, nodeTest: { type, name } }: PathStep, from: Position): Position {
  const { depth } = from
  switch (axis) {
    case axes.child:
      return { depth: depth + 1, name: type === nodeTests.text ? from.name : name }
    case axes.attribute:
      return { depth: depth + 1, name: name && `@${name}` }
    case axes.self:
      return { depth, name: name ?? from.name }
    case axes.descendant:
      return { depth: depth + 1, name }
    case axes.descendantOrSelf:
      return { depth, name }
    case axes.parent:
      return { depth: depth - 1, name }
    case axes.ancestor:
    case axes.ancestorOrSelf:
      return { depth: (name ?? ROOT) === ROOT ? 0 : DEF_DEPTH, name }
    case axes.followingSibling:
    case axes.precedingSibling:
      return { depth: depth > DEF_DEPTH ? depth : 0, name }
    default:
      return { depth: 0 }
  }
}

/** Whether a predicate may pick by position, as a number, `position()` and `last()` do. */
function mayCount(wrapped: Expression): boolean {
  const expression = unwrapped(wrapped)
  const isBoolean =
    expression.locationPath !== undefined ||
    BOOLEAN_CALLS.includes(expression.functionName ?? '') ||
    booleanOperations.some((name) => isOperation(expression, name))
  return !isBoolean || asksPosition(expression)
}

function asksPosition(wrapped: Expression): boolean {
  const expression = unwrapped(wrapped)
  const isAsking = ['position', 'last'].includes(expression.functionName ?? '')
  return isAsking || operandsOf(expression).some(asksPosition)
}

/** Flat, so that the rarest term is tried first. Beside a def's name, no other is worth an index. */
function allOf(parts: readonly Requirement[]): Requirement {
  const all = parts.flatMap((part) => ('all' in part ? part.all : [part]))
  return all.find(isNaming) ?? { all }
}

function isNaming(requirement: Requirement): boolean {
  if ('all' in requirement) return requirement.all.some(isNaming)
  if ('any' in requirement) return requirement.any.every(isNaming)
  return NAMING.includes(requirement.name) && requirement.equals !== undefined
}
