import type { Highs } from 'highs'
import type { Layout } from '../../scoring/incremental/evaluator'
import type { Candidate } from './candidates'
import type { Component, Reduction } from './formulation'
import { runHighs, type HighsLimits, type HighsResult } from './highs'

/** What is known so far of the layouts whose sum is above the cut-off. */
export interface MipResult {
  /** The best that was seen. It may lack buildings that would add nothing. */
  readonly layout: Layout | undefined
  readonly bound: number
  readonly nodes: number
  /** There is no better one. */
  readonly isComplete: boolean
}

export interface MipParameters extends HighsLimits {
  /** Called now and then. Returns false to give up. */
  poll(result: MipResult): boolean
}

/** Solves the components one after another. */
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
  limits: HighsLimits,
  poll: (soFar: ComponentResult) => boolean,
): ComponentResult {
  if (candidates.length === 0) return { chosen: [], bound: 0, nodes: 0, isComplete: true }
  const read = ({ values, ...rest }: HighsResult): ComponentResult => ({
    ...rest,
    chosen: values && candidates.filter((_, column) => values[column] > 0.5),
  })
  return read(runHighs(highs, mip, { ...limits, poll: (soFar) => poll(read(soFar)) }))
}

function layoutOf(candidates: readonly Candidate[]): Layout {
  return {
    sites: candidates.map(({ site }) => site),
    classes: candidates.map(({ classIndex }) => classIndex),
  }
}
