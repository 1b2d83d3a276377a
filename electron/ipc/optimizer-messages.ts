import type { ImportedSave } from '#core/formats/save/imported-save'
import type { Placement } from '#core/model/placement'
import type { Problem } from '#core/model/problem'
import type { MarkedCopy } from '#core/node/marked-save'
import type { RunProgress, RunRequest, RunResult } from '#core/solvers/run'

/** What the main process may ask of the optimizer, and what it hears meanwhile. */
export interface Calls {
  optimize: { input: RunRequest; progress: RunProgress; output: RunResult }
  importSave: {
    input: { path: string; game?: string; cacheFolder: string }
    progress: number
    output: ImportedSave
  }
  markSave: { input: MarkedCopy; progress: never; output: number }
  control: { input: 'pause' | 'resume' | 'stop'; progress: never; output: undefined }
  warmUp: { input: null; progress: never; output: undefined }
  firstLayout: { input: Problem; progress: never; output: readonly Placement[] | null }
  checkpoint: { input: null; progress: never; output: string }
}

export interface Call<Name extends keyof Calls = keyof Calls> {
  readonly id: number
  readonly name: Name
  readonly input: Calls[Name]['input']
}

export type Reply =
  | { readonly type: 'progress' | 'output'; readonly id: number; readonly value: unknown }
  | { readonly type: 'refusal'; readonly id: number; readonly message: string }
  /** An unexpected error, after which the process is not to be trusted. */
  | { readonly type: 'fault'; readonly details: string }
