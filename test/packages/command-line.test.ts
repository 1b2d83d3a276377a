// Installs the command as a player would, outside the checkout.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { readDocument } from '#core/formats/document'
import { root } from '../../build/folders.mjs'
import { field, folderWith } from '../e2e/shell/shell'

/** Without what `npm run` has added about this project. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_config_(local_)?prefix|FURROW_OUT|NODE_ENV)$/.test(name),
  ),
)
const output = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' })

function packedFile(folder) {
  const [{ filename, files }] = JSON.parse(
    output(root, 'npm', 'pack', '--json', '--pack-destination', folder),
  )
  const beside = files.map(({ path }) => path).filter((path) => !path.startsWith('out/cli/'))
  expect(['LICENSE', 'README.md', 'package.json']).toEqual(expect.arrayContaining(beside))
  return `./${filename}`
}

test.for([
  ["npm pack's file", packedFile],
  ['a git address', () => `git+${pathToFileURL(root).href}`],
])('installed from %s, it does the main job', async ([, source]) => {
  const at = folderWith({ 'farm.txt': field(14) })
  // Without --install-links, npm links a git package to a clone that it then deletes.
  const flags = ['--global', '--install-links', '--prefix', at('programs')]
  output(at(), 'npm', 'install', ...flags, source(at()))

  const goal = ['farm.txt', '--objective', 'coverage', '--radius', '3', '--json']
  const optimize = (...more) =>
    JSON.parse(output(at(), at('programs/bin/furrow'), 'optimize', ...goal, ...more))
  expect(optimize('--solver', 'exact')).toMatchObject({ score: 112, optimal: true })
  expect(optimize('--threads', '2', '--out', 'a.furrow', '--png', 'a.png').score).toBe(112)
  expect(fs.readFileSync(at('a.png')).toString('latin1', 1, 4)).toBe('PNG')
  const { project } = readDocument(fs.readFileSync(at('a.furrow')), 'a.furrow')
  expect(project.designs[0].placements).toHaveLength(4)
})
