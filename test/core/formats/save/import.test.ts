import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { parseProject, writeProject } from '#core/formats/project-file'
import { writeTextMap } from '#core/formats/text-map'
import { starterGameData } from '#core/game/built-in'
import { labelOf, shortHashOf } from '#core/game/def-names'
import { problemOf } from '#core/model/project'
import { cellsOf, gameHash, madeUpSave, riverColony, zstdFrame } from '../../../made-up-save'
import { countTiles, gameTile, importBytes, importedMap } from './importing'

const drawn = ({ project }) => writeTextMap(problemOf(project)).trim().split('\n')
const rowNamed = (rows, id) => rows.find((row) => row.id === id)

describe('the ground', () => {
  test.for([true, false])('an oblong map comes north up (deflated: %s)', async (deflated) => {
    const imported = await importedMap({
      width: 5,
      height: 3,
      deflated,
      terrain: (x, z) => (x === 4 && z === 0 ? 'WaterShallow' : 'Soil'),
      rock: (x, z) => z === 2 && ['Granite', 'ChunkGranite'][x],
      zones: [{ cells: cellsOf(1, 0, 2, 2) }],
    })
    expect(drawn(imported)).toEqual(['#____', '_..__', '_.._#'])
    expect(imported.project.map.origin).toEqual({ x: 0, z: 2 })
    expect(imported).toMatchObject({ zones: 1, zoneTiles: 4, warnings: [] })
  })

  test('a foundation is a bridge unless a floor lies on it', async () => {
    const { project } = await importedMap({
      terrain: (x) => (x === 1 ? 'Concrete' : 'WaterShallow'),
      under: (x) => x === 1 && 'WaterShallow',
      foundation: (x) => x < 2 && 'Bridge',
    })
    const terrains = [0, 1, 2].map((x) => gameTile(project, x, 0).terrain)
    expect(terrains).toEqual(['Bridge', 'Concrete', 'WaterShallow'])
    expect(countTiles(project, ({ buildable }) => buildable)).toBe(16)
  })

  test('a hash up to three above a known one is a guess, but for steel ore', async () => {
    const { project, warnings } = await importedMap({
      rock: (x) => x < 5 && gameHash('MineableSteel') + x,
    })
    expect([1, 3, 4].map((x) => gameTile(project, x, 0).obstacle)).toEqual([
      'MineableSteel',
      'MineableSteel#27295',
      'Rock#27296',
    ])
    expect(warnings[0]).toMatch(/^2 inexact matches \(Perhaps steel ore\) on 16 tiles/)
  })

  test('fog leaves no trace of what lies beneath', async () => {
    const hidden = (x) => x >= 9
    const plain = await importedMap({ fog: hidden })
    const rich = await importedMap({
      fog: hidden,
      terrain: (x) => (hidden(x) ? 'ModCaveFloor' : 'Soil'),
      rock: (x) => hidden(x) && 'MineableGold',
      roof: (x) => hidden(x) && 'RoofRockThick',
      things: [
        { def: 'AncientCryptosleepCasket', x: 10, z: 3 },
        { def: 'SunLamp', x: 10, z: 6 },
      ],
    })
    expect(rich).toEqual(plain)
    expect(countTiles(rich.project, ({ obstacle }) => obstacle?.id === 'Fog')).toBe(24)
  })
})

