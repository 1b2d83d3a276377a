import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import * as fs from 'node:fs'
import { realpath } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import fc from 'fast-check'
import { build } from 'vite'
import { beforeAll, beforeEach, describe, expect, test, vi } from 'vitest'
import { checkWritable, writeSafely } from '#core/node/safe-write'
import { nodeBundle } from '../../../build/node-bundle.mjs'

vi.mock('node:fs/promises', async (original) => {
  const real = await original()
  return { ...real, realpath: vi.fn(real.realpath) }
})

const isWindows = process.platform === 'win32'
const newFolder = () => fs.mkdtempSync(join(tmpdir(), 'furrow-'))
const textOf = (file) => fs.readFileSync(file, 'utf8')
let folder, path

beforeEach(() => {
  folder = newFolder()
  path = join(folder, 'farm.furrow')
})

test('keeps one backup, and nothing else', async () => {
  for (const text of ['one', 'two', 'three']) await writeSafely(path, text, { backup: true })
  expect(fs.readdirSync(folder)).toEqual(['farm.furrow', 'farm.furrow.bak'])
  expect([textOf(path), textOf(`${path}.bak`)]).toEqual(['three', 'two'])
})

test('saves on a disk whose real paths Windows cannot tell', async () => {
  fs.writeFileSync(path, 'old')
  realpath.mockClear().mockRejectedValueOnce(Object.assign(new Error(), { code: 'EISDIR' }))
  await writeSafely(path, 'new', { backup: true })
  expect(realpath).toHaveBeenCalledOnce()
  expect([textOf(path), textOf(`${path}.bak`)]).toEqual(['new', 'old'])
})

test('writes to one path land in the order asked, even after a failure', async () => {
  const writes = [Buffer.alloc(2 ** 24), null, 'last'].map((content) => writeSafely(path, content))
  const outcomes = await Promise.allSettled(writes)
  expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled'])
  expect(textOf(path)).toBe('last')
})

test.skipIf(isWindows)('saves through a link, and keeps the mode', async () => {
  const link = join(folder, 'link')
  fs.writeFileSync(path, 'old', { mode: 0o640 })
  fs.symlinkSync(path, link)
  await writeSafely(link, 'new')
  expect(fs.lstatSync(link).isSymbolicLink()).toBe(true)
  expect([textOf(path), fs.statSync(path).mode & 0o777]).toEqual(['new', 0o640])
})

test.for([checkWritable, (file) => writeSafely(file, 'x')])(
  'a bad path is named: %$',
  async (use) => {
    await expect(use(folder)).rejects.toThrow(`${folder} cannot be written: it is a folder.`)
    await expect(use(join(path, 'a'))).rejects.toThrow(/its folder does not exist/)
    expect(fs.readdirSync(folder)).toEqual([])
  },
)

test('a backup that cannot be made leaves the old file', async () => {
  fs.writeFileSync(path, 'old')
  fs.mkdirSync(`${path}.bak`)
  await expect(writeSafely(path, 'new', { backup: true })).rejects.toThrow(/cannot be written/)
  expect([textOf(path), fs.readdirSync(folder).length]).toEqual(['old', 2])
})

describe('a saving process', () => {
  const size = 2 ** 20
  let program

  beforeAll(async () => {
    const home = newFolder()
    await build(nodeBundle('test/core/node/saving-process.ts', home, 'saving.cjs'))
    program = join(home, 'saving.cjs')
  })

  const isWhole = (file) => {
    const bytes = fs.readFileSync(file)
    return bytes.equals(Buffer.alloc(size, bytes[0]))
  }

  test('killed 100 times at random moments always leaves whole files', async () => {
    fs.writeFileSync(path, Buffer.alloc(size))
    let cutShort = 0
    for (const milliseconds of fc.sample(fc.noBias(fc.nat(25)), 100)) {
      const child = spawn(process.execPath, [program, path, String(size)])
      await once(child.stdout, 'data')
      await pause(milliseconds)
      child.kill('SIGKILL')
      await once(child, 'exit')
      expect([isWhole(path), isWhole(`${path}.bak`)]).toEqual([true, true])
      const drafts = fs.readdirSync(folder).filter((name) => name.endsWith('.tmp'))
      for (const draft of drafts) fs.rmSync(join(folder, draft))
      cutShort += drafts.length
    }
    expect(cutShort).toBeGreaterThan(0)
  })

  test.skipIf(isWindows)('that runs out of room leaves the old file alone', () => {
    fs.writeFileSync(path, 'old')
    const limited = ['-c', 'ulimit -f 64; exec "$@"', 'sh', process.execPath, program, path, size]
    const { stdout } = spawnSync('sh', limited, { encoding: 'utf8', timeout: 60_000 })
    expect(stdout).toMatch(/farm\.furrow cannot be written: it is larger than the system allows/)
    expect([textOf(path), fs.readdirSync(folder)]).toEqual(['old', ['farm.furrow']])
  })

  test.skipIf(isWindows)('in a read-only folder leaves the old file alone', () => {
    fs.writeFileSync(path, 'old')
    fs.chmodSync(path, 0o666)
    fs.chmodSync(folder, 0o555)
    // Root may write anywhere, so it hands the job to the user "nobody".
    const asNobody = 'if (process.getuid() === 0) process.setuid(65534);'
    const args = ['-e', asNobody + textOf(program), 'saving', path, '1']
    const { stdout } = spawnSync(process.execPath, args, { encoding: 'utf8', timeout: 60_000 })
    fs.chmodSync(folder, 0o755)
    expect(stdout).toMatch(/cannot be written: permission is denied/)
    expect(textOf(path)).toBe('old')
  })
})
