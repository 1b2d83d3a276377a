// The one way that Furrow writes numbers for people to read. Files and JSON keep plain numbers.
import type { Size } from './geometry'

const LOCALE = 'en-US'

// Making a formatter takes far longer than using one, and a heatmap writes a number on each tile.
const formatters = new Map<string, Intl.NumberFormat>()
const pluralRules = new Intl.PluralRules(LOCALE, { maximumFractionDigits: 0 })
const listFormat = new Intl.ListFormat('en-GB')

function formatted(value: number, options: Intl.NumberFormatOptions): string {
  const key = JSON.stringify(options)
  const formatter = formatters.get(key) ?? new Intl.NumberFormat(LOCALE, options)
  formatters.set(key, formatter)
  // What rounds to nothing has no sign.
  return formatter.format(value).replace(/^-(?=[0.%]+$)/, '')
}

/** Grouped, with at most so many decimals: 1,234.5. */
export function formatNumber(value: number, decimals = 0): string {
  return formatted(value, { maximumFractionDigits: decimals })
}

/** Grouped, with exactly so many decimals, so that a column lines up: 1,234.50. */
export function formatFixed(value: number, decimals: number): string {
  return formatted(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals })
}

/** For a count whose last digits do not matter: 1.2M. */
export function formatCompact(value: number): string {
  return formatted(value, { notation: 'compact', maximumFractionDigits: 1 })
}

/** A share of 0.125 is 13%, or 12.5% with one decimal. */
export function formatPercent(share: number, decimals = 0): string {
  return formatted(share, { style: 'percent', maximumFractionDigits: decimals })
}

/** In percent, as the game shows it. */
export function formatFertility(fertility: number): string {
  return `${formatPercent(fertility)} fertile`
}

export function formatSize({ width, height }: Size): string {
  return `${formatNumber(width)} × ${formatNumber(height)}`
}

/** "rice, corn and hops" */
export function formatList(items: Iterable<string>): string {
  return listFormat.format(items)
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${pluralRules.select(count) === 'one' ? one : many}`
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}

/** A change, with its sign unless it is too small to show. */
export function signed(change: number, format: (size: number) => string): string {
  const size = format(Math.abs(change))
  if (size === format(0)) return size
  return `${change > 0 ? '+' : '−'}${size}`
}
