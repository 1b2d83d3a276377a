import { describe, expect, test } from 'vitest'
import { parseProject, writeProject } from '#core/formats/project-file'
import { repainted } from '#core/model/farm-map'
import { fragmentOf, pasted } from '#core/model/map-fragment'
import { problemOf } from '#core/model/project'
import { reframed } from '#core/model/reframing'
import { riceField } from '#core/model/tile'
import { buildingRefusal, sowingRefusal } from '#core/model/tile-refusals'
import { traitsOf } from '#core/model/traits'
import { withAllZones, zonesOf } from '#core/model/zones'
import { scoreFromScratch } from '#core/scoring/objectives/table'
import { cellsOf, gameHash, madeUpSave } from '../../../made-up-save'
import { crops, free, gameTile, importBytes, importedMap, projectOf } from './importing'

const traitsAt = (project, x, z) => traitsOf(project, gameTile(project, x, z))
const rice = (cells, more) => ({ plant: 'Plant_Rice', cells, ...more })
const scoreOf = (project) => scoreFromScratch(problemOf(project))
const off = { allowSow: 'False' }

describe("the map's edge", () => {
  const surface = { width: 30, height: 24 }

  test('takes no building within 10 tiles, but on a pocket map', async () => {
    const project = await projectOf(surface)
    expect(free(project)).toBe(10 * 4)
    expect([9, 10, 19, 20].map((x) => traitsAt(project, x, 10).buildable)).toEqual([
      false,
      true,
      true,
      false,
    ])
    expect(free(await projectOf({ ...surface, pocket: true }))).toBe(30 * 24)
  })

  test.for([
    ['7,0', 40],
    ['7,1', 720],
  ])('on the world tile %s leaves %i tiles free', async ([tile, count]) => {
    const save = madeUpSave({ maps: [{ ...surface, name: 'Home' }] })
    const { maps } = await importBytes(save.replace('<nameInt>', `<tile>${tile}</tile><nameInt>`))
    expect(free(maps[0].project)).toBe(count)
  })

  test('stays where it is through painting, pasting, cropping and enlarging', async () => {
    const project = await projectOf(surface)
    const painted = {
      ...project,
      map: repainted(project.map, project.map.tiles.keys(), () => riceField),
    }
    const middle = fragmentOf(project, { x: 8, y: 8, width: 6, height: 6 })
    const cropped = reframed(project, { x: 15, y: 0, width: 15, height: 24 })
    const enlarged = reframed(cropped, { x: -20, y: -5, width: 60, height: 40 })
    const edits = [
      painted,
      pasted(project, middle, { x: 0, y: 0 }),
      pasted(project, middle, { x: 12, y: 10 }),
      cropped,
      enlarged,
    ]
    // What was cropped away comes back as undiscovered.
    expect(edits.map(free)).toEqual([40, 40, 40, 20, 20])
  })
})

test('each refusal to sow or build names its cause', async () => {
  const project = await projectOf({
    width: 30,
    height: 30,
    terrain: (x) => ({ 11: 'WaterShallow', 12: 'Sand', 15: 'MarshyTerrain' })[x] ?? 'Soil',
    rock: (x) => x === 13 && 'Granite',
    pollution: (x) => x === 14,
    things: [{ def: 'HydroponicsBasin', x: 16, z: 15 }],
  })
  const corn = project.gameData.crops.find(({ id }) => id === 'Plant_Corn')
  const planter = { effects: [{ kind: 'holds-crops' }] }
  const refusalsAt = (x) => [
    sowingRefusal(project, gameTile(project, x, 15), corn),
    buildingRefusal(project, gameTile(project, x, 15), planter),
  ]
  expect([4, 5, 10, 11, 12, 13, 14, 15, 16].map(refusalsAt)).toEqual([
    ["within 5 tiles of the map's edge", "within 10 tiles of the map's edge"],
    [undefined, "within 10 tiles of the map's edge"],
    [undefined, undefined],
    ['on barren ground (shallow water)', 'blocked (shallow water)'],
    ['on ground that is too poor (sand)', undefined],
    ['blocked (granite)', 'blocked (granite)'],
    ['on polluted ground', undefined],
    [undefined, 'on ground that is too weak (marshy terrain)'],
    ['in a planter that does not take this crop', 'blocked (hydroponics)'],
  ])
})

