import { describe, expect, test } from 'vitest'
import { parseTextMap } from '#core/formats/text-map'
import { corrected, isGuess } from '#core/game/game-data'
import { withGoal, withHandPlacements } from '#core/model/designs'
import { indexOf, repainted } from '#core/model/farm-map'
import { fertileTiles, plantFertileSoil } from '#core/model/fertile-soil'
import { isOtherPlace, updateFromSave } from '#core/model/later-save'
import { reframed } from '#core/model/reframing'
import { withZonesCounted, zonesOf } from '#core/model/zones'
import { cellsOf } from '../../made-up-save'
import { countTiles, gameTile, projectOf } from '../formats/save/importing'

const updated = (project, imported) => updateFromSave(project, imported).project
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
    const later = updated(project, await projectOf(summer))
    expect(later.designs[0].placements).toEqual([sprinkler(3, 5, inGame), sprinkler(8, 1)])
    expect(countTiles(later, ({ crop }) => crop)).toBe(24)
    expect(later).toMatchObject({ name: 'Mine', designs: [{ goal }] })
  })

  test('follows game coordinates where the map was cropped', async () => {
    const cropped = reframed(await projectOf(spring), { x: 2, y: 3, width: 5, height: 4 })
    const map = repainted(cropped.map, [0], (tile) => ({ ...tile, protected: true, target: true }))
    const project = withHandPlacements({ ...cropped, map }, [sprinkler(4, 0)])
    const later = updated(project, await projectOf(summer))
    expect(later.designs[0].placements).toContainEqual(sprinkler(6, 3))
    expect(gameTile(later, 2, 4)).toMatchObject({ protected: true, target: true })
    expect(countTiles(later, (traits) => traits.protected)).toBe(1)
  })

  test("carries a farm's area and its conduit from a cropped map, and drops what is built", async () => {
    const cropped = reframed(await projectOf({}), { x: 2, y: 3, width: 5, height: 4 })
    const farm = {
      use: ['sun-lamp'],
      watts: 3000,
      crop: 'Plant_Rice',
      area: { x: 1, y: 1, width: 2, height: 2 },
    }
    const [design] = cropped.designs
    const conduits = [
      { x: 0, y: 0 },
      { x: 1, y: 0 },
    ]
    const project = {
      ...cropped,
      designs: [{ ...design, goal: { ...design.goal, farm }, conduits }],
    }
    const [later] = updated(
      project,
      await projectOf({ things: [{ def: 'PowerConduit', x: 2, z: 4 }] }),
    ).designs
    expect(later.goal.farm.area).toMatchObject({ x: 3, y: 4 })
    expect(later.conduits).toEqual([{ x: 3, y: 3 }])
  })

  test('a planned basin that now stands is built', async () => {
    const basin = { building: 'hydroponics-basin', x: 2, y: 2, pinned: false }
    const project = withHandPlacements(await projectOf({}), [basin])
    const later = updateFromSave(
      project,
      await projectOf({ things: [{ def: 'HydroponicsBasin', x: 2, z: 3 }] }),
    )
    expect([later.project.designs[0].placements, later.builtOver]).toEqual([[], []])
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
    expect(updated({ ...first, gameData }, await projectOf(summer)).gameData).toEqual(gameData)
  })

  const paint = (project, cells, change) => {
    const indexes = cells.map(([x, z]) => indexOf(project.map, { x, y: project.map.origin.z - z }))
    return { ...project, map: repainted(project.map, indexes, (tile) => ({ ...tile, ...change })) }
  }
  const corn = { crop: 'Plant_Corn' }

  test('keeps painted fields, and lists what the game has put in their place', async () => {
    const painted = paint(await projectOf(spring), cellsOf(4, 0, 6, 2), corn)
    const { project, builtOver } = updateFromSave(
      painted,
      await projectOf({
        ...summer,
        terrain: (x, z) => (x === 8 && z === 0 ? 'Concrete' : spring.terrain(x)),
        things: [
          { def: 'Wall', x: 7, z: 0 },
          { def: 'SunLamp', x: 9, z: 0 },
        ],
      }),
    )
    expect(countTiles(project, ({ crop }) => crop?.id === 'Plant_Corn')).toBe(5)
    expect(builtOver).toEqual([
      '4 painted tiles (corn) from x 4, z 1: now sown in the game (Field).',
      '1 painted tile (corn) from x 7, z 0: now built over (wall).',
      '1 painted tile (corn) from x 8, z 0: now built over (concrete).',
      '1 painted tile (corn) from x 9, z 0: now built over (Sun lamp).',
    ])
  })

  test('keeps all else that was painted, through any number of updates', async () => {
    const walled = { ...spring, things: [{ def: 'Wall', x: 9, z: 7 }] }
    const edits = [
      [1, 0, corn],
      [2, 0, { crop: undefined, zone: undefined }],
      [3, 0, { light: 'constant' }],
      [8, 0, { obstacle: 'Wall' }],
      [9, 0, { terrain: 'SoilRich' }],
      [9, 7, { obstacle: undefined }],
    ]
    const painted = edits.reduce(
      (so, [x, z, change]) => paint(so, [[x, z]], change),
      await projectOf(walled),
    )
    const save = await projectOf(walled)
    const { project, builtOver } = updateFromSave(updated(painted, save), save)
    expect(builtOver).toEqual([])
    for (const [x, z] of edits) expect(gameTile(project, x, z)).toEqual(gameTile(painted, x, z))
  })

  test('follows the game where nothing was painted', async () => {
    const walled = await projectOf({ ...spring, things: [{ def: 'Wall', x: 9, z: 7 }] })
    const bare = await projectOf({})
    expect(updated(walled, bare).map).toEqual(bare.map)
  })

  test('a painted field outlasts a flood', async () => {
    const planted = plantFertileSoil(await projectOf({ width: 12, height: 12 }), 'Plant_Corn')
    const flooded = updated(
      planted,
      await projectOf({ width: 12, height: 12, temporary: () => 'ShallowFloodwater' }),
    )
    const dry = updated(flooded, await projectOf({ width: 12, height: 12 }))
    expect([planted, flooded, dry].map((one) => countTiles(one, ({ crop }) => crop))).toEqual([
      4, 0, 4,
    ])
  })

  test('keeps the fields of a project that did not note what was painted', async () => {
    const { map, ...rest } = paint(
      await projectOf({ ...spring, height: 12 }),
      cellsOf(5, 5, 3, 2),
      corn,
    )
    const old = {
      ...rest,
      map: { ...map, legend: map.legend.map((tile) => ({ ...tile, saved: undefined })) },
    }
    const { project, builtOver } = updateFromSave(old, await projectOf({ ...summer, height: 12 }))
    expect(countTiles(project, ({ crop }) => crop)).toBe(24 + 4)
    expect(builtOver).toEqual([
      "2 painted tiles (corn) from x 7, z 6: now within 5 tiles of the map's edge.",
    ])
  })

  test('says when such a project has walls that the save lacks', async () => {
    const save = await projectOf(spring)
    const { map } = paint(save, cellsOf(6, 5, 2, 1), { obstacle: 'Wall' })
    const legend = map.legend.map((tile) => ({ ...tile, saved: undefined }))
    expect(updateFromSave({ ...save, map: { ...map, legend } }, save).builtOver).toEqual([
      expect.stringMatching(/^2 tiles of wall, basin or zone now as in the save/),
    ])
  })

  test('lists the planned buildings that are built over', async () => {
    const project = withHandPlacements(await projectOf({}), [
      sprinkler(1, 7),
      sprinkler(2, 7),
      sprinkler(3, 7),
    ])
    const things = ['Wall', 'SunLamp', 'PRF_Sprinkler_II'].map((def, x) => ({
      def,
      x: x + 1,
      z: 0,
    }))
    expect(updateFromSave(project, await projectOf({ things })).builtOver).toEqual([
      'In "Design 1", the Sprinkler Mk II planned at x 1, z 0 must move: its place is blocked (wall).',
      'In "Design 1", the Sprinkler Mk II planned at x 2, z 0 is removed: the game has built there (Sun lamp).',
    ])
  })

  test("a design that moves one of the game's buildings still does", async () => {
    const save = await projectOf(spring)
    const moved = withHandPlacements(save, [sprinkler(8, 1)])
    expect(updated(moved, save).designs[0].placements).toEqual([sprinkler(8, 1)])
  })

  test("keeps a zone's switch until its sowing changes in the game", async () => {
    const withOff = (...off) =>
      projectOf({
        zones: ['A', 'B', 'C', 'D'].map((label, x) => ({
          label,
          cells: [[x, 0]],
          allowSow: off.includes(label) ? 'False' : undefined,
        })),
      })
    const first = await withOff('A', 'B')
    const [a, , c] = zonesOf(first)
    const switched = withZonesCounted(
      first,
      new Map([
        [a.id, true],
        [c.id, false],
      ]),
    )
    const countedAfter = async (...off) =>
      zonesOf(updated(switched, await withOff(...off))).map(({ isCounted }) => isCounted)
    expect(await countedAfter('A', 'B')).toEqual([true, false, false, true])
    expect(await countedAfter('A', 'D')).toEqual([true, true, false, false])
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
    expect(() => updated(project, small)).toThrow(/"Design 1" has buildings outside/)
    expect(() => updated(parseTextMap('..', 'a'), small)).toThrow(/did not come from a save/)
  })
})

test('fertile soil is open, free, unplanted, clean, good enough and clear of the edge', async () => {
  const project = await projectOf({
    width: 19,
    height: 11,
    terrain: (x) => ['SoilRich', 'Gravel', 'Sand'][x - 5] ?? 'Soil',
    roof: (x) => x === 8 && 'RoofConstructed',
    rock: (x) => x === 9 && 'Granite',
    pollution: (x) => x === 12,
    zones: [{ cells: [[10, 5]] }],
    things: [{ def: 'SunLamp', x: 11, z: 5 }],
  })
  const columnsFor = (crop) => fertileTiles(project, crop).map((index) => index - 5 * 19)
  expect(columnsFor('Plant_Rice')).toEqual([5, 6, 13])
  expect(columnsFor('Plant_Toxipotato')).toEqual([12])
  const planted = plantFertileSoil(project, 'Plant_Rice')
  expect(countTiles(planted, ({ crop }) => crop?.id === 'Plant_Rice')).toBe(3)
})