describe('things', () => {
  test.for([
    [0, ['______', '__##__', '__##__', '__##__', '______']],
    [1, ['______', '______', '_###__', '_###__', '______']],
    [2, ['______', '_##___', '_##___', '_##___', '______']],
    [3, ['______', '_###__', '_###__', '______', '______']],
  ])('a 2 × 3 building turned %i times has its footprint', async ([rot, rows]) => {
    const things = [{ def: 'BilliardsTable', x: 2, z: 2, rot }]
    expect(drawn(await importedMap({ width: 6, height: 5, things }))).toEqual(rows)
  })

  test('only buildings block, standing or ordered, and none that is packed up', async () => {
    const packed = '<innerContainer><li><def>Wall</def><pos>(9, 0, 0)</pos></li></innerContainer>'
    const things = [
      { def: 'Wall' },
      { def: 'Blueprint_Wall', className: 'Blueprint_Build' },
      { def: 'Frame_Door', className: 'Frame' },
      { def: 'Marble', className: 'Mineable' },
      { def: 'PowerConduit' },
      { def: 'Blueprint_Concrete', className: 'Blueprint_Build' },
      { def: 'Plant_TreeOak', className: 'Plant' },
      { def: 'Robot', className: 'Mod.Robot', inner: '<faction>F</faction><kindDef>R</kindDef>' },
      { def: 'MinifiedThing', className: 'MinifiedThing', inner: packed },
    ].map((thing, x) => ({ ...thing, x, z: 0 }))
    const imported = await importedMap({ width: 10, height: 1, things })
    expect(drawn(imported)).toEqual(['####______'])
    expect(countTiles(imported.project, ({ blocksLight }) => blocksLight)).toBe(4)
    expect(imported.warnings).toEqual([])
  })

  test('sprinklers, lamps and cultivators are pinned, built or not', async () => {
    const { project } = await importedMap({
      things: [
        { def: 'PRF_Sprinkler_I', x: 1, z: 0 },
        { def: 'Blueprint_PRF_Sprinkler_II', className: 'Blueprint_Build', x: 2, z: 7 },
        { def: 'Frame_SunLamp', className: 'Frame', x: 3, z: 3 },
        { def: 'PRF_DroneCultivator_II_sun', className: 'Mod.Station', x: 4, z: 3 },
        { def: 'PRF_Sprinkler_I', x: 40, z: 3 },
      ],
    })
    const fixed = { pinned: true, inGame: true }
    expect(project.designs[0].placements).toEqual([
      { building: 'sprinkler-1', x: 1, y: 7, ...fixed },
      { building: 'sprinkler-2', x: 2, y: 0, ...fixed },
      { building: 'sun-lamp', x: 3, y: 4, ...fixed },
      { building: 'drone-cultivator-2-sun', x: 4, y: 4, ...fixed },
    ])
  })

  test('a basin grows its own crop on four tiles that cannot be built on', async () => {
    const imported = await importedMap({
      width: 6,
      height: 1,
      roof: () => 'RoofConstructed',
      things: [{ def: 'HydroponicsBasin', x: 2, z: 0, rot: 1, plant: 'Plant_Healroot' }],
    })
    expect(drawn(imported)).toEqual(['_!!!!_'])
    expect(gameTile(imported.project, 1, 0)).toMatchObject({
      terrain: 'HydroponicsBasin',
      crop: 'Plant_Healroot',
      light: 'roofed',
    })
    expect(imported.warnings).toEqual(['4 crops under a roof: taken as lit by day.'])
  })
})

describe('zones and mods', () => {
  test('growing zones keep their names and crops, and others are left out', async () => {
    const imported = await importedMap({
      zones: [
        { label: 'Südfeld <b>&', plant: 'Plant_Corn', cells: [[0, 0]] },
        { cells: [[1, 0]] },
        { className: 'Mod.Zone_GrowingSandy', plant: 'Plant_Hops', cells: [[2, 0]] },
        { className: 'Zone_Stockpile', cells: [[3, 0]] },
      ],
    })
    const tiles = [0, 1, 2, 3].map((x) => gameTile(imported.project, x, 0))
    expect(tiles.map(({ crop }) => crop)).toEqual([
      'Plant_Corn',
      'Plant_Potato',
      'Plant_Hops',
      undefined,
    ])
    expect(tiles[0].zone).toBe('Südfeld <b>&')
    expect(imported).toMatchObject({ zones: 3, zoneTiles: 3 })
  })

  test('each unknown kind is one assumed row, and those far from the crops are only counted', async () => {
    const { project, warnings } = await importedMap({
      width: 20,
      terrain: (x) => ['ModTilledSoil', 'ModParquet'][x] ?? 'Soil',
      under: (x) => x < 2 && 'Soil',
      zones: [{ plant: 'Plant_Coffee', cells: cellsOf(0, 0, 1, 5) }],
      things: [
        { def: 'ModWindmill', x: 12, z: 5 },
        { def: 'ModKiln', x: 13, z: 5 },
        { def: 'OilPipeline', className: 'Mod.Building_Pipe', x: 12, z: 5 },
        { def: 'OilPipeline', className: 'Mod.Building_Pipe', x: 0, z: 0 },
      ],
    })
    expect(warnings).toEqual([
      '1 unknown crop (Coffee) on 5 tiles: taken as growing and selling like rice.',
      expect.stringMatching(/^1 unknown soil .* on 5 tiles: taken as ordinary soil, 100% fertile/),
      '1 unknown obstacle (Mod windmill) on 1 tile: taken as blocking one tile each.',
      expect.stringMatching(/^Also guessed.*: 3 unknown kinds .*floor \d+, Mod kiln, Oil pipeline/),
    ])
    const soil = rowNamed(project.gameData.terrains, `Terrain#${gameHash('ModTilledSoil')}`)
    expect(soil).toMatchObject({ layer: 'assumed', fertility: 1 })
    expect(project.gameData.terrains).toEqual(expect.arrayContaining(starterGameData().terrains))
  })

  test.for([
    ['Marble_Rough', 'Rough marble'],
    ['Plant_TreePine', 'Pine tree'],
    ['MineableSteel', 'Steel ore'],
    ['PRF_DeepQuarry_mkII', 'Deep quarry mk II'],
    ['PlantPot', 'Plant pot'],
  ])('%s is labelled %s', ([def, label]) => expect(labelOf(def)).toBe(label))

  test('hashes wrap and keep their sign as in the game', () => {
    expect(['Soil', 'MineableSteel', 'Sandstone'].map(shortHashOf)).toEqual([34465, 27292, 323])
  })
})

