import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { wholeOf } from '#core/base/geometry'
import { parseProject } from '#core/formats/project-file'
import { centreOf, viewFitting } from '#core/picture/view'
import { fitMargin, scaleLimits } from '../../../renderer/stores/viewport'
import { launchApp } from '../launch.mjs'

/** Starts the app on a text map, or on any `file`, with a player's ways to work it. */
export async function play({ rows = undefined, file = undefined, ...options } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'play-'))
  const path = (name) => join(folder, name)
  const [name, content] = file ?? (rows ? ['farm.txt', rows.join('\n')] : [])
  if (name) writeFileSync(path(name), content)
  const app = await launchApp({ args: name ? [path(name)] : [], ...options })
  const { page } = app

  const faults = []
  page.on('pageerror', (error) => faults.push(error.message))
  onTestFinished(async () => {
    await app.close()
    expect(faults).toEqual([])
  })

  const named = (role) => (name) => page.getByRole(role, { name, exact: typeof name === 'string' })
  const [button, field, list, status] = ['button', 'spinbutton', 'combobox', 'status'].map(named)
  const map = named('application')('Map')
  if (rows) await map.waitFor()

  /** Fits the whole map, and gives the place of each tile on the screen. */
  async function locator() {
    await page.keyboard.press('ControlOrMeta+0')
    const size = await page.getByTitle('Resize the map').innerText()
    const [width, height] = size.match(/\d+/g).map(Number)
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    )
    const box = await map.boundingBox()
    const view = viewFitting(wholeOf({ width, height }), box, fitMargin, scaleLimits.fitted)
    return ([x, y]) => {
      const { left, top } = centreOf(view, { x, y })
      return [box.x + left, box.y + top]
    }
  }

  /** Presses on the first tile and jumps straight to each of the others, without letting go. */
  async function hold(first, ...others) {
    const at = await locator()
    await page.mouse.move(...at(first))
    await page.mouse.down()
    for (const tile of others) await page.mouse.move(...at(tile))
  }

  let files = 0
  /** What an action writes to the file that it asks for. */
  async function written(extension, act, stem = `file${++files}`) {
    const target = path(`${stem}.${extension}`)
    await app.chooseNext(target)
    await act()
    await expect.poll(() => existsSync(target)).toBe(true)
    return readFileSync(target)
  }

  return {
    ...app,
    ...{ path, button, field, list, status, map, locator, hold, written },
    radio: named('radio'),
    checkbox: named('checkbox'),
    keys: async (...keys) => {
      for (const key of keys) await page.keyboard.press(key)
    },
    drag: (...tiles) => hold(...tiles).then(() => page.mouse.up()),
    hover: async (tile) => page.mouse.move(...(await locator())(tile)),
    type: async (name, text) => {
      await field(name).fill(text)
      await field(name).blur()
    },
    sees: (text) => page.getByText(text).first().waitFor(),
    score: async () => parseFloat(await status('Score').innerText()),
    isModified: async () => (await page.getByText('Modified', { exact: true }).count()) > 0,
    optimize: async () => {
      await button('Optimize').click()
      await page
        .getByRole('region', { name: 'Run' })
        .getByText(/^Finished/)
        .waitFor()
    },
    rows: async () =>
      `${await written('txt', () => app.menu('Export Text Map'))}`.trim().split('\n'),
    project: async () =>
      parseProject(`${await written('furrow', () => app.menu('Save As'))}`, 'saved'),
    clipboard: () => app.app.evaluate(({ clipboard }) => clipboard.readText()),
  }
}

export const placesIn = ({ placements }) => placements.map(({ x, y }) => [x, y])
