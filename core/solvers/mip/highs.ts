import type { CallbackData, Highs } from 'highs'
import type { MipModel } from './model'

/** What is known so far of the solutions that are above the cut-off. */
export interface HighsResult {
  /** Those of the best that was seen, by column. */
  readonly values: Float64Array | undefined
  readonly bound: number
  readonly nodes: number
  /** There is no better one. */
  readonly isComplete: boolean
}

export interface HighsLimits {
  readonly cutOff: number
  readonly mostNodes: number
  /** HiGHS does not call back during its first relaxation, so it must watch the time itself. */
  readonly mostSeconds: number
  readonly seed: number
}

export interface HighsParameters extends HighsLimits {
  /** Called now and then. Returns false to give up. */
  readonly poll: (soFar: HighsResult) => boolean
}

/** Branch and cut, by HiGHS (Huangfu and Hall, "Parallelizing the dual revised simplex method", 2018). */
export function runHighs(
  highs: Highs,
  mip: MipModel,
  { cutOff, mostNodes, mostSeconds, seed, poll }: HighsParameters,
): HighsResult {
  const { callbackType, modelStatus } = highs.constants
  let found: HighsResult = { values: undefined, bound: Infinity, nodes: 0, isComplete: false }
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
      random_seed: seed,
      ...(cutOff > -Infinity && { objective_bound: -cutOff }),
      ...(mostNodes < Infinity && { mip_max_nodes: mostNodes }),
      ...(mostSeconds < Infinity && { time_limit: mostSeconds }),
    })
    const { modelStatus: status } = model.run({
      [callbackType.mipImprovingSolution]({ data }) {
        if (data.mip_solution) found = { ...found, values: data.mip_solution.slice() }
        poll(found)
      },
      [callbackType.mipInterrupt](event) {
        note(event.data)
        if (!poll(found)) event.interrupt()
      },
    })
    if (status === modelStatus.infeasible) return { ...found, isComplete: true }
    if (status !== modelStatus.optimal) return found
    return { ...found, values: model.getSolution().colValue, isComplete: true }
  } finally {
    model.dispose()
  }
}
