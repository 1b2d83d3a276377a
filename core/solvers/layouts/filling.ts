import type { Field } from '../../scoring/incremental/field'
import { GainMap } from '../../scoring/incremental/gain-map'
import type { Stepper } from '../../search/run-loop'
import { keepIfBest } from '../../search/search-space'
import type { Job } from '../solver'
import { completeInHaste } from './haste'
import { nextBatch } from './sites'

/** About a second of greedy placing. */
const MOST_CELLS_SCANNED = 15_000_000

/** Adds the best building there is, one at a time. Nothing else may change the field meanwhile. */
export class Filling {
  private map: GainMap | undefined
  private lastSite = 0

  constructor(private readonly field: Field) {}

  addBest(): void {
    const batch = nextBatch(this.field)
    if (this.map?.batch === batch) this.map.refreshAround(this.lastSite)
    else {
      this.map = new GainMap(this.field, batch)
      this.map.refresh()
    }
    const site = this.map.best()
    if (site === undefined) throw new Error('No site is left for the rest of the quota.')
    this.field.add(batch, site)
    this.lastSite = site
  }
}

/** Makes the job's field whole, greedily, and then hands over to a search that needs it so. */
export function afterFilling(job: Job, search: () => Stepper): Stepper {
  const { field, tally } = job
  const kept = job.memory.keep('filling', () => ({ isDone: false }))
  let filling: Filling | undefined
  let next: Stepper | undefined
  return {
    step(allowance) {
      if (kept.isDone) return (next ??= search()).step(allowance)
      tally.activity = 'placing'
      if (field.isWhole) {
        kept.isDone = true
        filling = undefined
        tally.layouts++
        keepIfBest(job, field)
      } else if (isSlowToFill(field)) completeInHaste(field)
      else (filling ??= new Filling(field)).addBest()
      return undefined
    },
  }
}

/** Where gains are not local, each building means another scan of the whole map. */
function isSlowToFill({ isLocal, farm, count }: Field): boolean {
  return !isLocal && (farm.count - count) * farm.grid.cells > MOST_CELLS_SCANNED
}
