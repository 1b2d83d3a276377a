// The parts of the desktop app, and the files that go beside them.
import fs from 'node:fs'
import { join } from 'node:path'
import { createCanvas, loadImage } from '@napi-rs/canvas'
import vue from '@vitejs/plugin-vue'
import { mergeConfig } from 'vite'
import { appFolder, manifest, root } from './folders.mjs'
import { nodeBundle, searchWorkerBundle } from './node-bundle.mjs'

/** @type {import('vite').InlineConfig} */
export const rendererBundle = {
  configFile: false,
  root: join(root, 'renderer'),
  publicDir: false,
  logLevel: 'warn',
  plugins: [vue({ features: { optionsAPI: false } })],
  build: {
    target: 'chrome114',
    outDir: join(appFolder, 'renderer'),
    emptyOutDir: true,
    // The content security policy refuses data: addresses.
    assetsInlineLimit: 0,
    // The page is read from disk, so splitting it would gain nothing.
    chunkSizeWarningLimit: Infinity,
    modulePreload: false,
  },
}

/** @param {string | null} devServer The origin that serves the window under `npm run dev`. */
export function processBundles(devServer) {
  return [
    mergeConfig(nodeBundle('electron/main/main.ts', appFolder, 'main.js'), {
      define: { DEV_SERVER: JSON.stringify(devServer) },
    }),
    nodeBundle('electron/preload/preload.ts', appFolder, 'preload.js'),
    nodeBundle('electron/optimizer/main.ts', appFolder, 'optimizer.js'),
    searchWorkerBundle(appFolder),
  ]
}

/**
 * The icon as a PNG, drawn afresh at each size so that small ones stay sharp.
 * @param {number} size
 */
export async function drawIcon(size) {
  const drawing = fs.readFileSync(join(root, 'build', 'icon.svg'), 'utf8')
  const sized = drawing.replace('<svg ', `<svg width="${size}" height="${size}" `)
  const canvas = createCanvas(size, size)
  canvas.getContext('2d').drawImage(await loadImage(Buffer.from(sized)), 0, 0)
  return canvas.encode('png')
}

export async function writeAppFiles() {
  const { name, productName, version, description, license, author } = manifest
  const ownManifest = { name, productName, version, description, license, author, main: 'main.js' }
  fs.mkdirSync(appFolder, { recursive: true })
  fs.writeFileSync(join(appFolder, 'package.json'), JSON.stringify(ownManifest, null, 2))
  fs.writeFileSync(join(appFolder, 'icon.png'), await drawIcon(256))
  for (const file of ['package.json', 'build/highs.js', 'build/highs.wasm']) {
    const path = join('node_modules', 'highs', file)
    fs.cpSync(join(root, path), join(appFolder, path))
  }
}