describe('a whole save', () => {
  const save = Buffer.from(madeUpSave({ maps: [riverColony] }))

  test('several maps keep their order, names and the one in view', async () => {
    const maps = [{ name: '新家园' }, { width: 3, height: 4 }]
    const imported = await importBytes(madeUpSave({ maps, currentMap: 1, version: '2.1.9 rev1' }))
    expect(imported).toMatchObject({ gameVersion: '2.1.9 rev1', currentMap: 1 })
    expect(imported.maps.map(({ project }) => [project.name, project.map.width])).toEqual([
      ['新家园', 12],
      ['Colony, map 1', 3],
    ])
    expect(imported.maps[1].project.colony.modNames).toEqual(['Core', 'Project RimFactory'])
  })

  test('reads the same however it is packed', async () => {
    const halves = [save.subarray(0, 5000), save.subarray(5000)]
    const packings = [
      gzipSync(save),
      Buffer.concat(halves.map((half) => gzipSync(half))),
      zipSync({
        'Saves/Colony.rws': save,
        '__MACOSX/Saves/._Colony.rws': halves[0],
        'Mods.txt': halves[0],
      }),
      zipSync({ 'Colony.RWS': save }, { level: 0 }),
      zipSync({ 'Colony.rws': gzipSync(save) }),
      zipSync({ 'Colony.rws': zstdFrame(halves) }),
      zipSync({ data: save }),
      zstdFrame(halves),
      Buffer.concat(halves.map((half) => zstdFrame([half]))),
      Buffer.from(save.toString().replaceAll('\n', '\r\n'), 'utf16le'),
    ]
    const plain = await importBytes(save)
    expect(plain.maps[0]).toMatchObject({ zones: 3, zoneTiles: 740 })
    for (const packed of packings) expect(await importBytes(packed)).toEqual(plain)
  })

  test('reads what the zstd command packs', async () => {
    const { maps } = await importBytes(readFileSync('test/fixtures/river-colony.rws.zst'))
    expect(maps[0]).toMatchObject({ zones: 3, zoneTiles: 740, project: { name: 'Riverbend' } })
  })

  test('becomes a project that saves and opens', async () => {
    const { project } = await importedMap(riverColony)
    expect(parseProject(writeProject(project), 'a.furrow')).toEqual(project)
  })

  test('tells its progress, and can be cancelled', async () => {
    const long = save.toString().replace('<game>', `<game>${'<li>filler</li>'.repeat(40_000)}`)
    const fractions = []
    await importBytes(long, { onProgress: (fraction) => fractions.push(fraction) })
    expect(fractions.length).toBeGreaterThan(5)
    expect(fractions).toEqual(fractions.toSorted())
    expect(fractions.at(-1)).toBe(1)

    const cancel = new AbortController()
    const options = { signal: cancel.signal, onProgress: () => cancel.abort() }
    await expect(importBytes(long, options)).rejects.toMatchObject({ name: 'AbortError' })
  })
})
