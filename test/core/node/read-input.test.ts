import { mkdtempSync, truncateSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { importSaveFile, isSaveFile, readDocumentBytes } from '#core/node/read-input'
import { madeUpSave } from '../../made-up-save'

const folder = mkdtempSync(join(tmpdir(), 'furrow-'))

function fileWith(name, content, size) {
  const path = join(folder, name)
  writeFileSync(path, content)
  if (size) truncateSync(path, size)
  return path
}

test('a file is told by its content, not its name', async () => {
  expect(await isSaveFile(fileWith('save.txt', madeUpSave()))).toBe(true)
  expect(await isSaveFile(fileWith('map.rws', '...'))).toBe(false)
  expect(await readDocumentBytes(join(folder, 'map.rws'))).toEqual(Uint8Array.of(46, 46, 46))
  expect((await importSaveFile(join(folder, 'save.txt'))).maps[0].project.name).toBe('save')
})

test.for([readDocumentBytes, importSaveFile])('what cannot be read is named: %$', async (read) => {
  const missing = join(folder, 'missing')
  await expect(read(missing)).rejects.toThrow(`${missing} cannot be read: there is no such file.`)
  await expect(read(folder)).rejects.toThrow(`${folder} cannot be read: it is a folder.`)
})

test('a file past its limit is refused by its size', async () => {
  await expect(readDocumentBytes(fileWith('big.txt', '.', 2 ** 26 + 1))).rejects.toThrow(/64 MiB/)
  await expect(importSaveFile(fileWith('big.rws', '<', 2 ** 30 + 1))).rejects.toThrow(/1 GiB/)
})
