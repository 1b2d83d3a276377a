import type { Memories } from '../search/memory'
import type { Brief, ChainReport, Find } from '../solvers/runs/chain'

/** Seconds on a clock that all threads share. */
export function sharedNow(): number {
  return (performance.timeOrigin + performance.now()) / 1000
}

export interface WorkerData {
  readonly brief: Brief
  /** By `sharedNow`. */
  readonly deadline: number
}

export type ToWorker =
  | { readonly type: 'pause' | 'stop' | 'save' }
  | { readonly type: 'resume'; readonly deadline: number }
  | { readonly type: 'news'; readonly find: Find | undefined; readonly bound: number }

export type FromWorker =
  | { readonly type: 'report'; readonly report: ChainReport }
  | { readonly type: 'saved'; readonly memories: Memories }
  | { readonly type: 'refusal'; readonly message: string }
