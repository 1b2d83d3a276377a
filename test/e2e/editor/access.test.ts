import { writeFileSync } from 'node:fs'
import axe from 'axe-core'
import { expect, test } from 'vitest'
import { madeUpSave, riverColony } from '../../made-up-save'
import { play } from './player'

const dialogs = [
  ...['New', 'Export PNG', 'Take into the Game', 'Resize Map', 'Rename Design', 'Compare Designs'],
  ...['Compare Solvers', 'Crops, Soils and Mods', 'Your Own Buildings', 'Keyboard Shortcuts'],
  ...['About Furrow', 'Guide', 'Close', 'How Many Do I Need?'],
]

test('axe finds nothing serious on any screen, in either theme', async () => {
  const player = await play()
  const { page } = player
  await player.resize(1024, 600)
  await page.evaluate(axe.source)

  const findings = []
  async function check(screen) {
    await page.emulateMedia({ colorScheme: 'light' })
    const { violations } = await page.evaluate(() => window.axe.run())
    // Only colours differ between the themes.
    await page.emulateMedia({ colorScheme: 'dark' })
    const dark = await page.evaluate(() => window.axe.run({ runOnly: ['color-contrast'] }))
    violations.push(...dark.violations)
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
    findings.push(
      ...serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${screen}: ${id} ${html}`)),
    )
  }

  await player.button('Import a save').waitFor()
  await check('start')
  writeFileSync(player.path('colony.rws'), madeUpSave({ maps: [riverColony, {}] }))
  await player.chooseNext(player.path('colony.rws'))
  await player.button('Import a save').click()
  await player.sees('Which map?')
  await check('maps')
  await player.button(/^Map 1/).click()
  await player.sees('What Furrow assumed')
  await check('summary')
  await player.button('Start planning').click()
  await player.optimize()
  await player.keys('2', 'ControlOrMeta+d')
  await player.button('Advanced').click()
  await player.list('Solver').selectOption('Annealing')
  await check('editor')

  for (const name of dialogs) {
    await player.menu(name)
    await page.getByRole('dialog').waitFor()
    await check(name)
    await player.keys('Escape')
    await page.getByRole('dialog').waitFor({ state: 'detached' })
  }
  expect(findings).toEqual([])
})
