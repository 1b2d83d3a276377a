// The WebAssembly that solvers use. A thread compiles each module once, when it is first needed.
import loadHighs, { type Highs } from 'highs'
import type { SolverModules } from '../solvers/common/problem-kind'
import sweepBytes from '../solvers/local-search/sweep.as.ts?wasm'

let highs: Promise<Highs> | undefined
let sweep: WebAssembly.Module | undefined

export const solverModules: SolverModules = {
  highs: () => (highs ??= loadHighs()),
  sweep: () => (sweep ??= new WebAssembly.Module(sweepBytes)),
}
