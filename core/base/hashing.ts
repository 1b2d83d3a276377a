/** JSON that is the same for equal values, whatever the order of their fields. */
export function stableJson(value: unknown): string {
  return JSON.stringify(value, (_, item: unknown) => {
    if (typeof item !== 'object' || item === null || Array.isArray(item)) return item
    return Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)))
  })
}

/** Adds one more number to a 32-bit hash. Saved files hold its results, so it must never change. */
export function mixed(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1)
  return (product ^ (product >>> 15)) + 1
}

export function hashOf(text: string): number {
  let hash = 0
  for (let index = 0; index < text.length; index++) hash = mixed(hash, text.charCodeAt(index))
  return hash
}
