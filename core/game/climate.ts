import { interpolated, ramp } from '../base/interpolation'

export const TICKS_PER_DAY = 60_000
export const DAYS_PER_YEAR = 60

/** Where on the planet a farm lies. Without one, every day is like every other. */
export interface Climate {
  /** In degrees, north positive. */
  readonly latitude: number
  /** In degrees, east positive. Only a save gives it, and it changes no score. */
  readonly longitude?: number
  /** The year's mean, in °C. */
  readonly temperature: number
}

export const climateLimits = {
  latitude: { least: -90, most: 90 },
  temperature: { least: -273, most: 1000 },
} as const

const TURN = 2 * Math.PI
const DEGREE = TURN / 360

/** The light under an open sky, from 0 to 1. `time` is the share of the local day gone by. */
export function skyGlow({ latitude }: Climate, day: number, time: number): number {
  // Only in the far north does the game give a polar night and a midnight sun.
  const polar = ramp(latitude, 70, 75)
  const tilt = -(0.2 + 1.3 * polar) * Math.cos((TURN * day) / DAYS_PER_YEAR)
  const height =
    Math.cos(latitude * DEGREE) * Math.cos(TURN * (time - 0.5)) + tilt * Math.sin(latitude * DEGREE)
  const zenithAngle = Math.acos(Math.max(-1, Math.min(height / Math.sqrt(1 + tilt * tilt), 1)))
  // The game lifts the sun towards the zenith, and more so near the equator.
  const lift = 19 * (1 - 0.95 * polar) + 17 * (1 - ramp(Math.abs(latitude), 0, 60))
  return ramp(Math.cos(Math.max(0, zenithAngle - lift * DEGREE)), 0, 0.7)
}

/** Half the gap between summer and winter in °C, by the distance from the equator's plane. */
const SEASONAL_SWINGS = [
  [0, 3],
  [0.1, 4],
  [1, 28],
]
/** Half the gap between afternoon and night, in °C. */
const DAILY_SWING = 7
/** The share of the day at which it is coldest. */
const COLDEST_TIME = 0.18
/** The share of the year at which the north is coldest. */
const MIDWINTER = 10 / 12

/** The standard deviation of the weather about the usual temperature, in °C. */
export const WEATHER_DEVIATION = 2.5

/** In °C before the weather, by the day and the share of it gone by. */
export function outdoorTemperatures({
  latitude,
  temperature,
}: Climate): (day: number, time: number) => number {
  const swing = interpolated(SEASONAL_SWINGS, Math.abs(Math.sin(latitude * DEGREE)))
  return (day, time) => {
    const winter = Math.cos(TURN * ((day + time) / DAYS_PER_YEAR - MIDWINTER))
    const season = (latitude < 0 ? swing : -swing) * winter
    return temperature + season - DAILY_SWING * Math.cos(TURN * (time - COLDEST_TIME))
  }
}

/** The usual temperature in the coldest hour of a day, in °C. */
export function coldestNight(climate: Climate, day: number): number {
  return outdoorTemperatures(climate)(day, COLDEST_TIME)
}

/** The mean temperature that the game starts from at each latitude, before height and chance. */
const USUAL_TEMPERATURES = [
  [0, 30],
  [9, 29],
  [45, 7],
  [90, -37],
]

export function usualTemperatureAt(latitude: number): number {
  return toTenths(interpolated(USUAL_TEMPERATURES, Math.abs(latitude)))
}

/** In the north. */
export function usualLatitudeFor(temperature: number): number {
  const byTemperature = USUAL_TEMPERATURES.map(([latitude, usual]) => [usual, latitude]).reverse()
  return toTenths(interpolated(byTemperature, temperature))
}

function toTenths(value: number): number {
  return Math.round(10 * value) / 10
}
