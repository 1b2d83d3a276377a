import { join } from 'node:path'
import { assemblyScript } from './assemblyscript.mjs'
import { root } from './folders.mjs'

/**
 * The Vite configuration that makes one CommonJS file of a program that runs on Node.
 * @param {string} entry From the project's root.
 * @param {string} folder
 * @param {string} name
 * @returns {import('vite').InlineConfig}
 */
export function nodeBundle(entry, folder, name) {
  return {
    configFile: false,
    root,
    publicDir: false,
    logLevel: 'warn',
    plugins: [assemblyScript()],
    ssr: { noExternal: true },
    build: {
      ssr: join(root, entry),
      target: 'node18',
      outDir: folder,
      emptyOutDir: false,
      rolldownOptions: {
        // These load files of their own: WebAssembly and a native library.
        external: ['electron', 'highs', '@napi-rs/canvas'],
        // Compiling AssemblyScript takes longer than all the rest, as expected.
        checks: { pluginTimings: false },
        output: {
          format: 'cjs',
          entryFileNames: name,
          codeSplitting: false,
          // Older Electrons can require from an archive, but not import.
          dynamicImportInCjs: false,
        },
      },
    },
  }
}

/** @param {string} folder */
export const searchWorkerBundle = (folder) =>
  nodeBundle('core/node/search-worker.ts', folder, 'search-worker.js')
