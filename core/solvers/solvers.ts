import { rowOf } from '../base/lookup'
import { anneal } from './anneal'
import { auto } from './auto'
import { exact } from './exact'
import { greedy } from './greedy'
import { grid } from './grid'
import { random } from './random'
import type { Solver } from './solver'

export const solvers: readonly Solver[] = [auto, greedy, random, grid, anneal, exact]

export function solverOf(id: string): Solver {
  return rowOf(solvers, id, 'solver')
}
