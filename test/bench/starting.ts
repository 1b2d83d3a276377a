import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { writeProject } from '#core/formats/project-file'
import { newProject } from '#core/model/project'
import { withAllZones } from '#core/model/zones'
import { importSaveFile } from '#core/node/read-input'
import { madeUpColony } from './colonies'
import { rounded, table } from './measuring'

/** About how long a player looks at a colony before the first click. */
const LOOKING_MILLISECONDS = 3000

/** Runs in the page: from a click on Optimize to the frame after the first layout has come. */
function firstLayoutTime(button) {
  return new Promise((resolve) => {
    const start = performance.now()
    const stop = window.furrow.on('runProgress', ({ placements }) => {
      if (!placements) return
      stop()
      requestAnimationFrame(() => resolve(performance.now() - start))
    })
    button.click()
  })
}

/** In the real window, on the save if one is given, and else on a made-up colony. */
export async function starting({ prepareApp, save }) {
  const launchApp = prepareApp()
  const project = save
    ? withAllZones((await importSaveFile(save)).maps[0].project)
    : newProject('Colony', madeUpColony(2))
  const folder = mkdtempSync(join(tmpdir(), 'furrow-bench-'))
  const path = join(folder, 'colony.furrow')
  writeFileSync(path, writeProject(project))
  const app = await launchApp({ args: ['--disable-gpu', path] })
  try {
    const button = app.page.getByRole('button', { name: 'Optimize', exact: true })
    const row = table('Click', 'First layout on screen')
    for (const click of ['First', 'Second', 'Third']) {
      await button.waitFor()
      await pause(LOOKING_MILLISECONDS)
      row(click, `${rounded(await button.evaluate(firstLayoutTime), 0)} ms`)
    }
  } finally {
    await app.close()
    rmSync(folder, { recursive: true })
  }
}
