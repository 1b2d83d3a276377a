import { fc, test } from '@fast-check/vitest'
import { SaxesParser } from 'saxes'
import { describe, expect } from 'vitest'
import { pointsIn } from '#core/base/geometry'
import {
  blueprintAdvice,
  blueprintAnchor,
  blueprintName,
  writeBlueprint,
} from '#core/formats/blueprint'
import { writeChecklist } from '#core/formats/checklist'
import { buildingsCsv, heatmapCsv } from '#core/formats/csv'
import { safeFileName } from '#core/formats/file-name'
import { parseProject, writeProject } from '#core/formats/project-file'
import { parseTextMap } from '#core/formats/text-map'
import { withDesignChanged, withHandPlacements } from '#core/model/designs'
import { tileAt } from '#core/model/farm-map'
import { footprintOf } from '#core/model/placement'
import { problemOf } from '#core/model/project'
import { reframed } from '#core/model/reframing'
import { importedMap } from './save/importing'

const at = (x, y, building = 'sprinkler-2') => ({ building, x, y, pinned: false })

/** 12 × 8, with one sprinkler that stands and one tile of rice. */
async function colonyWith(placements, zoneName = 'Paddy') {
  const { project } = await importedMap({
    zones: [
      {
        label: zoneName,
        plant: 'Plant_Rice',
        cells: [
          [1, 6],
          [2, 6],
        ],
      },
    ],
    things: [{ def: 'PRF_Sprinkler_I', x: 11, z: 0 }],
  })
  return withHandPlacements(project, [...problemOf(project).placements, ...placements])
}

function textsIn(xml, tag) {
  const texts = []
  const parser = new SaxesParser()
  let text = ''
  parser.on('text', (found) => (text = found))
  parser.on('closetag', ({ name }) => name === tag && texts.push(text))
  parser.write(xml).close()
  return texts
}

describe('a blueprint', () => {
  test('holds what is left to build, north up, around the tile to click', async () => {
    const project = await colonyWith([at(1, 1), at(10, 4, 'sun-lamp')])
    const xml = writeBlueprint(project, 'North_field')
    expect(xml.startsWith('\ufeff<?xml')).toBe(true)
    expect(blueprintAnchor(project)).toEqual({ x: 5, y: 3 })
    expect(textsIn(xml, 'ThingDef')).toEqual(['PRF_Sprinkler_II', 'SunLamp'])
    expect(textsIn(xml, 'Position')).toEqual(['(-4, 0, 2)', '(5, 0, -1)'])
    const fields = ['Name', 'Size', 'gameVersion'].flatMap((tag) => textsIn(xml, tag))
    expect(fields).toEqual(['North_field', '(10, 4)', '1.6.4633 rev1261'])
  })

  test.each([
    [0, '(0, 0, 0)', '(1, 4)'],
    [1, '(0, 0, 0)', '(4, 1)'],
    [2, '(0, 0, 1)', '(1, 4)'],
    [3, '(1, 0, 0)', '(4, 1)'],
  ])(
    'puts a long building turned %i times where the game would',
    async (rotation, position, size) => {
      const plain = await colonyWith([])
      const [first] = plain.gameData.buildings
      const bench = {
        ...first,
        id: 'bench',
        defName: 'HydroponicsBasin',
        size: { width: 1, height: 4 },
      }
      const gameData = { ...plain.gameData, buildings: [...plain.gameData.buildings, bench] }
      const project = withHandPlacements({ ...plain, gameData }, [
        { ...at(4, 2, 'bench'), rotation },
      ])
      const xml = writeBlueprint(project, 'A')
      expect(['Position', 'Size', 'Rotation'].flatMap((tag) => textsIn(xml, tag))).toEqual([
        ...[position, size],
        ...(rotation ? [`${rotation}`] : []),
      ])

      // The importer has its own copy of the game's rule, and must find it on the same tiles.
      const anchor = blueprintAnchor(project)
      const [east, , north] = position.match(/\d+/g).map(Number)
      const thing = {
        def: 'HydroponicsBasin',
        x: anchor.x + east,
        z: 7 - anchor.y + north,
        rot: rotation,
      }
      const { map } = (await importedMap({ things: [thing] })).project
      const tiles = pointsIn(footprintOf(gameData, problemOf(project).placements[0]))
      expect(tiles.map((tile) => tileAt(map, tile).terrain)).toEqual(
        Array(4).fill('HydroponicsBasin'),
      )
    },
  )

  test('is refused with nothing left to build', async () => {
    const project = await colonyWith([])
    expect(blueprintAnchor(project)).toBeUndefined()
    expect(() => writeBlueprint(project, 'A')).toThrow(/nothing for a blueprint/)
  })

  test('keeps markup as text', async () => {
    const project = await colonyWith([at(1, 1)])
    const colony = { ...project.colony, modNames: ['</li><Name>&\0'] }
    const xml = writeBlueprint({ ...project, colony }, '../<b>x')
    expect(textsIn(xml, 'li')).toContain('</li><Name>&')
    expect(textsIn(xml, 'Name')).toEqual(['_b_x'])
  })

  test.each([
    ['My farm.xml', 'My_farm'],
    ['/games/선반5.XML', '선반5'],
    ['Farm v1.2', 'Farm_v1_2'],
    ['?', 'Sprinklers'],
  ])('for %s is named %s', (file, name) => expect(blueprintName(file)).toBe(name))
})

