import { describe, expect, test } from 'vitest'
import { parseProject, writeProject } from '#core/formats/project-file'
import { effectOf } from '#core/game/buildings'
import { builtInGameData } from '#core/game/built-in'
import { buildingOf, isGuess } from '#core/game/game-data'
import { withGoal } from '#core/model/designs'
import { indexOf, repainted } from '#core/model/farm-map'
import { fragmentOf, pasted } from '#core/model/map-fragment'
import { problemOf } from '#core/model/project'
import { reframed } from '#core/model/reframing'
import { riceField } from '#core/model/tile'
import { buildingRefusal, sowingRefusal } from '#core/model/tile-refusals'
import { traitsOf } from '#core/model/traits'
import { withAllZones, zonesOf } from '#core/model/zones'
import { evaluate } from '#core/scoring/evaluation'
import { scoreFromScratch } from '#core/scoring/objectives/table'
import { offsetsInReach } from '#core/scoring/reach'
import { checkGoal } from '#core/scoring/validity/checks'
import { cellsOf, gameHash, madeUpSave } from '../../../made-up-save'
import { countTiles, gameTile, importBytes, importedMap } from './importing'

const projectOf = async (map) => (await importedMap(map)).project
const crops = (project) => countTiles(project, ({ crop }) => crop)
const free = (project) => countTiles(project, ({ buildable }) => buildable)
const traitsAt = (project, x, z) => traitsOf(project, gameTile(project, x, z))
const rice = (cells, more) => ({ plant: 'Plant_Rice', cells, ...more })
const placed = (project) => project.designs[0].placements
const scoreOf = (project) => scoreFromScratch(problemOf(project))
const off = { allowSow: 'False' }

/** The game's cells that the standing buildings of one family reach. */
function reached(project, building) {
  const goal = { ...project.designs[0].goal, quota: [{ building, count: 0 }] }
  const { waterings, map } = evaluate(problemOf(withGoal(project, goal)))
  return cellsOf(0, 0, map.width, map.height).filter(
    ([x, z]) => waterings[indexOf(map, { x, y: map.height - 1 - z })] > 0,
  )
}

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

describe('buildings', () => {
  const move = (def, x, id) => ({
    ...{ def: `Blueprint_Install_${def}`, className: 'Blueprint_Install', x, z: 4 },
    fields: { buildingToReinstall: id ? `Thing_${id}` : 'null' },
  })

  test('one that is being moved stands once, where it is going, with its settings', async () => {
    const { project, warnings } = await importedMap({
      things: [
        move('PRF_Sprinkler_II', 5, 'S1'),
        { def: 'PRF_Sprinkler_II', x: 0, z: 0, fields: { id: 'S1' } },
        { def: 'HydroponicsBasin', x: 1, z: 4, plant: 'Plant_Hops', fields: { id: 'B1' } },
        move('HydroponicsBasin', 7, 'B1'),
        move('SunLamp', 9),
      ],
    })
    expect(placed(project).map(({ x }) => x)).toEqual([5, 9])
    expect([1, 7].map((x) => gameTile(project, x, 4).crop)).toEqual([undefined, 'Plant_Hops'])
    expect(warnings).toEqual([expect.stringMatching(/^2 buildings being moved/)])
  })

  test('one that is switched off takes its tile and does nothing', async () => {
    const things = [{ def: 'PRF_Sprinkler_II', x: 0, z: 0, fields: { switchOn: 'False' } }]
    const { project, warnings } = await importedMap({ things })
    expect([placed(project), free(project)]).toEqual([[], 95])
    expect(warnings).toEqual(['1 building switched off (Sprinkler Mk II): taken as doing nothing.'])
  })

  test('an ordered basin grows rice', async () => {
    const things = ['Blueprint', 'Frame'].map((stage, x) => ({
      def: `${stage}_HydroponicsBasin`,
      className: stage,
      x,
      z: 4,
    }))
    expect(
      countTiles(
        await projectOf({ things }),
        ({ crop, terrain }) => crop?.id === 'Plant_Rice' && terrain.fertility === 2.8,
      ),
    ).toBe(8)
  })

  test("a mod's planter is a crop, built or ordered, and a flower pot is none", async () => {
    const { project, warnings } = await importedMap({
      things: [
        { def: 'ModBox', className: 'Mod.Box', x: 0, z: 0, plant: 'Plant_Corn' },
        { def: 'Blueprint_ModBox', className: 'Blueprint_Build', x: 1, z: 0 },
        { def: 'ModTray', className: 'Building_PlantGrower', x: 2, z: 0 },
        { def: 'PlantPot', className: 'Building_PlantGrower', x: 3, z: 0, plant: 'Plant_Daylily' },
      ],
    })
    expect([crops(project), free(project)]).toEqual([3, 92])
    expect(warnings).toEqual([
      '2 unknown planters (Mod box, Mod tray) on 3 tiles: taken as one tile each, of ordinary soil.',
    ])
  })

  test("a mod's sun lamp lights like the game's, as a guess", async () => {
    const lampOf = (def) =>
      importedMap({
        width: 15,
        height: 15,
        things: [{ def, className: 'Building_SunLamp', x: 7, z: 7 }],
      })
    const { project, warnings } = await lampOf('ModColumn')
    expect(reached(project, 'sun-lamp')).toHaveLength(100)
    expect(isGuess(buildingOf(project.gameData, 'ModColumn'))).toBe(true)
    expect(warnings).toEqual(['1 unknown lamp (Mod column): taken as lighting like a sun lamp.'])
  })

  test('installed planters and lamps have their own size and figures', async () => {
    const builtIn = builtInGameData()
    const lamp = buildingOf(builtIn, 'sun-lamp')
    const installed = (id, size, effects) => ({
      ...lamp,
      id,
      defName: id,
      layer: 'installed',
      size,
      effects,
    })
    const buildings = [
      ...builtIn.buildings,
      installed('ModBed', { width: 3, height: 2 }, [
        { kind: 'holds-crops', fertility: 1.5, sowTag: 'Ground' },
      ]),
      installed('ModPanel', { width: 1, height: 3 }, lamp.effects),
    ]
    const things = [
      { def: 'ModBed', x: 2, z: 2 },
      { def: 'ModPanel', x: 8, z: 2, rot: 1 },
    ]
    const { project, warnings } = await importedMap({ things }, { ...builtIn, buildings })
    expect(countTiles(project, ({ crop, terrain }) => crop && terrain.fertility === 1.5)).toBe(6)
    expect(placed(project)).toMatchObject([{ building: 'ModPanel', x: 7, y: 5, rotation: 1 }])
    expect(warnings).toEqual([])
  })

  test('a wall lamp lights from inside its wall, and cannot be planned', async () => {
    const wall = cellsOf(0, 0, 15, 1).map(([x, z]) => ({ def: 'Wall', x, z }))
    const project = await projectOf({
      width: 15,
      things: [...wall, { def: 'PRF_SunWallLight', x: 7, z: 0 }],
    })
    // Half of a sun lamp's 101 tiles, without the 11 of its own row.
    expect(reached(project, 'sun-lamp')).toHaveLength(45)
    expect(gameTile(project, 7, 0).obstacle).toBe('Wall')
    const goal = { ...project.designs[0].goal, quota: [{ building: 'wall-sun-lamp', count: 1 }] }
    expect(() => checkGoal({ ...project, goal })).toThrow(/cannot be planned/)
  })

  test.for([
    [{}, 120, 750, [15, 15]],
    [{ powerForRange: 450, rangeType: 2 }, 17 * 17 - 1, 1200, [12, 12]],
    [{ powerForRange: 150, rangeType: 0 }, 112, 900, [20, 14]],
    [{ rangeType: 1 }, 121, 750, [15, 21]],
    [{ rangeType: 1, RangeTypeRot: 3 }, 121, 750, [9, 15]],
    [{ powerForRange: 1e9 }, 31 * 31 - 1, 2250, [5, 5]],
  ])('a Mk III cultivator set to %j keeps its reach', async ([fields, tiles, watts, first]) => {
    const things = [{ def: 'PRF_DroneCultivator_III', x: 20, z: 20, fields }]
    const project = parseProject(
      writeProject(await projectOf({ width: 41, height: 41, things })),
      'a',
    )
    const cells = reached(project, 'drone-cultivator-2')
    expect([cells.length, cells[0]]).toEqual([tiles, first])
    expect(buildingOf(project.gameData, placed(project)[0].building).watts).toBe(watts)
  })

  test.for(['drone-cultivator-2-sun', 'nano-cultivator-sun'])('%s lights 177 tiles', (id) => {
    const { reach } = effectOf(buildingOf(builtInGameData(), id), 'lights')
    expect(offsetsInReach(reach).length + 1).toBe(177)
  })

  test('every building has a cost', () => {
    expect(builtInGameData().buildings.filter(({ cost }) => !(cost?.Steel > 0))).toEqual([])
  })
})

