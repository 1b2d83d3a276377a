import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { root } from './folders.mjs'

// It runs as a command, since its types would replace JavaScript's own for the type checker.
const compiler = join(root, 'node_modules', 'assemblyscript', 'bin', 'asc.js')
const speed = ['-O3', '--noAssert', '--uncheckedBehavior', 'always']
const noRuntime = ['--runtime', 'stub', '--importMemory']

/**
 * An import of `name.as.ts?wasm` gives the bytes of that file's WebAssembly.
 * @returns {import('vite').Plugin}
 */
export function assemblyScript() {
  return {
    name: 'assemblyscript',
    enforce: 'pre',
    load(id) {
      const path = /^(.+\.as\.ts)\?wasm$/.exec(id)?.[1]
      if (!path) return undefined
      this.addWatchFile(path)
      return `export default new Uint8Array([${compiled(path).join()}])`
    },
  }
}

/** @param {string} path */
function compiled(path) {
  const folder = mkdtempSync(join(tmpdir(), 'furrow-wasm-'))
  const output = join(folder, 'module.wasm')
  try {
    const args = [compiler, basename(path), '--outFile', output, ...speed, ...noRuntime]
    execFileSync(process.execPath, args, { cwd: dirname(path) })
    return readFileSync(output)
  } finally {
    rmSync(folder, { recursive: true })
  }
}
