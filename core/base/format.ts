/** A number as players read it: grouped, with at most so many decimals. */
export function formatNumber(value: number, decimals = 0): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: decimals })
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`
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
