import { reaches } from '../../search/search-space'
import type { StopReason } from '../../search/stops'
import { newStatistics, type Statistics } from '../../search/statistics'
import { countingBound } from '../bounds/counting'
import { activeSettings } from '../settings'
import type { ChainReport, Find } from './chain'
import type { Setup } from './setup'

/** What the threads of a run have found between them. */
export class Standings {
  readonly tallies: Statistics[]
  readonly stops: (StopReason | undefined)[]
  private readonly finds: (Find | undefined)[]
  private lowestBound: number

  constructor(private readonly setup: Setup) {
    this.tallies = setup.briefs.map(newStatistics)
    this.stops = setup.briefs.map(() => undefined)
    this.finds = [...setup.briefs.map(() => undefined), setup.resumed?.best]
    this.lowestBound = setup.solver.proves ? countingBound(setup.compiled) : Infinity
  }

  hear(thread: number, { statistics, bound, find, stop }: ChainReport): void {
    this.tallies[thread] = statistics
    this.stops[thread] = stop
    this.finds[thread] = find ?? this.finds[thread]
    this.lowestBound = Math.min(this.lowestBound, bound)
  }

  /** Ties go to the first thread, not to the quickest, so that a run can be repeated. */
  get best(): Find | undefined {
    const top = Math.max(...this.finds.map((find) => find?.score ?? -Infinity))
    return this.finds.find((find) => find && reaches(find.score, top))
  }

  get bound(): number {
    const { solver, settings } = this.setup
    const sawAll =
      this.stops.every((stop) => stop === 'finished') &&
      solver.isExhaustive?.(activeSettings(settings))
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
