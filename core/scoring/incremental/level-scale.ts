/** The levels of all curves together that are still cheap to work out and quick to look up. */
const MOST_LEVELS = 2 ** 16
/** Where water has to be rounded, the strongest watering takes at least this many levels. */
const LEAST_RESOLUTION = 16

/** One class of building, as a tile sees it. */
export interface WaterSource {
  /** The water of one watering: 1, or its boost. */
  readonly strength: number
  readonly mostWaterings: number
}

/** How the water that a tile has from the quota is counted in levels of its curve. */
export interface LevelScale {
  readonly levels: number
  /** For each source, the levels that one watering adds. */
  readonly steps: readonly number[]
  /** The strength of one unit of water. */
  readonly unit: number
  waterAt(level: number): number
  /** The share by which water may have been rounded up; 0 if the scale is exact. */
  readonly overestimate: number
}

/** The smaller of the two exact scales, unless both are too large. */
export function levelScaleOf(sources: readonly WaterSource[], curveCount: number): LevelScale {
  const strengths = sources.map(({ strength }) => strength)
  const [exact] = [inUnits(sources, strengths.reduce(commonMeasure, 0) || 1), byCounts(sources)]
    .filter(({ overestimate }) => overestimate === 0)
    .sort((a, b) => a.levels - b.levels)
  const waterings = sources.reduce((sum, { mostWaterings }) => sum + mostWaterings, 1)
  const resolution = Math.max(Math.floor(MOST_LEVELS / curveCount / waterings), LEAST_RESOLUTION)
  if (exact.levels <= resolution * waterings) return exact
  return inUnits(sources, Math.max(...strengths) / resolution || 1)
}

/** A level is a unit of water. Rounding each watering up to whole units keeps every bound true. */
function inUnits(sources: readonly WaterSource[], unit: number): LevelScale {
  const steps = sources.map(({ strength }) => Math.max(Math.ceil(strength / unit - 1e-9), 1))
  const excess = Math.max(
    0,
    ...sources.map(({ strength }, at) => (steps[at] * unit) / strength - 1),
  )
  return {
    levels: sources.reduce((sum, { mostWaterings }, at) => sum + mostWaterings * steps[at], 1),
    steps,
    unit,
    waterAt: (level) => level,
    overestimate: excess > 1e-9 ? excess : 0,
  }
}

/** A level is a number with one digit for each source's waterings, so it suits any strengths. */
function byCounts(sources: readonly WaterSource[]): LevelScale {
  const bases = sources.map(({ mostWaterings }) => mostWaterings + 1)
  const product = (factors: number[]): number => factors.reduce((a, b) => a * b, 1)
  const steps = bases.map((_, at) => product(bases.slice(0, at)))
  const unit = Math.max(0, ...sources.map(({ strength }) => strength)) || 1
  const waterAt = (level: number): number =>
    sources.reduce(
      (sum, { strength }, at) =>
        sum + (Math.floor(level / steps[at]) % bases[at]) * (strength / unit),
      0,
    )
  return { levels: product(bases), steps, unit, waterAt, overestimate: 0 }
}

/** The largest amount of which both are multiples, by Euclid's algorithm. */
function commonMeasure(a: number, b: number): number {
  let [larger, smaller] = [a, b]
  while (smaller > 1e-9 * (a + b)) {
    ;[larger, smaller] = [smaller, Math.abs(larger - Math.round(larger / smaller) * smaller)]
  }
  return larger
}