test('a checklist gives game coordinates and the bill for what is left', async () => {
  const project = await colonyWith([at(5, 5, 'nano-cultivator-1'), at(1, 1)], 'Pad\ndy')
  expect(writeChecklist(project)).toBe(`Colony: Design 1
Game coordinates: x runs east and z runs north, from 0.

[ ] Sprinkler Mk II at x 1, z 6, in Pad dy
[ ] Nano cultivator at x 5, z 2

Power: 950 W
Materials: 150 steel, 40 plasteel, 11 components, 2 advanced components
`)
})

describe('the difference from the colony', () => {
  const things = [
    { def: 'PRF_Sprinkler_II', x: 2, z: 2 },
    { def: 'PRF_Sprinkler_II', x: 9, z: 2 },
    { def: 'SunLamp', x: 5, z: 5 },
  ]
  /** It keeps the first sprinkler, moves the second, drops the lamp and adds a Mk I. */
  async function rearranged() {
    const { project } = await importedMap({ things })
    const wanted = [at(2, 5), at(10, 1), at(0, 0, 'sprinkler-1')]
    return parseProject(writeProject(withHandPlacements(project, wanted)), 'a.furrow')
  }

  test('is in the checklist, which bills only what is built', async () => {
    expect(
      writeChecklist(await rearranged())
        .split('\n')
        .slice(3, -1),
    ).toEqual([
      '[ ] Take down Sun lamp at x 5, z 5',
      '[ ] Move Sprinkler Mk II from x 9, z 2 to x 10, z 6',
      '[ ] Sprinkler Mk I at x 0, z 7',
      '',
      'Power: 250 W, and 2,900 W is freed',
      'Materials: 50 steel, 10 plasteel, 4 components',
    ])
  })

  test('is in the table, and in the advice on a blueprint', async () => {
    const project = await rearranged()
    const rows = buildingsCsv(project).trim().split('\r\n').slice(1)
    expect(rows.map((row) => row.split('Design 1,')[1])).toEqual([
      'keep,,,,,1,1,0',
      'move,9,5,9,2,1,1,0',
      'build,,,,,1,1,0',
      'take down,,,,,1,1,0',
    ])
    expect(blueprintAdvice(project)[1]).toMatch(/take down the buildings at x 5, z 5; x 9, z 2/)
  })

  test('takes down nothing that cropping left out', async () => {
    const { project } = await importedMap({ things })
    const cropped = reframed(project, { x: 1, y: 4, width: 4, height: 4 })
    expect(writeChecklist(cropped)).toContain('Nothing is left to build.')
    expect(writeChecklist(withHandPlacements(cropped, []))).toContain(
      '\n\n[ ] Take down Sprinkler Mk II at x 2, z 2\n\n',
    )
  })
})

describe('CSV', () => {
  const linesOf = (csv) => csv.slice(1).split('\r\n').slice(0, -1)

  test('lists the buildings', async () => {
    expect(linesOf(buildingsCsv(await colonyWith([at(1, 1)])))).toEqual([
      'building,name,x,y,game x,game z,pinned,in game,watts,design,action,from x,from y,from game x,from game z,width,height,rotation',
      'sprinkler-1,Sprinkler Mk I,11,7,11,0,yes,yes,250,Design 1,keep,,,,,1,1,0',
      'sprinkler-2,Sprinkler Mk II,1,1,1,6,no,no,350,Design 1,build,,,,,1,1,0',
    ])
  })

  test('lists each tile that grows a crop', () => {
    // Growth is 0.55 × (1 + 2500 / 11025) / 3 a day, and silver 6.6 / (1 / growth + 0.25).
    expect(linesOf(heatmapCsv(parseTextMap('S._', 'a')))).toEqual([
      'x,y,zone,crop,waterings,boost,silver a day',
      '1,0,,Rice,1,0.226757,1.405358',
    ])
  })

  test.each([
    ['=SUM(A1)', "'=SUM(A1)"],
    [' @cmd', "' @cmd"],
    ['-1+1', "'-1+1"],
    ['1/2', "'1/2"],
    ['007', "'007"],
    ['=A("x",1)', `"'=A(""x"",1)"`],
    ['a;=b', '"a;=b"'],
    ['2nd field', '2nd field'],
  ])('keeps the name %s as text', async (name, cell) => {
    const project = withDesignChanged(await colonyWith([], name), 0, { name })
    expect(buildingsCsv(project)).toContain(`,250,${cell},keep,`)
    expect(heatmapCsv(project)).toContain(`,${cell.replace(' @', '@')},Rice,`)
  })
})

describe('a file name', () => {
  test.each([
    ['Ферма 农场', 'Ферма 农场'],
    ['../../etc/passwd', 'etc passwd'],
    ['C:\\a<b>?', 'C a b'],
    ['nul.txt', '_nul.txt'],
    ['.hidden. ', 'hidden'],
    ['..', 'Farm'],
  ])('for %s is %s', (name, safe) => expect(safeFileName(name)).toBe(safe))

  test.prop([fc.string({ unit: 'binary', size: 'large' })])('is always one short name', (name) => {
    expect(safeFileName(name)).toMatch(/^[^.\\/:\p{Cc}][^\\/:\p{Cc}]*$/u)
    expect(Buffer.byteLength(safeFileName(name))).toBeLessThan(200)
  })
})
