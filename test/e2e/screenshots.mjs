// `npm run screenshots`: remakes the pictures in docs/ from the real app.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { npm } from '../../build/commands.mjs'
import { prepareTestDesktop } from '../../build/desktop.mjs'
import { root } from '../../build/folders.mjs'
import { launchApp } from './launch.mjs'

const pathOf = (name) => join(root, 'docs', 'pictures', `${name}.png`)

const folder = mkdtempSync(join(tmpdir(), 'furrow-pictures-'))

prepareTestDesktop()
npm(['run', '--silent', 'build:app'])
const { page, menu, resize, chooseNext, close } = await launchApp({ scale: 1.5 })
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
  // Or the window would show at the dialog's rounded corners.
  await page.locator('.backdrop').evaluate(({ style }) => (style.background = 'var(--panel)'))
  await shoot(name, page.getByRole('dialog'))
  await page.keyboard.press('Escape')
}

async function untilFinished(start) {
  await button(start).click()
  await page
    .getByRole('region', { name: 'Run' })
    .getByText(/^Finished/)
    .waitFor()
}

async function optimize(count) {
  await page.getByRole('spinbutton', { name: 'Count', exact: true }).fill(String(count))
  await untilFinished('Optimize')
}

/** The river farm before anything was sown. */
function writeLanding() {
  const project = JSON.parse(readFileSync(join(root, 'examples', 'river-farm.furrow'), 'utf8'))
  for (const tile of project.map.legend) {
    delete tile.crop
    delete tile.zone
  }
  const path = join(folder, 'landing.furrow')
  writeFileSync(path, JSON.stringify(project))
  return path
}

async function discard() {
  await menu('Close')
  await button('Don’t save').click()
}

try {
  page.setDefaultTimeout(120_000)
  await page.emulateMedia({ colorScheme: 'light' })
  await resize(1440, 900)

  await button(/^Greenhouse/).click()
  await menu('Grid')
  await page.getByRole('radiogroup', { name: 'Heatmap' }).getByText('Crops').click()
  await shoot('greenhouse')
  await menu('Next Heatmap')
  await menu('Close')

  await button(/^River farm/).click()
  await menu('All Reach Rings')
  await optimize(8)
  // On a busy computer the first run may end before its proof.
  if (await button('Keep improving').isVisible()) await untilFinished('Keep improving')
  await shoot('window')

  await menu('How Many Do I Need?')
  await button('Stop').waitFor()
  await button('Chart again').waitFor()
  await page.getByRole('spinbutton', { name: 'Seconds each' }).fill('4')
  await button('Chart again').click()
  await button('Stop').waitFor()
  await button('Chart again').waitFor()
  await shootDialog('how-many')

  await page.emulateMedia({ colorScheme: 'dark' })
  await button('Add Design').click()
  await goal.selectOption('Earn the most silver')
  await optimize(8)
  await menu('Compare Designs')
  await shootDialog('designs')

  await page.emulateMedia({ colorScheme: 'light' })
  await discard()
  await chooseNext(writeLanding())
  await button('Open').click()
  await button('Feed my colony…').click()
  await page.getByRole('spinbutton', { name: 'Colonists' }).fill('6')
  await page.keyboard.press('Tab')
  await page.getByText(/6 colonists eat/).waitFor()
  await shootDialog('feed')

  await menu('Close')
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
  rmSync(folder, { recursive: true })
}
