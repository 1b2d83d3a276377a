import { describe, expect, test } from 'vitest'
import { parseProject, writeProject } from '#core/formats/project-file'
import { effectOf } from '#core/game/buildings'
import { builtInGameData } from '#core/game/built-in'
import { buildingOf, isGuess } from '#core/game/game-data'
import { withGoal } from '#core/model/designs'
import { indexOf } from '#core/model/farm-map'
import { problemOf } from '#core/model/project'
import { reframed } from '#core/model/reframing'
import { evaluate } from '#core/scoring/evaluation'
import { offsetsInReach } from '#core/scoring/reach'
import { checkGoal } from '#core/scoring/validity/checks'
import { cellsOf, madeUpSave } from '../../../made-up-save'
import { countTiles, crops, free, gameTile, importBytes, importedMap, projectOf } from './importing'

const placed = (project) => project.designs[0].placements

/** The game's cells that the standing buildings of one family reach. */
function reached(project, building) {
  const goal = { ...project.designs[0].goal, quota: [{ building, count: 0 }] }
  const { waterings, map } = evaluate(problemOf(withGoal(project, goal)))
  return cellsOf(0, 0, map.width, map.height).filter(
    ([x, z]) => waterings[indexOf(map, { x, y: map.height - 1 - z })] > 0,
  )
}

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
