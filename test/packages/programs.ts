// What the tests of the command line share: other versions of Node, and the job to do on each.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { readDocument } from '#core/formats/document'
import { field, folderWith } from '../e2e/shell/shell'
import { madeUpSave, riverColony } from '../made-up-save'

/** Without what `npm run` has added about this project. */
const ownEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_config_(local_)?prefix|FURROW_OUT|NODE_ENV)$/.test(name),
  ),
)

export const output = (cwd, program, args, env = {}) =>
  execFileSync(program, args, { cwd, env: { ...ownEnv, ...env }, encoding: 'utf8', stdio: 'pipe' })

/** The folder that an npm package unpacks to. None of its scripts runs. */
export function unpacked(npmPackage) {
  const at = folderWith()
  output(at(), 'npm', ['pack', npmPackage, '--ignore-scripts', '--prefer-offline'])
  output(at(), 'tar', ['-xzf', fs.readdirSync(at())[0]])
  return join(at(), 'package')
}

/**
 * The exact solver, threads, an import, and a save over an earlier file.
 * @param furrow Runs the command in a folder, and gives what it printed.
 */
export function expectMainJob(furrow) {
  const at = folderWith({
    'farm.txt': field(14),
    'my colony.rws': madeUpSave({ maps: [riverColony] }),
  })
  const json = (...args) => JSON.parse(furrow(at(), [...args, '--json']))
  const projectIn = (name) => readDocument(fs.readFileSync(at(name)), name).project

  // Four discs fit side by side, each with 28 tiles around its sprinkler.
  const goal = ['optimize', 'farm.txt', '--objective', 'coverage', '--radius', '3']
  expect(json(...goal, '--solver', 'exact')).toMatchObject({ score: 112, optimal: true })
  const annealing = [
    '--solver',
    'anneal',
    '--threads',
    '2',
    '--iterations',
    '200000',
    '--seed',
    '1',
  ]
  expect(json(...goal, ...annealing).score).toBe(112)

  expect(json('import', 'my colony.rws', '--out', 'colony.furrow').zoneTiles).toBe(740)
  const { placements } = json('optimize', 'colony.furrow', '--count', '2', '--out', 'colony.furrow')
  const { designs, activeDesign } = projectIn('colony.furrow')
  expect(placements.filter(({ pinned }) => !pinned)).toHaveLength(2)
  expect(designs[activeDesign].placements).toMatchObject(placements.map(({ x, y }) => ({ x, y })))
  expect(projectIn('colony.furrow.bak').designs[0].run).toBeUndefined()
}

export function expectPicture(furrow) {
  const at = folderWith({ 'farm.txt': field(14) })
  furrow(at(), ['optimize', 'farm.txt', '--solver', 'greedy', '--png', 'farm.png', '--embed'])
  const { format, project } = readDocument(fs.readFileSync(at('farm.png')), 'farm.png')
  expect([format, project.designs[0].placements.length]).toEqual(['png', 4])
}
