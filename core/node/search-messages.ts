import type { Incumbent } from '../solvers/common/problem-kind'
import type { ChainReport, ChainState, WorkerConfig } from '../solvers/runs/chain'

/** Seconds on a clock that all threads share. */
export function sharedNow(): number {
  return (performance.timeOrigin + performance.now()) / 1000
}

export interface WorkerData {
  readonly config: WorkerConfig
  /** By `sharedNow`. */
  readonly deadline: number
}

export type ToWorker =
  | { readonly type: 'pause' | 'stop' | 'save' }
  | { readonly type: 'resume'; readonly deadline: number }
  | { readonly type: 'found'; readonly incumbent: Incumbent | undefined; readonly bound: number }

export type FromWorker =
  | { readonly type: 'report'; readonly report: ChainReport }
  | { readonly type: 'saved'; readonly state: ChainState }
  | { readonly type: 'refusal'; readonly message: string }
