import { formatNumber, plural } from '../base/format'
import { InputError } from '../base/input-error'
import type { CompiledProblem } from '../scoring/incremental/compiled-problem'
import type { Stepper } from '../search/run-loop'
import { keepIfBest } from '../search/search-space'
import { fitInStep, type Job } from './common/job'
import { reachSize } from './common/scales'
import { Combinations } from './construction/combinations'
import { afterConstruction } from './construction/greedy'
import type { Solver } from './solver'
import type { EnumerationState } from './solver-state'

/** Some minutes on a few cores. */
const MOST_LAYOUTS = 1e9

/** Exhaustive search, in the dictionary order of Knuth, "Generating all combinations", 2005. */
export const grid: Solver = {
  id: 'grid',
  label: 'Grid',
  help: 'Tries every layout on a lattice of tiles. Only for a few buildings.',
  seconds: () => Infinity,
  isExhaustive: ({ stride }) => stride === 1,
  stepper(job, state) {
    const { compiled, evaluator } = job
    const enumeration = (state.enumeration ??= {})
    if (compiled.form !== 'cover') {
      return enumerating(job, enumeration, [compiled.classes.map(({ count }) => count)])
    }
    // A greedy cover comes first, and then every layout with fewer buildings. The threads must all
    // split the same total, so it never depends on what another of them has found.
    return afterConstruction(job, state, () => {
      const length = (enumeration.coverSize ??= evaluator.count)
      return enumerating(
        job,
        enumeration,
        Array.from({ length }, (_, count) => [count]),
      )
    })
  },
}

/** The finest stride that gives no more than so many layouts, or else the last with enough room. */
export function strideWithin(compiled: CompiledProblem, layouts: number): number {
  const sizes = compiled.classes.map(({ count }) => count)
  for (let stride = 1; ; stride++) {
    const lattice = latticeOf(compiled, stride)
    if (lattice.length < compiled.count) return Math.max(stride - 1, 1)
    const logCount =
      compiled.form === 'cover'
        ? lattice.length * Math.LN2
        : new Combinations(lattice, sizes).logCount
    if (logCount <= Math.log(Math.min(layouts, MOST_LAYOUTS))) return stride
  }
}

function latticeOf({ raster, open }: CompiledProblem, stride: number): number[] {
  const lattice: number[] = []
  for (let y = 0; y < raster.height; y += stride) {
    for (let x = 0; x < raster.width; x += stride) {
      if (open[raster.cellAt(x, y)]) lattice.push(raster.cellAt(x, y))
    }
  }
  return lattice
}

function enumerating(job: Job, state: EnumerationState, quotas: readonly number[][]): Stepper {
  const { compiled, evaluator, statistics, thread, threads } = job
  const { stride } = job.settings
  const lattice = latticeOf(compiled, stride)
  if (compiled.form !== 'cover' && lattice.length < compiled.count) {
    const room = `${plural(lattice.length, 'free tile')} for ${plural(compiled.count, 'building')}`
    throw new InputError(`A stride of ${stride} leaves only ${room}. Use a smaller one.`)
  }
  const series = quotas.map((sizes) => new Combinations(lattice, sizes))
  const counts = countsOf(series)
  const total = counts.reduce((sum, count) => sum + count, 0)
  const [first, end] = [thread, thread + 1].map((part) => Math.floor((total * part) / threads))
  let next = state.rank ?? first
  const classes = series.map(({ sizes }) =>
    sizes.flatMap((size, classIndex) => Array<number>(size).fill(classIndex)),
  )
  statistics.planned = statistics.layouts + end - next
  statistics.activity = `trying ${plural(total, 'layout')}`
  return {
    step({ steps }) {
      const last = Math.min(
        end,
        next + Math.min(steps, fitInStep(3 * reachSize(compiled) + evaluator.count)),
      )
      for (; next < last; next++) {
        let [part, rank] = [0, next]
        while (rank >= counts[part]) rank -= counts[part++]
        evaluator.assign({ sites: series[part].at(rank), classes: classes[part] })
        statistics.layouts++
        if (evaluator.isComplete) keepIfBest(job, evaluator)
      }
      statistics.current = evaluator.score
      state.rank = next
      return next === end ? 'finished' : undefined
    },
  }
}

function countsOf(series: readonly Combinations[]): number[] {
  const digits = series.reduce((most, { logCount }) => Math.max(most, logCount / Math.LN10), 0)
  const counts = digits < 12 ? series.map(({ count }) => count) : [Infinity]
  const total = counts.reduce((sum, count) => sum + count, 0)
  if (total <= MOST_LAYOUTS) return counts
  const size = total < Infinity ? formatNumber(total) : `about 10^${Math.round(digits)}`
  throw new InputError(
    `A grid search would try ${size} layouts, but the limit is ${formatNumber(MOST_LAYOUTS)}. ` +
      'Use a larger stride, fewer buildings or another solver.',
  )
}
