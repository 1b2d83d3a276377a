import type { CallbackData, Highs } from 'highs'
import type { Layout } from '../../scoring/incremental/evaluator'
import type { Candidate } from './candidates'
import type { Component, Reduction } from './formulation'

/** What is known so far of the layouts whose sum is above the cut-off. */
export interface MipResult {
  /** The best that was seen. It may lack buildings that would add nothing. */
  readonly layout: Layout | undefined
  readonly bound: number
  readonly nodes: number
  /** There is no better one. */
  readonly isComplete: boolean
}

export interface MipParameters {
  readonly cutOff: number
  readonly mostNodes: number
  /** HiGHS does not call back during its first relaxation, so it must watch the time itself. */
  readonly mostSeconds: number
  readonly seed: number
  /** Called now and then. Returns false to give up. */
  poll(result: MipResult): boolean
}

/** Branch and cut, by HiGHS (Huangfu and Hall, "Parallelizing the dual revised simplex method", 2018). */
export function solveMip(
  highs: Highs,
  { components, constant }: Reduction,
  parameters: MipParameters,
): MipResult {
  const placed: Candidate[] = []
  let [sum, nodes] = [constant, 0]
  let result: MipResult = { layout: undefined, bound: sum, nodes, isComplete: true }
  for (const component of components) {
    const isLast = component === components.at(-1)
    // Where there are several components, none can add to the sum: they are covers.
    const whole = ({ chosen, bound, isComplete, ...rest }: ComponentResult): MipResult => ({
      layout: isLast && chosen ? layoutOf([...placed, ...chosen]) : undefined,
      bound: sum + bound,
      nodes: nodes + rest.nodes,
      isComplete: isComplete && (isLast || !chosen),
    })
    const found = solve(
      highs,
      component,
      { ...parameters, cutOff: parameters.cutOff - sum },
      (soFar) => parameters.poll(whole(soFar)),
    )
    result = whole(found)
    if (!found.isComplete || !found.chosen) break
    placed.push(...found.chosen)
    sum -= found.chosen.length
    nodes = result.nodes
  }
  return result
}

interface ComponentResult extends Omit<MipResult, 'layout'> {
  readonly chosen: readonly Candidate[] | undefined
}

function solve(
  highs: Highs,
  { candidates, mip }: Component,
  { cutOff, mostNodes, mostSeconds, seed }: MipParameters,
  poll: (soFar: ComponentResult) => boolean,
): ComponentResult {
  if (candidates.length === 0) return { chosen: [], bound: 0, nodes: 0, isComplete: true }
  const { callbackType, modelStatus } = highs.constants
  let found: ComponentResult = { chosen: undefined, bound: Infinity, nodes: 0, isComplete: false }
  const choose = (values: Float64Array): void => {
    found = { ...found, chosen: candidates.filter((_, column) => values[column] > 0.5) }
  }
  const note = (data: CallbackData): void => {
    found = {
      ...found,
      bound: -(data.mip_dual_bound ?? -Infinity),
      nodes: Number(data.mip_node_count ?? 0),
    }
  }
  const model = highs.createModel(mip.forHighs())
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
        poll(found)
      },
      [callbackType.mipInterrupt](event) {
        note(event.data)
        if (!poll(found)) event.interrupt()
      },
    })
    if (status === modelStatus.optimal) choose(model.getSolution().colValue)
    const isComplete = status === modelStatus.optimal || status === modelStatus.infeasible
    return { ...found, isComplete }
  } finally {
    model.dispose()
  }
}

function layoutOf(candidates: readonly Candidate[]): Layout {
  return {
    sites: candidates.map(({ site }) => site),
    classes: candidates.map(({ classIndex }) => classIndex),
  }
}
