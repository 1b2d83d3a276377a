import { expect, test } from 'vitest'
import { writeProject } from '#core/formats/project-file'
import { parseTextMap } from '#core/formats/text-map'
import { withGoal, withHandPlacements } from '#core/model/designs'
import { problemOf } from '#core/model/project'
import { scoreFromScratch } from '#core/scoring/objectives/table'
import { field, folderWith } from './furrow'

const quickly = '--iterations 20000 --seed 1 --threads 1'
const twoPlots = '...__...\n...__...\n...__..S\n'

test('prints its result, and writes a project that holds it', async () => {
  const folder = folderWith({ 'farm.txt': twoPlots })
  const goal = '--objective coverage --count 1 --radius 1 --shape square'
  const result = await folder.json(
    `optimize farm.txt ${goal} ${quickly} --out a.furrow --text a.txt`,
  )
  expect(result).toEqual({
    objective: 'coverage',
    score: 11,
    bound: 11,
    optimal: true,
    placements: [
      { building: 'sprinkler-2', x: 7, y: 2, pinned: true },
      { building: 'sprinkler-2', x: 1, y: 1, pinned: false },
    ],
    evaluations: expect.any(Number),
    seconds: expect.any(Number),
    stop: 'optimal',
  })
  const project = folder.project('a.furrow')
  expect(scoreFromScratch(problemOf(project))).toBe(11)
  expect(project.designs).toMatchObject([{ run: { score: 11, settings: { seed: 1 } } }])
  expect(folder.text('a.txt')).toBe('...__...\n.S.__...\n...__..S\n')
  expect(await folder.json('score a.furrow')).toEqual({ objective: 'coverage', score: 11 })
})

test.for([
  ['', { 'sprinkler-2': 4 }],
  ['--stock sprinkler-1=3,sprinkler-2=2', { 'sprinkler-1': 3, 'sprinkler-2': 2 }],
  ['--building sprinkler-1 --power 999', { 'sprinkler-1': 3 }],
  ['--building sun-lamp --count 1', { 'sun-lamp': 1 }],
])('with "%s" places %o', async ([flags, expected]) => {
  const folder = folderWith({ 'farm.txt': field(20, 20) })
  const { placements } = await folder.json(`optimize farm.txt --solver greedy ${flags}`)
  const counts = {}
  for (const { building } of placements) counts[building] = (counts[building] ?? 0) + 1
  expect(counts).toEqual(expected)
})

test("takes a project's own goal and settings, and spares its hand-made layout", async () => {
  const drawn = parseTextMap(field(9, 9), 'a')
  const goal = {
    ...drawn.designs[0].goal,
    objective: 'mean',
    quota: [{ building: 'sprinkler-1', count: 2 }],
  }
  const byHand = [{ building: 'sprinkler-2', x: 0, y: 0, pinned: false }]
  const project = {
    ...withGoal(withHandPlacements(drawn, byHand), goal),
    settings: { solver: 'greedy' },
  }
  const folder = folderWith({ 'a.furrow': writeProject(project), 'b.txt': '.....' })

  const refused = await folder.run('optimize b.txt --out a.furrow')
  expect(refused.stderr).toMatch(/a\.furrow holds the hand-made design "Design 1"/)
  await folder.json('optimize a.furrow --out a.furrow')
  const { designs, activeDesign } = folder.project('a.furrow')
  expect(designs[0].placements).toEqual(byHand)
  expect(designs[activeDesign].run).toMatchObject({ goal, settings: { solver: 'greedy' } })
  expect(folder.project('a.furrow.bak')).toEqual(project)
})

test('--out keeps a better layout for the same problem that the file held', async () => {
  const folder = folderWith({ 'farm.txt': field(12, 12) })
  const line = 'optimize farm.txt --objective coverage --radius 3 --count 4 --out a.furrow'
  const best = await folder.json(`${line} --solver greedy`)
  const worse = await folder.json(`${line} --solver random --iterations 1 --threads 1 --seed 1`)
  expect(worse.score).toBeLessThan(best.score)
  const scores = () => folder.project('a.furrow').designs.map(({ run }) => run.score)
  expect(scores()).toEqual([worse.score, best.score])
  await folder.json(`${line} --solver greedy`)
  expect(scores()).toEqual([best.score])
})

test('says what the score hides', async () => {
  const folder = folderWith({ 'farm.txt': '_._##!' })
  const goal = '--objective coverage --radius 1 --count 2'
  const { stdout, stderr } = await folder.run(`optimize farm.txt ${goal} ${quickly} --tmax 3`)
  expect(stdout).toMatch(/^Score: 1 crops? watered/)
  expect(stderr.trim().split('\n')).toEqual([
    'Note: --tmax has no effect on the auto solver.',
    'Note: 1 building adds nothing.',
    'Note: 1 crop cannot be reached from any free tile.',
  ])
})

test('draws a progress bar on a terminal only', async () => {
  const folder = folderWith({ 'farm.txt': field(40, 40), 'tty.cjs': 'process.stderr.isTTY = true' })
  const line = 'optimize farm.txt --solver anneal --iterations 50000 --threads 1'
  expect((await folder.run(line, ['-r', './tty.cjs'])).stderr).toMatch(/[█░]{24} +\d+%/)
  expect((await folder.run(line)).stderr).toBe('')
})

test.skipIf(process.platform === 'win32')(
  'Ctrl-C keeps the best layout and a checkpoint, which only the same problem can resume',
  async () => {
    const folder = folderWith({
      'farm.txt': field(60, 60),
      'tty.cjs': 'process.stderr.isTTY = true',
    })
    const interrupted = (flags) => {
      const line = `optimize farm.txt --objective coverage --json ${flags}`
      const { child, ended } = folder.start(line, ['-r', './tty.cjs'])
      child.stderr.on('data', (bar) => /watered/.test(bar) && !child.killed && child.kill('SIGINT'))
      return ended
    }
    const search = '--solver anneal --time 600 --threads 1'
    const first = await interrupted(`--count 9 ${search} --checkpoint run.json --out a.furrow`)
    const { stop, score, placements } = JSON.parse(first.stdout)
    expect([first.code, stop, placements.length]).toEqual([0, 'cancelled', 9])
    expect(scoreFromScratch(problemOf(folder.project('a.furrow')))).toBe(score)

    await interrupted('--count 9 --resume run.json --out b.furrow')
    const settingsOf = (name) => folder.project(name).designs[0].run.settings
    expect(settingsOf('b.furrow')).toEqual(settingsOf('a.furrow'))
    const other = await folder.run('optimize farm.txt --resume run.json')
    expect([other.code, other.stderr]).toEqual([
      1,
      expect.stringMatching(/run\.json: .*checkpoint/),
    ])

    const better = await folder.json(
      'optimize a.furrow --keep-improving --solver anneal --iterations 9',
    )
    expect(better.score).toBeGreaterThanOrEqual(score)
  },
)
