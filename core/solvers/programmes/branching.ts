import type { CallbackData, Highs } from 'highs'
import type { Layout } from '../../scoring/incremental/evaluator'
import type { Option } from './options'
import type { Part, Reduction } from './parts'

/** What is known so far of the layouts whose sum is above the cut-off. */
export interface Finding {
  /** The best that was seen. It may lack buildings that would add nothing. */
  readonly layout: Layout | undefined
  readonly bound: number
  readonly nodes: number
  /** There is no better one. */
  readonly isComplete: boolean
}

export interface Branching {
  readonly cutOff: number
  readonly mostNodes: number
  /** HiGHS does not call back during its first relaxation, so it must watch the time itself. */
  readonly mostSeconds: number
  readonly seed: number
  /** Called now and then. Returns false to give up. */
  attend(finding: Finding): boolean
}

/** Branch and cut, by HiGHS (Huangfu and Hall, "Parallelizing the dual revised simplex method", 2018). */
export function branch(
  highs: Highs,
  { parts, constant }: Reduction,
  branching: Branching,
): Finding {
  const placed: Option[] = []
  let [sum, nodes] = [constant, 0]
  let finding: Finding = { layout: undefined, bound: sum, nodes, isComplete: true }
  for (const part of parts) {
    const isLast = part === parts.at(-1)
    // Where there are several parts, none can add to the sum: they are covers.
    const whole = ({ chosen, bound, isComplete, ...rest }: PartFinding): Finding => ({
      layout: isLast && chosen ? layoutOf([...placed, ...chosen]) : undefined,
      bound: sum + bound,
      nodes: nodes + rest.nodes,
      isComplete: isComplete && (isLast || !chosen),
    })
    const found = solve(highs, part, { ...branching, cutOff: branching.cutOff - sum }, (soFar) =>
      branching.attend(whole(soFar)),
    )
    finding = whole(found)
    if (!found.isComplete || !found.chosen) break
    placed.push(...found.chosen)
    sum -= found.chosen.length
    nodes = finding.nodes
  }
  return finding
}

interface PartFinding extends Omit<Finding, 'layout'> {
  readonly chosen: readonly Option[] | undefined
}

function solve(
  highs: Highs,
  { options, programme }: Part,
  { cutOff, mostNodes, mostSeconds, seed }: Branching,
  attend: (soFar: PartFinding) => boolean,
): PartFinding {
  if (options.length === 0) return { chosen: [], bound: 0, nodes: 0, isComplete: true }
  const { callbackType, modelStatus } = highs.constants
  let found: PartFinding = { chosen: undefined, bound: Infinity, nodes: 0, isComplete: false }
  const choose = (values: Float64Array): void => {
    found = { ...found, chosen: options.filter((_, column) => values[column] > 0.5) }
  }
  const note = (data: CallbackData): void => {
    found = {
      ...found,
      bound: -(data.mip_dual_bound ?? -Infinity),
      nodes: Number(data.mip_node_count ?? 0),
    }
  }
  const model = highs.createModel(programme.forHighs())
  try {
    model.options.set({
      output_flag: false,
      mip_rel_gap: 0,
      objective_bound: -cutOff,
      random_seed: seed,
      ...(mostNodes < Infinity && { mip_max_nodes: mostNodes }),
      ...(mostSeconds < Infinity && { time_limit: mostSeconds }),
    })
    const { modelStatus: status } = model.run({
      [callbackType.mipImprovingSolution]({ data }) {
        if (data.mip_solution) choose(data.mip_solution)
        attend(found)
      },
      [callbackType.mipInterrupt](event) {
        note(event.data)
        if (!attend(found)) event.interrupt()
      },
    })
    if (status === modelStatus.optimal) choose(model.getSolution().colValue)
    const isComplete = status === modelStatus.optimal || status === modelStatus.infeasible
    return { ...found, isComplete }
  } finally {
    model.dispose()
  }
}

function layoutOf(options: readonly Option[]): Layout {
  return {
    sites: options.map(({ site }) => site),
    classes: options.map(({ classIndex }) => classIndex),
  }
}
