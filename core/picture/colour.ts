export type Rgb = readonly [red: number, green: number, blue: number]

/** Reads `#rrggbb` and `rgb(r, g, b)`, the two forms that d3's scales give. */
export function rgbOf(colour: string): Rgb {
  const [red, green, blue] = colour.startsWith('#')
    ? [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16))
    : (colour.match(/\d+/g) ?? []).map(Number)
  return [red, green, blue]
}

export function blend(from: string, to: string, share: number): string {
  const [start, end] = [rgbOf(from), rgbOf(to)]
  const parts = start.map((part, at) => Math.round(part + (end[at] - part) * share))
  return `rgb(${parts.join(', ')})`
}

/** One pixel of image data, on the little-endian machines that Furrow runs on. */
export function pixelOf([red, green, blue]: Rgb): number {
  return ((255 << 24) | (blue << 16) | (green << 8) | red) >>> 0
}

/** Black or white, whichever reads better on the colour. */
export function inkOn(colour: string): string {
  const [red, green, blue] = rgbOf(colour)
  return 0.299 * red + 0.587 * green + 0.114 * blue > 135 ? '#14202a' : '#ffffff'
}
