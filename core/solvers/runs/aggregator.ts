import { reaches } from '../../search/search-space'
import { newStatistics, type Statistics } from '../../search/statistics'
import type { StopReason } from '../../search/stops'
import type { Incumbent } from '../common/problem-kind'
import type { ChainReport } from './chain'
import type { Setup } from './setup'

/** What the threads of a run have found between them. */
export class RunAggregator {
  /** By thread. */
  readonly statistics: Statistics[]
  readonly stops: (StopReason | undefined)[]
  private readonly incumbents: (Incumbent | undefined)[]
  private lowestBound: number

  constructor(private readonly setup: Setup) {
    this.statistics = setup.workers.map(newStatistics)
    this.stops = setup.workers.map(() => undefined)
    this.incumbents = [...setup.workers.map(() => undefined), setup.resumed?.best]
    this.lowestBound = setup.traits.bound
  }

  merge(thread: number, { statistics, bound, incumbent, stop }: ChainReport): void {
    this.statistics[thread] = statistics
    this.stops[thread] = stop
    this.incumbents[thread] = incumbent ?? this.incumbents[thread]
    this.lowestBound = Math.min(this.lowestBound, bound)
  }

  /** Ties go to the first thread, not to the quickest, so that a run can be repeated. */
  get best(): Incumbent | undefined {
    const top = Math.max(...this.incumbents.map((one) => one?.score ?? -Infinity))
    return this.incumbents.find((one) => one && reaches(one.score, top))
  }

  get bound(): number {
    const sawAll = this.setup.traits.isExhaustive && this.stops.every((stop) => stop === 'finished')
    return sawAll && this.best ? this.best.score : this.lowestBound
  }

  /** Why the whole run is over, if it is. */
  get stop(): StopReason | undefined {
    const { stops, best } = this
    const allStopped = !stops.includes(undefined)
    if (stops[0] === 'optimal') return 'optimal'
    if (this.setup.isRepeatable && !allStopped) return undefined
    if (best && reaches(best.score, this.bound)) return 'optimal'
    if (stops.includes('target')) return 'target'
    if (!allStopped) return undefined
    return stops.find((stop) => stop !== 'finished') ?? 'finished'
  }
}
