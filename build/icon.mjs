import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createCanvas, loadImage } from '@napi-rs/canvas'
import { root } from './folders.mjs'

/**
 * The icon as a PNG, drawn afresh at each size so that small ones stay sharp.
 * @param {number} size
 */
export async function drawIcon(size) {
  const drawing = readFileSync(join(root, 'build', 'icon.svg'), 'utf8')
  const sized = drawing.replace('<svg ', `<svg width="${size}" height="${size}" `)
  const canvas = createCanvas(size, size)
  canvas.getContext('2d').drawImage(await loadImage(Buffer.from(sized)), 0, 0)
  return canvas.encode('png')
}
