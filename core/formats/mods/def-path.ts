import { formatNumber } from '../../base/format'
import { InputError } from '../../base/input-error'
import { quoted } from '../refusals'
import { scopeOf, type PathScope } from './path-scope'
import type { XmlNode } from './xml-tree'
import { axes, parseXPath, stepsIn, type ParsedXPath, type Step } from './xpath-syntax'

const LONGEST_PATH = 100_000
/** The library keeps every node that it passes, so the time limit alone would not spare the memory. */
const MOST_VISITS = 20_000_000
const DOWNWARD: readonly number[] = [
  axes.child,
  axes.attribute,
  axes.descendant,
  axes.descendantOrSelf,
  axes.self,
]

export class CostlyPathError extends InputError {}

/** Where all of a path's matches lie. */
export interface PathTarget {
  readonly defType?: string
  readonly field?: string
  /** They are the defs themselves, and nothing in them. */
  readonly isDef?: boolean
}

/** A patch's XPath, with what can be told of it before it runs. */
export class DefPath {
  readonly scope: PathScope
  readonly target: PathTarget
  /** Of the elements that it mentions. */
  readonly names: readonly string[]
  private readonly parsed: ParsedXPath
  private visits = 0

  constructor(readonly text: string) {
    if (text.length > LONGEST_PATH) {
      throw new InputError(`a path is longer than the limit of ${formatNumber(LONGEST_PATH)}`)
    }
    try {
      this.parsed = parseXPath(text)
    } catch {
      throw new InputError(`${quoted(text)} is no XPath`)
    }
    const { expression } = this.parsed.expression
    const steps = stepsIn(expression)
    this.scope = scopeOf(expression)
    this.target = expression.filter ? {} : targetOf(expression.locationPath?.steps ?? [])
    this.names = steps.flatMap(({ nodeTest }) => nodeTest.name ?? [])
    for (const step of steps) this.countVisitsOf(step)
  }

  select(document: XmlNode): XmlNode[] {
    return this.parsed.evaluateNodeSet({ node: document }).toUnsortedArray()
  }

  private countVisitsOf(step: Step): void {
    const test = step.nodeTest
    step.nodeTest = {
      type: test.type,
      name: test.name,
      matches: (node, context) => {
        if (++this.visits > MOST_VISITS) {
          throw new CostlyPathError(`the path ${quoted(this.text)} takes too long`)
        }
        return test.matches(node, context)
      },
    }
  }
}

function targetOf(steps: readonly Step[]): PathTarget {
  const isChild = (index: number): boolean => steps.at(index)?.axis === axes.child
  if (!isChild(0) || !isChild(1) || steps.some(({ axis }) => !DOWNWARD.includes(axis))) return {}
  return {
    defType: steps[1].nodeTest.name,
    field: isChild(2) ? steps[2].nodeTest.name : undefined,
    isDef: steps.length === 2,
  }
}
