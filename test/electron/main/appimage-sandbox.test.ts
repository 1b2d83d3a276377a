import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'

const newFolder = () => mkdtempSync(join(tmpdir(), 'furrow-user-'))
afterEach(() => vi.unstubAllEnvs())

/** One start of the app, whose player presses `button` if asked. */
async function start({ appImage, switches, button = '', userData = newFolder() }) {
  const showMessageBox = vi.fn(async ({ buttons }) => ({ response: buttons.indexOf(button) }))
  const commandLine = { hasSwitch: (name) => switches.includes(name) }
  vi.stubEnv('APPIMAGE', appImage)
  vi.resetModules()
  vi.doMock('electron', () => ({
    app: { commandLine, getPath: () => userData },
    dialog: { showMessageBox },
  }))
  const { confirmSandboxState } = await import('../../../electron/main/appimage-sandbox')
  const { finishWrites } = await import('../../../electron/main/write-queue')
  const opens = await confirmSandboxState()
  await finishWrites()
  return { opens, questions: showMessageBox.mock.calls.length }
}

test.for([
  { appImage: '/furrow.AppImage', switches: [] },
  { appImage: undefined, switches: ['no-sandbox'] },
])('nothing is asked with %o', async (how) => {
  expect(await start(how)).toEqual({ opens: true, questions: 0 })
})

test('an AppImage with no sandbox opens only once the player has agreed', async () => {
  const how = { appImage: '/furrow.AppImage', switches: ['no-sandbox'], userData: newFolder() }
  expect(await start({ ...how, button: 'Quit' })).toEqual({ opens: false, questions: 1 })
  const button = 'Always run without it'
  expect(await start({ ...how, button })).toEqual({ opens: true, questions: 1 })
  expect(await start(how)).toEqual({ opens: true, questions: 0 })
})
