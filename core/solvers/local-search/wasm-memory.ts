const PAGE_BYTES = 65_536

type NumberArray = Uint8Array | Int32Array | Float64Array
type ViewConstructor = new (buffer: ArrayBuffer, address: number, length: number) => NumberArray

export interface SharedArrays<Arrays> {
  readonly memory: WebAssembly.Memory
  /** That of `levels` is `levelsAddress`. */
  readonly addresses: Record<string, number>
  /** The copies, as JavaScript sees them. */
  readonly views: Arrays
}

/** Copies arrays end to end into a new WebAssembly memory, which never grows. */
export function inOneMemory<Arrays extends Record<string, NumberArray>>(
  arrays: Arrays,
): SharedArrays<Arrays> {
  const addresses: Record<string, number> = {}
  let end = 0
  for (const [name, { byteLength }] of Object.entries(arrays)) {
    addresses[`${name}Address`] = end
    end += 8 * Math.ceil(byteLength / 8)
  }
  const memory = new WebAssembly.Memory({ initial: Math.ceil(end / PAGE_BYTES) })
  const views = Object.entries(arrays).map(([name, array]) => {
    const View = array.constructor as ViewConstructor
    const view = new View(memory.buffer, addresses[`${name}Address`], array.length)
    view.set(array)
    return [name, view]
  })
  return { memory, addresses, views: Object.fromEntries(views) as Arrays }
}
