import { Command, InvalidArgumentError, Option } from 'commander'
import type { Area, Point } from '../base/geometry'
import { InputError } from '../base/input-error'
import { rowOf } from '../base/lookup'
import type { Crop } from '../game/defs'
import type { GameData } from '../game/game-data'
import type { QuotaLine } from '../model/goal'

// The parsers judge only the form of a value, which is a matter of usage. Its range is the model's to judge.

export function parseNumber(text: string): number {
  const isNumber = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim())
  if (isNumber && Number.isFinite(Number(text))) return Number(text)
  throw new InvalidArgumentError('It must be a number.')
}

export function numberOption(flags: string, help: string): Option {
  return new Option(flags, help).argParser(parseNumber)
}

function wholeNumbersIn(text: string, count: number, form: string): number[] {
  const parts = text.split(',')
  if (parts.length === count && parts.every((part) => /^\s*-?\d+\s*$/.test(part))) {
    return parts.map(Number)
  }
  throw new InvalidArgumentError(`It must be ${form}.`)
}

export function parsePoints(text: string, earlier: readonly Point[] = []): Point[] {
  const [x, y] = wholeNumbersIn(text, 2, 'X,Y, such as 12,30')
  return [...earlier, { x, y }]
}

export function parseArea(text: string): 'farm' | 'map' | Area {
  if (text === 'farm' || text === 'map') return text
  const [x, y, width, height] = wholeNumbersIn(text, 4, 'farm, map or X,Y,WIDTH,HEIGHT')
  return { x, y, width, height }
}

export function parseBounds(text: string): 'fields' | 'map' | Area {
  if (text === 'fields' || text === 'map') return text
  const [x, y, width, height] = wholeNumbersIn(text, 4, 'fields, map or X,Y,WIDTH,HEIGHT')
  if (width > 0 && height > 0) return { x, y, width, height }
  throw new InvalidArgumentError('Its width and height must be 1 or more.')
}

export function parseNames(text: string, earlier: readonly string[] = []): string[] {
  const names = text.split(',').map((name) => name.trim())
  if (names.includes('')) throw new InvalidArgumentError('It must be like sun-lamp,sprinkler-2.')
  return [...new Set([...earlier, ...names])]
}

export function parseQuota(text: string): QuotaLine[] {
  const quota = text.split(',').map((line) => {
    const parts = /^\s*(.+?)\s*=\s*(-?\d+)\s*$/.exec(line)
    if (!parts) throw new InvalidArgumentError('It must be like sprinkler-1=3,sprinkler-2=2.')
    return { building: parts[1], count: Number(parts[2]) }
  })
  if (new Set(quota.map(({ building }) => building)).size === quota.length) return quota
  throw new InvalidArgumentError('Name each building once.')
}

/** A value out of range is bad input and not bad usage, so no parser calls this. */
export function checkRange(
  name: string,
  value: number | undefined,
  { least, most }: { least: number; most: number },
  unit: string,
): void {
  if (value === undefined || (value >= least && value <= most)) return
  throw new InputError(`The ${name} must be from ${least} to ${most}${unit}, not ${value}.`)
}

export function commandWith(name: string, options: readonly Option[]): Command {
  return options.reduce((command, option) => command.addOption(option), new Command(name))
}

/** By id, or as a player would type it: `Plant_Potato`, `potato` or `potatoes`. */
export function cropNamed({ crops }: GameData, name: string): Crop {
  const typed = [name, `plant_${name}`].map((one) => one.toLowerCase())
  const isNamed = ({ id, label }: Crop): boolean =>
    typed.includes(id.toLowerCase()) || typed.includes(label.toLowerCase())
  return crops.find(isNamed) ?? rowOf(crops, name, 'crop')
}
