import { ramp } from '../base/interpolation'
import { lightSchedules } from './buildings'
import {
  DAYS_PER_YEAR,
  outdoorTemperatures,
  skyGlow,
  WEATHER_DEVIATION,
  type Climate,
} from './climate'
import type { Crop } from './defs'

/** From the least light to the most. A `daylight` lamp is on while plants are awake. */
export const lampLights = ['none', ...lightSchedules] as const
export type LampLight = (typeof lampLights)[number]

/** A crop, and the light and warmth that reach it. */
export interface Exposure {
  readonly crop: Crop
  /** It gets no sun, and is kept warm. */
  readonly indoors: boolean
  readonly lamp: LampLight
}

/** The mean of light × warmth over one day. */
export interface GrowingDay {
  /** With the resting hours counted as 0: this scales the plant's own growth. */
  readonly awake: number
  /** This scales what a sprinkler gives, since it works on while the plant rests. */
  readonly allDay: number
}

const WAKING_TIME = 0.25
const RESTING_TIME = 0.8
const WAKING_SHARE = 0.55
/** Waking and resting both fall on the edge of a step. */
const STEPS_PER_DAY = 120

/** A normal distribution, in steps of half a deviation. */
const weathers = Array.from({ length: 17 }, (_, step) => {
  const deviations = step / 2 - 4
  return { offset: deviations * WEATHER_DEVIATION, weight: Math.exp(-(deviations ** 2) / 2) }
})
const totalWeight = weathers.reduce((sum, { weight }) => sum + weight, 0)

const MOST_CACHED_YEARS = 256
const cachedYears = new Map<string, readonly GrowingDay[]>()

/** Each day of the year, or a single one where all are alike. */
export function growingYearOf(exposure: Exposure, climate?: Climate): readonly GrowingDay[] {
  const { crop, indoors, lamp } = exposure
  if (crop.diesToLight && (!indoors || lamp !== 'none')) return [{ awake: 0, allDay: 0 }]
  if (!climate || indoors) return [steadyDay(exposure)]
  const key = [
    [climate.latitude, climate.temperature, lamp, crop.growMinGlow, crop.growOptimalGlow],
    [crop.minGrowthTemperature, crop.minOptimalGrowthTemperature],
    [crop.maxOptimalGrowthTemperature, crop.maxGrowthTemperature],
  ].join()
  const cached = cachedYears.get(key)
  if (cached) return cached
  if (cachedYears.size >= MOST_CACHED_YEARS) cachedYears.clear()
  const sky = skyOf(climate)
  const year = Array.from({ length: DAYS_PER_YEAR }, (_, day) => outdoorDay(exposure, sky, day))
  cachedYears.set(key, year)
  return year
}

/** Whether the crop has all the light that it wants at midnight, from a lamp or from the dark. */
export function isLitAllDay({ crop, lamp }: Exposure): boolean {
  return lamp === 'constant' || lightFactor(crop, 0) === 1
}

/** Always warm, and with a sun that shines just as a sun lamp does. */
function steadyDay(exposure: Exposure): GrowingDay {
  if (isLitAllDay(exposure)) return { awake: WAKING_SHARE, allDay: 1 }
  const share = exposure.indoors && exposure.lamp === 'none' ? 0 : WAKING_SHARE
  return { awake: share, allDay: share }
}

/** For each step of each day of a year. */
interface Sky {
  readonly climate: Climate
  readonly glows: Float64Array
  readonly temperatures: Float64Array
}

/** All the crops of a map grow under the same. */
let lastSky: Sky | undefined

function skyOf(climate: Climate): Sky {
  const { latitude, temperature } = lastSky?.climate ?? {}
  if (lastSky && latitude === climate.latitude && temperature === climate.temperature)
    return lastSky
  const glows = new Float64Array(DAYS_PER_YEAR * STEPS_PER_DAY)
  const temperatures = glows.slice()
  const temperatureAt = outdoorTemperatures(climate)
  for (let day = 0, at = 0; day < DAYS_PER_YEAR; day++) {
    for (let step = 0; step < STEPS_PER_DAY; step++, at++) {
      // The afternoon's sun mirrors the morning's.
      const mirrored = at + STEPS_PER_DAY - 1 - 2 * step
      glows[at] = mirrored < at ? glows[mirrored] : skyGlow(climate, day, timeOf(step))
      temperatures[at] = temperatureAt(day, timeOf(step))
    }
  }
  return (lastSky = { climate: { ...climate }, glows, temperatures })
}

function timeOf(step: number): number {
  return (step + 0.5) / STEPS_PER_DAY
}

function outdoorDay({ crop, lamp }: Exposure, sky: Sky, day: number): GrowingDay {
  let awake = 0
  let allDay = 0
  for (let step = 0; step < STEPS_PER_DAY; step++) {
    const time = timeOf(step)
    const at = day * STEPS_PER_DAY + step
    const isAwake = time > WAKING_TIME && time < RESTING_TIME
    const isLampOn = lamp === 'constant' || (lamp === 'daylight' && isAwake)
    const light = lightFactor(crop, isLampOn ? 1 : sky.glows[at])
    if (light === 0) continue
    const rate = light * meanWarmthFactor(crop, sky.temperatures[at])
    allDay += rate
    if (isAwake) awake += rate
  }
  return { awake: awake / STEPS_PER_DAY, allDay: allDay / STEPS_PER_DAY }
}

function lightFactor(crop: Crop, glow: number): number {
  return ramp(glow, crop.growMinGlow, crop.growOptimalGlow)
}

/** Over all weathers. */
function meanWarmthFactor(crop: Crop, usual: number): number {
  let sum = 0
  for (let at = 0; at < weathers.length; at++) {
    sum += weathers[at].weight * warmthFactor(crop, usual + weathers[at].offset)
  }
  return sum / totalWeight
}

function warmthFactor(crop: Crop, celsius: number): number {
  return Math.min(
    ramp(celsius, crop.minGrowthTemperature, crop.minOptimalGrowthTemperature),
    1 - ramp(celsius, crop.maxOptimalGrowthTemperature, crop.maxGrowthTemperature),
  )
}
