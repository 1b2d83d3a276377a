import fs from 'node:fs'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { madeUpSave } from '../../made-up-save'
import { field, folderWith, projectText, refusal, startApp, textOf } from './shell'

test('the page can neither read nor write a file that was not chosen', async () => {
  const at = folderWith({ 'private.furrow': projectText('Private'), 'private.js': 'leak = 1' })
  const path = at('private.furrow')
  const { request, page } = await startApp()

  for (const id of [path, '../../private', crypto.randomUUID(), { path }]) {
    for (const [name, ...values] of [
      ['open', id],
      ['importSave', id],
      ['recover', id],
      ['saveProject', id, 'changed', true],
      ['writeExport', id, 'changed'],
      ['autosave', 'Name', 'changed', id],
    ]) {
      expect(await request(name, ...values), name).toEqual(refusal(/refused|chosen|missing/))
    }
  }
  const forgedDrops = await page.evaluate((path) => {
    const forged = Object.defineProperty(new File([], path), 'path', { value: path })
    return Promise.all([forged, { path }, path].map(window.furrow.chooseDropped))
  }, path)
  expect(forgedDrops).toEqual(Array(3).fill(refusal(/not a file on a disk/)))

  const loads = (src) =>
    new Promise((resolve) => {
      const ends = { onload: () => resolve(true), onerror: () => resolve(false) }
      document.head.append(Object.assign(document.createElement('script'), { src, ...ends }))
    })
  for (const src of [
    pathToFileURL(at('private.js')).href,
    `furrow://app/${'..%2f'.repeat(12)}${at('private.js')}`,
    'furrow://app/assets/..%2f..%2fpreload.js',
    'furrow://app/../preload.js',
  ]) {
    expect(await page.evaluate(loads, src), src).toBe(false)
  }
  const ownScript = await page.evaluate(() => document.scripts[0].src)
  expect(await page.evaluate(loads, ownScript), ownScript).toBe(true)
  expect(textOf(path)).toBe(projectText('Private'))
})

test('a real dropped file can be opened', async () => {
  const path = folderWith({ 'farm.txt': field(4) })('farm.txt')
  const { page, ask } = await startApp()
  const input = await page.evaluateHandle(() =>
    document.body.appendChild(Object.assign(document.createElement('input'), { type: 'file' })),
  )
  await input.setInputFiles(path)
  const { value } = await input.evaluate(({ files }) => window.furrow.chooseDropped(files[0]))
  expect(Buffer.from((await ask('open', value.id)).bytes).toString()).toBe(field(4))
})

test('of the files that are opened, only a project can be written back', async () => {
  const others = {
    'map.furrow': field(4),
    'colony.rws': madeUpSave(),
    'damaged.furrow': projectText('Cut').slice(0, 200),
  }
  const at = folderWith({ ...others, 'farm.furrow': projectText('Old') })
  const { ask, request, chooseToOpen } = await startApp()
  for (const [name, content] of Object.entries(others)) {
    const { id } = await chooseToOpen(at(name))
    await request('open', id)
    expect(await request('saveProject', id, 'new', true)).toEqual(refusal(/not a project/))
    expect(await request('writeExport', id, 'new')).toEqual(refusal(/not chosen for an export/))
    expect(textOf(at(name))).toBe(content)
  }
  const { id } = await chooseToOpen(at('farm.furrow'))
  await ask('open', id)
  expect(await request('writeExport', id, 'new')).toEqual(refusal(/not chosen for an export/))
  expect(await ask('saveProject', id, projectText('New'), false)).toBe('saved')
  expect(textOf(at('farm.furrow'))).toBe(projectText('New'))
})

test('a file chosen for an export cannot be read', async () => {
  const { request, chooseToSave } = await startApp()
  const { id } = await chooseToSave(folderWith({ 'notes.txt': field(4) })('notes.txt'), 'text')
  expect(await request('open', id)).toEqual(refusal(/not chosen to be opened/))
  expect(await request('importSave', id)).toEqual(refusal(/not chosen to be opened/))
})

test('no export lands on a game save, whatever it is called', async () => {
  const save = madeUpSave()
  const at = folderWith({ 'Colony.rws': save, 'Colony.xml': save, 'packed.png': gzipSync(save) })
  const { ask, request, chooseNext, chooseToSave } = await startApp()
  for (const [name, kind] of Object.entries({ 'Colony.xml': 'blueprint', 'packed.png': 'png' })) {
    await chooseNext(at(name))
    expect(await request('chooseToSave', kind, 'Farm')).toEqual(refusal(/game save/))
  }
  await ask('writeExport', (await chooseToSave(at('Colony.rws'), 'text')).id, field(4))
  expect(textOf(at('Colony.rws'))).toBe(save)

  const { id } = await chooseToSave(at('later.csv'), 'csv')
  fs.renameSync(at('Colony.xml'), at('later.csv'))
  expect(await request('writeExport', id, 'a,b')).toEqual(refusal(/game save/))
  expect(textOf(at('later.csv'))).toBe(save)
})
