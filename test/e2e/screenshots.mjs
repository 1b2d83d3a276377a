// `npm run screenshots`: remakes the pictures in docs/ from the real app.
import { join } from 'node:path'
import { npm } from '../../build/commands.mjs'
import { prepareTestDesktop } from '../../build/desktop.mjs'
import { root } from '../../build/folders.mjs'
import { launchApp } from './launch.mjs'

const pathOf = (name) => join(root, 'docs', 'pictures', `${name}.png`)

prepareTestDesktop()
npm(['run', '--silent', 'build:app'])
const { page, menu, resize, chooseNext, close } = await launchApp()
const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' })
const goal = page.getByRole('combobox', { name: 'Goal', exact: true })

/** Lets tooltips go and canvases redraw. */
async function settle() {
  await page.mouse.move(0, 0)
  await page.waitForTimeout(600)
}

async function shoot(name, subject = page) {
  await settle()
  await subject.screenshot({ path: pathOf(name) })
}

async function shootDialog(name) {
  await shoot(name, page.getByRole('dialog'))
  await page.keyboard.press('Escape')
}

async function optimize(count) {
  await page.getByRole('spinbutton', { name: 'Count', exact: true }).fill(String(count))
  await button('Optimize').click()
  await page
    .getByRole('region', { name: 'Run' })
    .getByText(/^Finished/)
    .waitFor()
}

try {
  await page.emulateMedia({ colorScheme: 'light' })
  await resize(1100, 700)
  await button(/^River farm/).waitFor()
  await shoot('start')

  await resize(1440, 900)

  await button(/^River farm/).click()
  await optimize(8)
  await shoot('window')

  await page.emulateMedia({ colorScheme: 'dark' })
  await button('Add Design').click()
  await goal.selectOption('Earn the most silver')
  await optimize(8)
  await menu('Compare Designs')
  await shootDialog('designs')

  await page.emulateMedia({ colorScheme: 'light' })
  await page.getByRole('radio', { name: 'Design 1' }).check()
  await goal.selectOption('Water the most crops')
  await settle()
  await menu('How Many Do I Need?')
  await button('Stop').waitFor()
  await button('Chart again').waitFor()
  await shootDialog('how-many')

  await menu('Export PNG')
  await shootDialog('export')

  await menu('Close')
  await button('Don’t save').click()
  await chooseNext(join(root, 'test', 'fixtures', 'river-colony.rws.zst'))
  await button('Import a save').click()
  await button('Start planning').waitFor()
  await shootDialog('import')

  await goal.selectOption('Water the most crops')
  await optimize(3)
  await menu('Take into the Game')
  await shootDialog('into-game')
} finally {
  await close()
}
