import cyrillic400 from '@fontsource/inter/files/inter-cyrillic-400-normal.woff2?inline'
import cyrillic600 from '@fontsource/inter/files/inter-cyrillic-600-normal.woff2?inline'
import greek400 from '@fontsource/inter/files/inter-greek-400-normal.woff2?inline'
import greek600 from '@fontsource/inter/files/inter-greek-600-normal.woff2?inline'
import latin400 from '@fontsource/inter/files/inter-latin-400-normal.woff2?inline'
import latin600 from '@fontsource/inter/files/inter-latin-600-normal.woff2?inline'
import extended400 from '@fontsource/inter/files/inter-latin-ext-400-normal.woff2?inline'
import extended600 from '@fontsource/inter/files/inter-latin-ext-600-normal.woff2?inline'
import type { Canvas } from '@napi-rs/canvas'
import type { CreateSurface } from '../picture/surface'

/** Carried in the bundle, since a server may have no fonts at all. */
const fontsByWeight = {
  400: [cyrillic400, greek400, extended400, latin400],
  600: [cyrillic600, greek600, extended600, latin600],
}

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
