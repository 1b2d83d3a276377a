import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { builtInGameData } from '#core/game/built-in'
import { shortHashOf } from '#core/game/def-names'
import { figuresOf, overlaid, withDefsFrom } from '#core/game/game-data'
import { uniformMap } from '#core/model/farm-map'
import { newProject, problemOf } from '#core/model/project'
import { openGround } from '#core/model/tile'
import { readGame } from '#core/node/read-game'
import { importSaveFile } from '#core/node/read-input'
import { scoreFromScratch } from '#core/scoring/objectives/table'
import { describeWithSamples, samplePath } from '../../../samples'

/** RimWorld 1.6 with all its expansions, RimFactory, and the Vanilla Expanded mods named below. */
const game = process.env.FURROW_GAME
const title = `a real install${game ? '' : ' (skipped: FURROW_GAME is not set)'}`

const expansions = ['', '.royalty', '.ideology', '.biotech', '.anomaly', '.odyssey']
const cacheFolder = mkdtempSync(join(tmpdir(), 'cache-'))

async function figuresWith(...mods) {
  const modIds = [...expansions.map((name) => `ludeon.rimworld${name}`), ...mods]
  const found = await readGame(game, { gameVersion: '1.6', modIds, modNames: [] }, { cacheFolder })
  expect(found).toMatchObject({ missingMods: [], notes: [] })
  return found.gameData
}

describe.skipIf(!game)(title, () => {
  test('agrees with the built-in figures', async () => {
    const installed = await figuresWith('spdskatr.projectrimfactory')
    for (const [table, defs] of Object.entries(builtInGameData())) {
      for (const def of defs) {
        const read = installed[table].find(({ id }) => id === def.id)
        if (!read) continue
        // The built-in costs leave out RimFactory's own parts.
        const { cost = {}, ...figures } = { ...figuresOf(def), hasOtherParts: undefined }
        const { cost: wholeCost = {}, ...readFigures } = figuresOf(read)
        expect({ id: def.id, ...figures }).toEqual({ id: def.id, ...readFigures })
        expect(wholeCost).toMatchObject(cost)
      }
    }
    expect(installed.crops).toHaveLength(builtInGameData().crops.length)
  })

  test('gives the known silver of two crops and a planter from mods', async () => {
    const installed = await figuresWith('vanillaexpanded.vplantse', 'vanillaexpanded.vfefarming')
    const silverOf = (tile, placements) => {
      const project = newProject('', uniformMap(10, 10, { ...openGround, ...tile }), placements)
      const gameData = overlaid(withDefsFrom(project.gameData, builtInGameData()), installed)
      return scoreFromScratch(problemOf({ ...project, gameData }))
    }
    expect(silverOf({ crop: 'VCE_Onion', terrain: 'VCE_TilledSoil' })).toBeCloseTo(160.85, 2)
    expect(silverOf({ crop: 'VCE_Tomato' })).toBeCloseTo(116.85, 2)
    const box = { building: 'VFE_PlanterBox', crop: 'Plant_Rice', x: 1, y: 1, pinned: true }
    expect(silverOf({}, [box])).toBeCloseTo(8.81, 2)
  })

  describeWithSamples('with a real save', () => {
    test('names the Architect’s terrains, and sizes the Power mod’s buildings', async () => {
      const path = samplePath('saves', 'colony-1.3.rws.gz')
      const { terrains, obstacles } = (await importSaveFile(path, { game, cacheFolder })).maps[0]
        .project.gameData
      const from = (mod) => (def) => def.layer === 'installed' && def.mod.endsWith(mod)
      const hashes = terrains.filter(from('Architect')).map(({ id }) => shortHashOf(id))
      expect(hashes.sort()).toEqual([27923, 53382, 55102, 55198])
      expect(obstacles.filter(from('Power')).some(({ size }) => size.width > 1)).toBe(true)
      expect(
        obstacles.filter(
          ({ id, layer }) =>
            /^(VFE|VPE)_.*(Generator|Battery|Turbine)/.test(id) && layer !== 'installed',
        ),
      ).toEqual([])
    })
  })
})
