import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { writeProject } from '#core/formats/project-file'
import { newProject } from '#core/model/project'
import { withAllZones } from '#core/model/zones'
import { importSaveFile } from '#core/node/read-input'
import { madeUpColony } from './colonies'
import { median, rounded, table } from './measuring'

/** About how long a player looks at a colony before the first click. */
const LOOKING_MILLISECONDS = 3000
/** From the button going down to its coming up, which is the click. */
const PRESS_MILLISECONDS = 80
const REPEATS = 5

/** Runs in the page: from the next click to the end of the frame that shows another score. */
function watchScore(status) {
  const before = status.textContent
  return {
    milliseconds: new Promise((resolve) => {
      let start
      document.addEventListener('click', (click) => (start = click.timeStamp), {
        once: true,
        capture: true,
      })
      const onFrame = () => {
        const now = document.querySelector('[role=status][aria-label=Score]')?.textContent
        if (start === undefined || parseFloat(now) === parseFloat(before))
          requestAnimationFrame(onFrame)
        else setTimeout(() => resolve(performance.now() - start))
      }
      onFrame()
    }),
  }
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
    const named = (role, name) => app.page.getByRole(role, { name, exact: true })
    const [button, count] = [named('button', 'Optimize'), named('spinbutton', 'Count')]
    let sprinklers = 4

    async function timeOfClick(act) {
      await button.waitFor()
      await act()
      const watched = await named('status', 'Score').evaluateHandle(watchScore)
      await button.click({ delay: PRESS_MILLISECONDS })
      return watched.evaluate(({ milliseconds }) => milliseconds)
    }

    const look = () => pause(LOOKING_MILLISECONDS)
    const type = () => count.fill(`${++sprinklers}`)
    const row = table('Click', 'First layout on screen', 'Slowest')
    for (const [name, times, act] of [
      ['The first, after opening', 1, look],
      [
        'After a new count and a look',
        REPEATS,
        () =>
          type()
            .then(() => count.blur())
            .then(look),
      ],
      ['Straight after typing a count', REPEATS, () => look().then(type)],
    ]) {
      const all = []
      while (all.length < times) all.push(await timeOfClick(act))
      row(name, ...[median(all), Math.max(...all)].map((time) => `${rounded(time, 0)} ms`))
    }
  } finally {
    await app.close()
    rmSync(folder, { recursive: true })
  }
}
