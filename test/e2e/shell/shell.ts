// What the tests of the shell share. Most of them speak to the bridge, as the page does.
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { writeProject } from '#core/formats/project-file'
import { parseTextMap } from '#core/formats/text-map'
import { launchApp } from '../launch.mjs'

export const field = (side) => `${'.'.repeat(side)}\n`.repeat(side)
export const projectText = (name) => writeProject(parseTextMap(field(8), name))
export const refusal = (pattern) => ({ ok: false, message: expect.stringMatching(pattern) })

/** A new folder with these files in it. Gives the way to name a path there. */
export function folderWith(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'files-')))
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(join(folder, name), content)
  return (...names) => join(folder, ...names)
}

export const textOf = (path) => fs.readFileSync(path, 'utf8')

/** An app whose page is listening, and which is closed when the test ends. */
export async function startApp(options?) {
  const furrow = await launchApp(options)
  onTestFinished(furrow.close)
  const { app, page } = furrow
  const menus = () => app.evaluate(({ Menu }) => Menu.getApplicationMenu().items.length)
  await expect.poll(menus).toBeGreaterThan(3)

  const request = (name, ...values) =>
    page.evaluate(([name, values]) => window.furrow[name](...values), [name, values])

  async function ask(name, ...values) {
    const outcome = await request(name, ...values)
    if (!outcome.ok) throw new Error(outcome.message)
    return outcome.value
  }

  async function choose(path, dialog, ...values) {
    await furrow.chooseNext(path)
    return ask(dialog, ...values)
  }

  return {
    ...furrow,
    request,
    ask,
    chooseToOpen: (path, kind = 'document') => choose(path, 'chooseToOpen', kind),
    chooseToSave: (path, kind) => choose(path, 'chooseToSave', kind, 'Farm'),
    title: () => app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getTitle()),
    log: () => textOf(join(furrow.userData, 'furrow.log')),
  }
}
