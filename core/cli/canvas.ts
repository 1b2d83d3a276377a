import cyrillic400 from '@fontsource/inter/files/inter-cyrillic-400-normal.woff2?inline'
import cyrillic600 from '@fontsource/inter/files/inter-cyrillic-600-normal.woff2?inline'
import greek400 from '@fontsource/inter/files/inter-greek-400-normal.woff2?inline'
import greek600 from '@fontsource/inter/files/inter-greek-600-normal.woff2?inline'
import latin400 from '@fontsource/inter/files/inter-latin-400-normal.woff2?inline'
import latin600 from '@fontsource/inter/files/inter-latin-600-normal.woff2?inline'
import extended400 from '@fontsource/inter/files/inter-latin-ext-400-normal.woff2?inline'
import extended600 from '@fontsource/inter/files/inter-latin-ext-600-normal.woff2?inline'
import type { Canvas } from '@napi-rs/canvas'
import { fontOf, type CreateSurface } from '../picture/surface'

/** Carried in the bundle, since a server may have no fonts at all. */
const fontsByWeight = {
  400: [cyrillic400, greek400, extended400, latin400],
  600: [cyrillic600, greek600, extended600, latin600],
}

const NONCHARACTER = '\u{10ffff}'

let loaded: Promise<CreateSurface<Canvas>> | undefined

/** The canvas is a large native library, so only a command that draws loads it. */
export function loadCanvas(): Promise<CreateSurface<Canvas>> {
  loaded ??= import('@napi-rs/canvas').then(({ createCanvas, GlobalFonts }) => {
    for (const [weight, dataUrls] of Object.entries(fontsByWeight)) {
      for (const dataUrl of dataUrls) {
        const font = Buffer.from(dataUrl.slice(dataUrl.indexOf(',') + 1), 'base64')
        GlobalFonts.register(font, 'Inter', { weight })
      }
    }
    return createCanvas
  })
  return loaded
}

/** Makes canvases that add each sign that is written on them to `signs`. */
export function notingSigns(
  create: CreateSurface<Canvas>,
  signs: Set<string>,
): CreateSurface<Canvas> {
  return (width, height) => {
    const canvas = create(width, height)
    const context = canvas.getContext('2d')
    const fillText = context.fillText.bind(context)
    context.fillText = (text, left, top) => {
      for (const sign of text) signs.add(sign)
      fillText(text, left, top)
    }
    return canvas
  }
}

/** A font cannot be asked what it has, so each sign is drawn beside one that no font may have. */
export function signsWithNoFont(create: CreateSurface<Canvas>, signs: Iterable<string>): string[] {
  const side = 32
  const context = create(side, side).getContext('2d')
  context.font = fontOf(24)
  const pixelsOf = (sign: string): Buffer => {
    context.clearRect(0, 0, side, side)
    context.fillText(sign, 2, 26)
    return Buffer.from(context.getImageData(0, 0, side, side).data)
  }
  const box = pixelsOf(NONCHARACTER)
  return [...signs].filter(
    (sign) => /[\p{L}\p{N}\p{P}\p{S}]/u.test(sign) && pixelsOf(sign).equals(box),
  )
}