describe("the colony's own", () => {
  const factions =
    '<factionManager><allFactions><li><def>Pirate</def></li><li><def>PlayerColony</def><loadID>7</loadID></li></allFactions></factionManager>'
  const own = { faction: 'Faction_7' }
  const colonyOf = async (things) => {
    const save = madeUpSave({ maps: [{ things }] }).replace('<world>', `<world>${factions}`)
    return (await importBytes(save)).maps[0].project
  }

  test('power network is its built transmitters, with the switches that are on', async () => {
    const things = [
      { def: 'PowerConduit', fields: own },
      { def: 'PowerSwitch', fields: own },
      { def: 'Battery', fields: own },
      { def: 'PowerSwitch', fields: { ...own, switchOn: 'False' } },
      { def: 'Blueprint_PowerConduit', fields: own },
      { def: 'PowerConduit' },
      { def: 'Heater', fields: own },
    ].map((thing, x) => ({ ...thing, x, z: 3 }))
    const project = await colonyOf([...things, { def: 'Wall', x: 0, z: 3 }])
    const cropped = reframed(project, { x: 0, y: 2, width: 8, height: 4 })
    const roles = things.map(({ x }) => gameTile(cropped, x, 3).saved.power)
    expect(roles).toEqual(['transmitter', 'switch', 'transmitter', ...Array(4)])
    expect(countTiles(project, (_, { saved }) => saved.power)).toBe(4)
  })

  test('colonists are its people, and home is where the middle one stands', async () => {
    const pawn = (def, x, faction, inner) => ({
      def,
      className: 'Pawn',
      x,
      z: 2,
      inner,
      fields: { faction, kindDef: def },
    })
    const { colony } = await colonyOf([
      pawn('Human', 1, 'Faction_7'),
      pawn('ModElf', 3, 'Faction_7', '<story></story>'),
      pawn('Human', 11, 'Faction_7'),
      pawn('Goat', 9, 'Faction_7', '<story IsNull="True" />'),
      pawn('Human', 9, 'Faction_0'),
    ])
    expect(colony.colonists).toEqual({ count: 3, home: { x: 3, z: 2 } })
  })
})
