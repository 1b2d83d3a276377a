import { readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { assumptionsIn } from '#core/formats/save/assumptions'
import { builtInGameData } from '#core/game/built-in'
import { shortHashOf } from '#core/game/def-names'
import { isGuess } from '#core/game/game-data'
import { withAllZones } from '#core/model/zones'
import { importSaveFile } from '#core/node/read-input'
import { describeWithSamples, samplePath } from '../../../samples'
import { countTiles, gameTile, importBytes } from './importing'

const isFog = ({ obstacle }) => obstacle?.id === 'Fog'
const isKnownRock = ({ obstacle }) => obstacle?.look === 'rock' && !isGuess(obstacle)

/** The counts of terrain and rock take in what the fog hides. */
async function withoutFog(name) {
  const xml = gunzipSync(readFileSync(samplePath('saves', name))).toString()
  return (await importBytes(xml.replace(/<fogGrid>[^]*?<\/fogGrid>/, ''))).maps[0].project
}

describeWithSamples('real saves', () => {
  test('a colony of 1.3 with 135 mods', async () => {
    const { gameVersion, maps } = await importSaveFile(samplePath('saves', 'colony-1.3.rws.gz'))
    const [{ project, zones, zoneTiles }] = maps
    expect([gameVersion, maps.length, zones, zoneTiles]).toEqual(['1.3.3200 rev726', 1, 7, 907])
    expect(project.map).toMatchObject({ width: 250, height: 250 })
    expect(project.colony.modIds).toHaveLength(135)
    const names = new Set(project.map.legend.flatMap(({ zone }) => zone ?? []))
    const sizes = [...names].map((name) => countTiles(project, (_, { zone }) => zone === name))
    expect(sizes.sort((a, b) => a - b)).toEqual([39, 96, 101, 101, 101, 215, 254])
    expect(gameTile(project, 130, 113).crop).toBe('Plant_Haygrass')
    expect(countTiles(project, ({ crop }) => crop)).toBe(215 + 254)
    expect(countTiles(withAllZones(project), ({ crop }) => crop)).toBe(907)
    expect(project.colony.colonists.count).toBe(5)
    expect(countTiles(withAllZones(project), ({ crop, terrain }) => crop && isGuess(terrain))).toBe(
      303,
    )
    expect(countTiles(project, isFog)).toBe(502)
    expect(countTiles(await withoutFog('colony-1.3.rws.gz'), isKnownRock)).toBe(1267 + 105)
  })

  test('a landing of 1.6', async () => {
    const { maps } = await importSaveFile(samplePath('saves', 'landing-1.6.rws.gz'))
    expect(maps).toMatchObject([{ zones: 0, zoneTiles: 0, warnings: [] }])
    expect(assumptionsIn(maps[0].project)).toEqual([])
    expect(maps[0].project.colony.colonists).toEqual({ count: 3, home: { x: 132, z: 137 } })
    expect(countTiles(maps[0].project, isFog)).toBe(1406)
    const bare = await withoutFog('landing-1.6.rws.gz')
    const count = (id) => countTiles(bare, ({ terrain }) => terrain.id === id)
    expect(['Soil', 'SoilRich', 'Gravel'].map(count)).toEqual([40463, 3010, 4701])
    expect(countTiles(bare, isKnownRock)).toBe(2339)
  })

  test('a blueprint is not a save', async () => {
    const blueprint = importSaveFile(samplePath('saves', 'blueprint-1.5.xml'))
    await expect(blueprint).rejects.toThrow(/not a RimWorld save/)
  })

  test("the tables agree with the game's definitions", () => {
    const defs = JSON.parse(readFileSync(samplePath('game', 'defs.json'), 'utf8'))
    const { terrains: known, obstacles } = builtInGameData()
    const terrains = known.map(({ id, fertility, buildable }) => [
      id,
      { fertility, buildable, hash: shortHashOf(id) },
    ])
    expect(Object.fromEntries(terrains)).toEqual(defs.terrains)
    expect(obstacles.filter(({ look }) => look === 'rock').map(({ id }) => id)).toEqual(
      Object.keys(defs.rockGrid).sort(),
    )

    const sizeOf = (name) => {
      const { size, blocksBuilding } = obstacles.find(({ id }) => id === name)
      return blocksBuilding ? [size.width, size.height] : 'fitting'
    }
    for (const [name, { size, edifice }] of Object.entries(defs.buildings)) {
      expect(sizeOf(name), name).toEqual(edifice ? size : 'fitting')
    }
    for (const [name, size] of Object.entries(defs.rimFactorySizes)) {
      const [width, height] = size
      expect(obstacles.find(({ id }) => id === name).size, name).toEqual({ width, height })
    }
  })
})
