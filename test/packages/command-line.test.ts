// Installs the command as a player would, outside the checkout.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, test } from 'vitest'
import { root } from '../../build/folders.mjs'
import { folderWith } from '../e2e/shell/shell'
import { expectMainJob, expectPicture, output, unpacked } from './programs'

const gitAddress = `git+${pathToFileURL(root).href}`
const quietly = ['--prefer-offline', '--no-audit', '--no-fund']

/** Gives the command's path. */
function installGlobally(source) {
  const at = folderWith()
  // Without --install-links, npm links a git package to a clone that it then deletes.
  const flags = ['--global', '--install-links', '--prefix', at()]
  output(at(), 'npm', ['install', ...flags, ...quietly, source])
  return at('bin', 'furrow')
}

function installInProject(source) {
  const at = folderWith({ 'package.json': '{}' })
  output(at(), 'npm', ['install', ...quietly, source])
  return at('node_modules', '.bin', 'furrow')
}

function expectToWork(program, ...firstArgs) {
  const furrow = (cwd, args) => output(cwd, program, [...firstArgs, ...args])
  expectMainJob(furrow)
  expectPicture(furrow)
}

describe("installed from npm pack's file", () => {
  let packed, command
  beforeAll(() => {
    const at = folderWith()
    packed = JSON.parse(output(root, 'npm', ['pack', '--json', '--pack-destination', at()]))[0]
    command = installGlobally(at(packed.filename))
  })

  test('it holds only the built command', () => {
    const paths = packed.files.map(({ path }) => path)
    const beside = paths.filter((path) => !path.startsWith('out/cli/'))
    expect(beside.sort()).toEqual(['LICENSE', 'README.md', 'package.json'])
  })

  test('it does the main job', () => expectToWork(command))

  test('it does the main job on Node 24', () => {
    const node = join(unpacked(`node-linux-${process.arch}@24.23.0`), 'bin', 'node')
    expect(output(root, node, ['--version'])).toMatch(/^v24\./)
    expectToWork(node, command)
  })
})

test.for([
  ['globally', installGlobally],
  ['into a project', installInProject],
])('installed from git %s, it does the main job', ([, install]) => {
  expectToWork(install(gitAddress))
})
