import type { Size } from '#core/base/geometry'
import { InputError } from '#core/base/input-error'
import { contextOf, type Context2D } from '#core/picture/surface'

export function createCanvas(width: number, height: number): HTMLCanvasElement {
  return Object.assign(document.createElement('canvas'), { width, height })
}

/** Empties a canvas on the page, and gives a context that is sharp at the screen's pixel density. */
export function freshContext(canvas: HTMLCanvasElement, size: Size, density: number): Context2D {
  const [width, height] = [Math.round(size.width * density), Math.round(size.height * density)]
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height })
  canvas.getContext('2d')?.reset()
  const context = contextOf(canvas)
  context.scale(density, density)
  return context
}

export async function pngOf(canvas: HTMLCanvasElement): Promise<Blob> {
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/png'))
  if (!blob) throw new InputError('There is not enough memory for a picture of this size.')
  return blob
}
