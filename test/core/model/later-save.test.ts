import { describe, expect, test } from 'vitest'
import { fertileTiles, plantFertileSoil } from '#core/model/fertile-soil'
import { isOtherPlace, updateFromSave } from '#core/model/later-save'
import { parseTextMap } from '#core/formats/text-map'
import { corrected, isGuess } from '#core/game/game-data'
import { withGoal, withHandPlacements } from '#core/model/designs'
import { repainted } from '#core/model/farm-map'
import { reframed } from '#core/model/reframing'
import { cellsOf } from '../../made-up-save'
import { countTiles, gameTile, importedMap } from '../formats/save/importing'

const projectOf = async (map) => (await importedMap(map)).project
const sprinkler = (x, y, more) => ({ building: 'sprinkler-2', x, y, pinned: false, ...more })
const inGame = { pinned: true, inGame: true }

describe('a later save', () => {
  const spring = {
    terrain: (x) => (x === 0 ? 'ModSoil' : 'Soil'),
    zones: [{ plant: 'Plant_Coffee', cells: cellsOf(0, 0, 4, 4) }],
    things: [{ def: 'PRF_Sprinkler_II', x: 11, z: 7 }],
  }
  const summer = {
    ...spring,
    zones: [{ plant: 'Plant_Coffee', cells: cellsOf(0, 0, 6, 4) }],
    things: [{ def: 'PRF_Sprinkler_II', x: 3, z: 2 }],
  }

  test('brings the new map, and marks as built what now stands', async () => {
    const first = await projectOf(spring)
    const planned = [...first.designs[0].placements, sprinkler(3, 5), sprinkler(8, 1)]
    const goal = { ...first.designs[0].goal, objective: 'coverage' }
    const project = { ...withGoal(withHandPlacements(first, planned), goal), name: 'Mine' }
    const updated = updateFromSave(project, await projectOf(summer))
    expect(updated.designs[0].placements).toEqual([sprinkler(3, 5, inGame), sprinkler(8, 1)])
    expect(countTiles(updated, ({ crop }) => crop)).toBe(24)
    expect(updated).toMatchObject({ name: 'Mine', designs: [{ goal }] })
  })

  test('follows game coordinates where the map was cropped', async () => {
    const cropped = reframed(await projectOf(spring), { x: 2, y: 3, width: 5, height: 4 })
    const map = repainted(cropped.map, [0], (tile) => ({ ...tile, protected: true, target: true }))
    const project = withHandPlacements({ ...cropped, map }, [sprinkler(4, 0)])
    const updated = updateFromSave(project, await projectOf(summer))
    expect(updated.designs[0].placements).toContainEqual(sprinkler(6, 3))
    expect(gameTile(updated, 2, 4)).toMatchObject({ protected: true, target: true })
    expect(countTiles(updated, (traits) => traits.protected)).toBe(1)
  })

  test("keeps the player's corrections", async () => {
    const first = await projectOf(spring)
    const mended = (defs, change) =>
      defs.map((def) => (isGuess(def) ? corrected(def, change) : def))
    const gameData = {
      ...first.gameData,
      terrains: mended(first.gameData.terrains, { fertility: 2 }),
      crops: mended(first.gameData.crops, { harvestYield: 20 }),
    }
    expect(updateFromSave({ ...first, gameData }, await projectOf(summer)).gameData).toEqual(
      gameData,
    )
  })

  test('keeps painted fields until the colony has its own', async () => {
    const planted = plantFertileSoil(await projectOf({}), 'Plant_Corn')
    const cropsAfter = async (map) =>
      countTiles(updateFromSave(planted, await projectOf(map)), ({ crop }) => crop)
    expect(await cropsAfter({ things: [{ def: 'Wall', x: 0, z: 0 }] })).toBe(95)
    expect(await cropsAfter(summer)).toBe(24)
  })

  test('is told from another colony by its ground', async () => {
    const striped = (shift) => ({ terrain: (x) => ((x + shift) % 4 === 0 ? 'Sand' : 'Soil') })
    const floored = { terrain: (x, z) => (z === 0 ? 'WoodPlankFloor' : striped(0).terrain(x)) }
    const [own, later, other] = await Promise.all([striped(0), floored, striped(1)].map(projectOf))
    expect([later, other].map(({ map }) => isOtherPlace(own.map, map))).toEqual([false, true])
  })

  test('is refused where a design could not follow', async () => {
    const project = withHandPlacements(await projectOf(spring), [sprinkler(10, 0)])
    const small = await projectOf({ width: 4, height: 4 })
    expect(() => updateFromSave(project, small)).toThrow(/"Design 1" has buildings outside/)
    expect(() => updateFromSave(parseTextMap('..', 'a'), small)).toThrow(/did not come from a save/)
  })
})

test('fertile soil is open, free, unplanted and good enough for the crop', async () => {
  const project = await projectOf({
    width: 8,
    height: 1,
    terrain: (x) => ['SoilRich', 'Gravel', 'Sand'][x] ?? 'Soil',
    roof: (x) => x === 3 && 'RoofConstructed',
    rock: (x) => x === 4 && 'Granite',
    zones: [{ cells: [[5, 0]] }],
    things: [{ def: 'SunLamp', x: 6, z: 0 }],
  })
  expect(fertileTiles(project, 'Plant_Rice')).toEqual([0, 1, 7])
  const planted = plantFertileSoil(project, 'Plant_Rice')
  expect(countTiles(planted, ({ crop }) => crop?.id === 'Plant_Rice')).toBe(3)
})
