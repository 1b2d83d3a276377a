// Tries the deb and the zip that `npm run dist` made. Needs root on Debian.
import { execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { join } from 'node:path'
import { listPackage } from '@electron/asar'
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { readDocument } from '#core/formats/document'
import { writeProject } from '#core/formats/project-file'
import { parseTextMap } from '#core/formats/text-map'
import { withGoal } from '#core/model/designs'
import { isRoot } from '../../build/commands.mjs'
import { distFolder } from '../../build/folders.mjs'
import { field, folderWith } from '../e2e/shell/shell'
import { madeUpSave, riverColony } from '../made-up-save'
import { startInstalled } from './installed-app'

const root = { uid: 0, gid: 0 }
const nobody = { uid: 65534, gid: 65534 }
const output = (program, ...args) => execFileSync(program, args, { encoding: 'utf8' })

function artifact(extension) {
  const names = fs.readdirSync(distFolder).filter((name) => name.endsWith(extension))
  expect(names, `dist/ must hold one ${extension}`).toHaveLength(1)
  return join(distFolder, names[0])
}

function smallFarm(name, settings) {
  const project = parseTextMap(field(14), name)
  const goal = { ...project.designs[0].goal, objective: 'coverage', radius: 3 }
  return writeProject({ ...withGoal(project, goal), settings })
}

/** A player's first evening: threads, the exact solver, a save and a picture. */
async function doTheMainJob(program, user) {
  const at = folderWith({
    'threads.furrow': smallFarm('Threads', { solver: 'anneal', threads: 2, iterations: 200_000 }),
    'exact.furrow': smallFarm('Exact', { solver: 'exact', time: 120 }),
    'colony.rws': madeUpSave({ maps: [riverColony] }),
  })
  output('chown', '-R', `${user.uid}:${user.gid}`, at())
  const app = await startInstalled(program, { home: at(), user, args: ['threads.furrow'] })
  const { page } = app
  const click = (name) => page.getByRole('button', { name, exact: true }).click()
  const score = () => page.getByRole('status', { name: 'Score' }).innerText()

  async function optimizeAndSave(name) {
    await page.getByText(name, { exact: true }).first().waitFor()
    await click('Optimize')
    // Four discs fit side by side, each with 28 tiles around its sprinkler.
    await expect.poll(score).toContain('112')
    await page
      .getByRole('region', { name: 'Run' })
      .getByText(/^Finished/)
      .waitFor()
    await page.keyboard.press('Control+s')
    const path = at(`${name.toLowerCase()}.furrow`)
    const record = () => readDocument(fs.readFileSync(path), path).project.designs[0].run
    await expect.poll(record).toBeDefined()
    return record()
  }

  expect(await optimizeAndSave('Threads')).toMatchObject({ settings: { threads: 2 } })
  await app.openFromOutside('exact.furrow')
  expect(await optimizeAndSave('Exact')).toMatchObject({ optimal: true })

  await app.openFromOutside('colony.rws')
  await click('Start planning')
  await page.keyboard.press('Control+e')
  await page.getByRole('checkbox', { name: 'Carry the project' }).check()
  await click('Save PNG…')
  await app.typeIntoDialog('Export a picture', at('picture'))
  await expect.poll(() => fs.existsSync(at('picture.png'))).toBe(true)
  const picture = readDocument(fs.readFileSync(at('picture.png')), 'picture.png')
  expect(picture).toMatchObject({ format: 'png', project: { name: 'Riverbend' } })
  return app
}

beforeAll(() => {
  expect(isRoot, 'Installing a deb needs root').toBe(true)
})

describe('the deb', () => {
  const program = '/usr/bin/furrow-desktop'
  beforeAll(() => void output('apt-get', 'install', '--yes', '--reinstall', artifact('.deb')))
  afterAll(() => void spawnSync('dpkg', ['--purge', 'furrow']))

  test('does the main job', () => doTheMainJob(program, root))

  test('does it for a user who is not root, inside the sandbox', async () => {
    const { browser } = await doTheMainJob(program, nobody)
    const session = await browser.newBrowserCDPSession()
    const { processInfo } = await session.send('SystemInfo.getProcessInfo')
    const { id } = processInfo.find(({ type }) => type === 'renderer')
    const status = fs.readFileSync(`/proc/${id}/status`, 'utf8')
    expect(status).toMatch(/^Uid:\s+65534/m)
    // In a namespace of its own, a process has a second id.
    expect(status).toMatch(/^NSpid:\s+\d+\s+\d+/m)
  })

  test('is in the menu, and owns .furrow files', () => {
    expect(output('desktop-file-validate', '/usr/share/applications/furrow-desktop.desktop')).toBe(
      '',
    )
    const read = (path) => fs.readFileSync(`/usr/share/${path}`, 'utf8')
    expect(read('mime/globs2')).toContain('application/x-furrow:*.furrow')
    expect(read('applications/mimeinfo.cache')).toContain('x-furrow=furrow-desktop.desktop')
    expect(fs.existsSync('/usr/share/icons/hicolor/256x256/apps/furrow-desktop.png')).toBe(true)
  })

  test('holds only what runs', () => {
    const paths = listPackage('/opt/furrow/resources/app.asar', { isPack: false })
    const expected =
      /^\/([\w-]+\.js|package\.json|icon\.png|licences\.txt|renderer.*|node_modules(\/highs.*)?)$/
    expect(paths).toContain('/node_modules/highs/build/highs.wasm')
    expect(paths.filter((path) => !expected.test(path) || /\.(ts|map)$/.test(path))).toEqual([])
    expect(fs.readdirSync('/opt/furrow/resources').sort()).toEqual(['LICENSE.txt', 'app.asar'])
  })

  test('cannot be turned into Node, or made to run other code', async () => {
    const wire = await getCurrentFuseWire('/opt/furrow/furrow-desktop')
    const isOn = (fuse) => String.fromCharCode(wire[FuseV1Options[fuse]]) === '1'
    const off = [
      'RunAsNode',
      'EnableNodeOptionsEnvironmentVariable',
      'EnableNodeCliInspectArguments',
    ]
    const on = ['OnlyLoadAppFromAsar', 'EnableEmbeddedAsarIntegrityValidation']
    expect([...off, ...on].filter(isOn)).toEqual(on)
  })

  test('leaves nothing when it is removed', () => {
    const files = output('dpkg', '--listfiles', 'furrow').split('\n')
    expect(files).toContain(program)
    output('apt-get', 'remove', '--yes', 'furrow')
    expect(files.filter((path) => path.includes('furrow') && fs.existsSync(path))).toEqual([])
  })
})

test('the zip does the main job wherever it is unpacked', async () => {
  const folder = folderWith()('My programs')
  output('unzip', '-q', artifact('.zip'), '-d', folder)
  await doTheMainJob(join(folder, 'furrow-desktop'), root)
})
