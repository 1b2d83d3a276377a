import type { Option } from 'commander'
import { formatNumber } from '../base/format'
import { climateLimits, usualLatitudeFor, usualTemperatureAt } from '../game/climate'
import { DEFAULT_SKILL, MOST_SKILL } from '../game/growth'
import { withSkill, type Conditions } from '../model/conditions'
import type { Project } from '../model/project'
import { checkRange, numberOption } from './options'

export interface ClimateFlags {
  readonly latitude?: number
  readonly temperature?: number
  readonly skill?: number
}

interface Flagged {
  readonly project: Project
  readonly notes: readonly string[]
}

export function climateOptions(): Option[] {
  return [
    numberOption('--latitude <degrees>', "north of the equator, in place of the input's own"),
    numberOption('--temperature <celsius>', "the year's mean, in place of the input's own"),
    numberOption('--skill <level>', `the growers' level in Plants (default: ${DEFAULT_SKILL})`),
  ]
}

export function withClimateFlags(project: Project, flags: ClimateFlags): Flagged {
  checkRange('latitude', flags.latitude, climateLimits.latitude, ' degrees')
  checkRange('mean temperature', flags.temperature, climateLimits.temperature, ' °C')
  checkRange('skill', flags.skill, { least: 0, most: MOST_SKILL }, '')
  const own = project.conditions
  const conditions = flags.skill === undefined ? own : withSkill(own, flags.skill)
  const { climate, note } = climateFrom({ ...own.climate, ...flags }, own.climate?.longitude)
  return {
    project: { ...project, conditions: climate ? { ...conditions, climate } : conditions },
    notes: note ? [note] : [],
  }
}

export function climateJson(climate: Conditions['climate']): object | null {
  if (!climate) return null
  const { latitude, longitude = null, temperature } = climate
  return { latitude, longitude, temperature }
}

/** Where only one figure is known, the other is the game's usual one for it. */
function climateFrom(
  { latitude, temperature }: ClimateFlags,
  longitude: number | undefined,
): Pick<Conditions, 'climate'> & { note?: string } {
  if (latitude !== undefined && temperature !== undefined) {
    return { climate: { latitude, ...(longitude !== undefined && { longitude }), temperature } }
  }
  if (latitude !== undefined) {
    const usual = usualTemperatureAt(latitude)
    return {
      climate: { latitude, temperature: usual },
      note: `The mean temperature is taken as ${formatNumber(usual, 1)} °C, as is usual at that latitude. Set it with --temperature.`,
    }
  }
  if (temperature === undefined) return {}
  const usual = usualLatitudeFor(temperature)
  return {
    climate: { latitude: usual, temperature },
    note: `The latitude is taken as ${formatNumber(usual, 1)}° north, where that temperature is usual. Set it with --latitude.`,
  }
}
