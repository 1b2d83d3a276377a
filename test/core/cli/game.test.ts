import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { core, farmingMod, moddedSave, writeFiles } from '../../made-up-game'
import { folderWith } from './furrow'

const game = writeFiles(mkdtempSync(join(tmpdir(), 'game-')), {
  ...core,
  ...farmingMod,
  'Mods/Farming/Defs/Broken.xml': '<Defs>',
})
const folder = folderWith({ 'colony.rws': moddedSave })

test('an import takes its figures from the game, and its project scores the same without it', async () => {
  const report = await folder.json(`import colony.rws --out a.furrow --game ${game}`)
  expect(report.game).toEqual({ modsRead: ['Core', 'Farming'], missingMods: ['Gone'] })
  expect(report.warnings).toEqual([
    '1 mod of the save is not installed (Gone).',
    expect.stringMatching(/^Farming, Defs\/Broken.xml: left out/),
  ])

  // In a steady climate a plant is awake for 0.55 of the day, and is sown again after 0.25 days.
  const silver = (tiles, fertility) => (tiles * 10 * 2) / (4 / (0.55 * fertility) + 0.25)
  const lamplit = silver(6, 1.5)
  for (const input of ['a.furrow', `colony.rws --game ${game}`]) {
    expect((await folder.json(`score ${input}`)).score).toBeCloseTo(silver(100, 1.8) + lamplit, 6)
  }
  const { gameData } = folder.project('a.furrow')
  expect(gameData.buildings.map(({ id }) => id)).toContain('Mod_Sprinkler')
  expect(gameData.obstacles.find(({ id }) => id === 'Mod_Turbine').mod).toBe('Farming')
})

test.each([
  '--building Mod_Sprinkler --count 2',
  '--building Mod_Lamp --objective coverage --count 2',
  '--use Mod_Trough,Mod_Sprinkler --power 500',
])('a mod’s building is planned with %s', async (flags) => {
  const line = `optimize colony.rws --game ${game} ${flags} --iterations 20000 --threads 1`
  const { placements } = await folder.json(line)
  expect(placements.map(({ building }) => building)).toContain(/Mod_\w+/.exec(flags)[0])
})

test('a folder that holds no game is refused', async () => {
  expect(await folder.run('score colony.rws --game .')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("this is not RimWorld's folder"),
  })
})