describe('sowing that is off', () => {
  const fallow = rice(cellsOf(0, 0, 3, 2), { label: 'Fallow', ...off })

  test('leaves a zone or planter out with a note, until it is switched on', async () => {
    const basin = (x, fields) => ({ def: 'HydroponicsBasin', x, z: 4, fields })
    const { project, warnings, zoneTiles } = await importedMap({
      zones: [fallow, rice([[5, 0]])],
      things: [basin(8, off), basin(9, { switchOn: 'False' }), basin(10)],
    })
    expect([crops(project), crops(withAllZones(project)), zoneTiles]).toEqual([5, 19, 7])
    expect(warnings).toEqual(['Left out, since sowing is off: 14 tiles in Fallow and Hydroponics.'])
    expect(zonesOf(project).filter(({ isCounted }) => isCounted)).toHaveLength(2)
    expect(parseProject(writeProject(project), 'a')).toEqual(project)
  })

  test('counts where no other crop can be sown', async () => {
    const { project, warnings } = await importedMap({
      zones: [fallow, rice([[5, 0]])],
      pollution: (x) => x === 5,
    })
    expect(crops(project)).toBe(6)
    expect(warnings[0]).toMatch(/^Counted though sowing is off, since there is no other crop/)
  })
})

describe('the ground under a crop', () => {
  test('pollution decides what is sown, and leaves a fertility of 0.5', async () => {
    const plants = ['Plant_Rice', 'Plant_Toxipotato', 'Plant_Psychoid']
    const { project, warnings } = await importedMap({
      zones: plants.map((plant, z) => ({ plant, cells: cellsOf(0, z, 2, 1) })),
      pollution: (x) => x === 0,
    })
    const fertilities = cellsOf(0, 0, 2, 3)
      .map(([x, z]) => traitsAt(project, x, z))
      .map(({ crop, terrain }) => crop && terrain.fertility)
    expect(fertilities).toEqual([undefined, 1, 0.5, undefined, 0.5, 1])
    expect(warnings).toContain(
      'Left out, since they cannot be sown: 1 tile of rice on polluted ground.',
    )
  })

  test('passing terrain wins while it lasts', async () => {
    const { project, warnings } = await importedMap({
      zones: [rice(cellsOf(0, 0, 3, 1))],
      temporary: (x) => x === 0 && 'ShallowFloodwater',
    })
    expect([crops(project), free(project)]).toEqual([2, 88])
    expect(warnings[0]).toMatch(/^8 tiles under a passing flood/)
  })

  test.for([
    ["a mod's plant in a mod's zone", 'Mod_Cress', 'Mod.Zone_GrowingAquatic'],
    ["a mod's plant in the game's zone", 'Mod_Cress', 'Zone_Growing'],
    ["the game's plant in a mod's zone", 'Plant_Rice', 'Mod.Zone_Paddy'],
  ])('%s grows on water, as a guess', async ([, plant, className]) => {
    const cells = cellsOf(0, 0, 2, 2)
    const { project, warnings } = await importedMap({
      terrain: () => 'WaterShallow',
      zones: [{ plant, className, cells }],
    })
    expect(scoreOf(project)).toBeCloseTo(scoreOf(await projectOf({ zones: [rice(cells)] })))
    expect(free(project)).toBe(0)
    expect(warnings.join()).toMatch(/Shallow water in a zone\) on 4 tiles: taken as ordinary soil/)
  })

  test.for([
    ['Concrete', 1, /unknown soil/],
    ['WaterDeep', 1, /unknown soil/],
    ['SoilRich', 1.4, /inexact match \(Perhaps rich soil\)/],
  ])('a sown terrain whose hash is just above %s is a guess', async ([near, fertility, note]) => {
    const { project, warnings } = await importedMap({
      terrain: () => gameHash(near) + 2,
      zones: [rice([[0, 0]])],
    })
    expect(traitsAt(project, 0, 0).terrain).toMatchObject({
      layer: 'assumed',
      fertility,
      buildable: true,
    })
    expect(warnings).toEqual([expect.stringMatching(note)])
  })

  test('a fungus under a roof is in the dark', async () => {
    const { project, warnings } = await importedMap({
      roof: () => 'RoofRockThick',
      zones: [{ plant: 'Plant_Nutrifungus', cells: [[0, 0]] }, rice([[1, 0]])],
    })
    expect([0, 1].map((x) => traitsAt(project, x, 0).lighting)).toEqual(['dark', 'daylight'])
    expect(warnings).toContain('1 crop under a roof: taken as dark.')
  })

  test("crops named as before 1.0 are the game's own", async () => {
    const zones = ['PlantPotato', 'PlantTreeOak', 'PlantSteel'].map((plant, x) => ({
      plant,
      cells: [[x, 0]],
    }))
    const project = await projectOf({ zones })
    expect([0, 1, 2].map((x) => gameTile(project, x, 0).crop)).toEqual([
      'Plant_Potato',
      'Plant_TreeOak',
      'PlantSteel',
    ])
  })
})
