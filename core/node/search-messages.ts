import type { Incumbent } from '../solvers/common/problem-kind'
import type { ChainReport, ChainState, WorkerConfig } from '../solvers/runs/chain'

/** Seconds on a clock that all threads share. */
export function sharedNow(): number {
  return (performance.timeOrigin + performance.now()) / 1000
}

export interface StartMessage {
  readonly type: 'start'
  readonly config: WorkerConfig
  /** By `sharedNow`. */
  readonly deadline: number
}

/** While it has a run. */
export type ToWorker =
  | { readonly type: 'pause' | 'stop' | 'save' }
  | { readonly type: 'resume'; readonly deadline: number }
  | { readonly type: 'found'; readonly incumbent: Incumbent | undefined; readonly bound: number }

export type FromWorker =
  | { readonly type: 'report'; readonly report: ChainReport }
  | { readonly type: 'saved'; readonly state: ChainState }
  | { readonly type: 'refusal'; readonly message: string }
