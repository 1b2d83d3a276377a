import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { crc32 } from 'node:zlib'
import { readDocument } from '#core/formats/document'
import { cliFolder } from '../../../build/folders.mjs'

/** A folder of files, in which to run the built command. `npm test` builds it first. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'furrow-'))
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content)
  const bytes = (name) => readFileSync(join(folder, name))

  function start(line, nodeFlags = []) {
    const args = line.split(' ').filter(Boolean)
    const program = join(cliFolder, 'furrow.js')
    const child = spawn(process.execPath, [...nodeFlags, program, ...args], { cwd: folder })
    const output = { stdout: '', stderr: '' }
    for (const name of Object.keys(output))
      child[name].setEncoding('utf8').on('data', (text) => (output[name] += text))
    const ended = once(child, 'close').then(([code]) => ({ ...output, code }))
    return { child, ended }
  }

  return {
    start,
    bytes,
    run: (line, nodeFlags) => start(line, nodeFlags).ended,
    async json(line) {
      const { stdout, stderr, code } = await start(`${line} --json`).ended
      if (code !== 0) throw new Error(stderr)
      return JSON.parse(stdout)
    },
    text: (name) => bytes(name).toString(),
    project: (name) => readDocument(bytes(name), name).project,
    contents: () => readdirSync(folder).map((name) => [name, crc32(bytes(name))]),
  }
}

export const field = (width, height) => `${'.'.repeat(width)}\n`.repeat(height)
