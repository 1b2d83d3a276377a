import { coldestNight, DAYS_PER_YEAR } from './climate'
import { cropCycleOf, growthByDay, type GrowingConditions, type Plot } from './growth'

/**
 * Each plant dies somewhere from 10 to 18 °C below its least growing temperature. A night that is
 * usually this far below will, with the weather, take much of a field.
 */
const KILLING_COLD = 10

/** Counting stops here, for a crop that was typed in to ripen at once. */
const MOST_HARVESTS = 9999

/** The days from one killing frost to the next. It may run on into the next year. */
export interface Season {
  readonly firstDay: number
  readonly days: number
}

/** How one tile's crop fares, plant by plant. A time is infinite where it never ripens. */
export interface Ripening {
  /** From sowing, at the best time of the year. */
  readonly days: number
  /** If the date is known. */
  readonly daysFromToday?: number
  /** Absent where no frost kills it. */
  readonly harvestsBetweenFrosts?: number
}

/** Absent where the crop outlives the winter, or there is none. */
export function seasonOf(
  { crop, indoors }: Plot,
  { climate }: GrowingConditions,
): Season | undefined {
  if (!climate || indoors || !crop.dieIfLeafless) return undefined
  const isMild = Array.from(
    { length: DAYS_PER_YEAR },
    (_, day) => coldestNight(climate, day) > crop.minGrowthTemperature - KILLING_COLD,
  )
  if (isMild.every(Boolean)) return undefined
  const firstDay = isMild.findIndex((mild, day) => mild && !isMild.at(day - 1))
  return { firstDay: Math.max(firstDay, 0), days: isMild.filter(Boolean).length }
}

export function ripeningOf(
  plot: Plot,
  boost: number,
  conditions: GrowingConditions & { readonly today?: number },
): Ripening {
  const growth = growthByDay(plot, boost, conditions)
  const { start, turnaroundDays, mostPerDay } = cropCycleOf(plot, conditions)
  const season = seasonOf(plot, conditions)
  // A plant that regrows has to grow whole the first time.
  const sownAt = plot.crop.harvestAfterGrowth > 0 ? 0 : start

  const daysFrom = (time: number, grown: number): number => {
    const days = daysToGrow(growth, time, 1 - grown)
    if (!season) return days
    const intoSeason = (time - season.firstDay + DAYS_PER_YEAR) % DAYS_PER_YEAR
    return intoSeason + days <= season.days ? days : Infinity
  }
  const harvestsIn = ({ firstDay, days }: Season): number => {
    let harvests = 0
    for (let time = firstDay; time < firstDay + days && harvests < MOST_HARVESTS; harvests++) {
      const toRipen = daysFrom(time, harvests === 0 ? sownAt : start)
      if (toRipen === Infinity) break
      time += Math.max(toRipen + turnaroundDays, 1 / mostPerDay)
    }
    return harvests
  }
  return {
    days: Math.min(...growth.map((_, day) => daysFrom(day, sownAt))),
    daysFromToday: conditions.today === undefined ? undefined : daysFrom(conditions.today, sownAt),
    harvestsBetweenFrosts: season && harvestsIn(season),
  }
}

/** `growth` is that of each day, and repeats. `time` is in days from the start of the year. */
function daysToGrow(growth: readonly number[], time: number, wanted: number): number {
  const perYear = growth.reduce((sum, day) => sum + day)
  if (perYear === 0) return Infinity
  const wholeYears = Math.max(Math.ceil(wanted / perYear) - 2, 0)
  // Rounding could otherwise leave nothing, or ages, to grow where the whole years are very many.
  let left = Math.min(Math.max(wanted - wholeYears * perYear, Number.MIN_VALUE), 2 * perYear)
  for (let now = time; ; now = Math.floor(now) + 1) {
    const rate = growth[Math.floor(now) % growth.length]
    const byMidnight = rate * (Math.floor(now) + 1 - now)
    if (byMidnight >= left) return wholeYears * growth.length + now - time + left / rate
    left -= byMidnight
  }
}
