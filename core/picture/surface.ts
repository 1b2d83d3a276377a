/** The part of Canvas 2D that pictures use, which a browser and the command line both offer. */
export interface Context2D {
  fillStyle: string | object
  strokeStyle: string | object
  lineWidth: number
  lineCap: string
  lineJoin: string
  font: string
  textAlign: string
  textBaseline: string
  imageSmoothingEnabled: boolean
  save(): void
  restore(): void
  translate(left: number, top: number): void
  scale(across: number, down: number): void
  beginPath(): void
  moveTo(left: number, top: number): void
  lineTo(left: number, top: number): void
  arc(left: number, top: number, radius: number, from: number, to: number): void
  rect(left: number, top: number, width: number, height: number): void
  roundRect(left: number, top: number, width: number, height: number, radius: number): void
  fill(): void
  stroke(): void
  clip(): void
  setLineDash(lengths: number[]): void
  fillRect(left: number, top: number, width: number, height: number): void
  fillText(text: string, left: number, top: number): void
  strokeText(text: string, left: number, top: number): void
  measureText(text: string): { width: number }
  createImageData(width: number, height: number): Pixels
  putImageData(pixels: object, left: number, top: number): void
  drawImage(image: object, ...sourceThenTarget: number[]): void
}

export interface Pixels {
  readonly data: Uint8ClampedArray
}

export interface Surface {
  getContext(kind: '2d'): Context2D | null
}

export type CreateSurface<Made extends Surface = Surface> = (width: number, height: number) => Made

export function contextOf(surface: Surface): Context2D {
  const context = surface.getContext('2d')
  if (!context) throw new Error('There is not enough memory for a picture of this size.')
  return context
}

export function fontOf(size: number, weight: 400 | 600 = 400): string {
  return `${weight} ${size}px Inter, sans-serif`
}

/** The text, cut short with an ellipsis if it is wider than the room for it. */
export function fitted(context: Context2D, text: string, room: number): string {
  if (context.measureText(text).width <= room) return text
  const letters = Array.from(text).slice(0, 300)
  while (letters.length > 0 && context.measureText(`${letters.join('')}…`).width > room)
    letters.pop()
  return `${letters.join('')}…`
}
