import { describe, expect, test } from 'vitest'
import { byShortHash, shortHashOf } from '#core/game/def-names'
import { defsFile, mod, modList, soil, xml } from '../../../made-up-game'
import { readFiles } from './reading'

const loam = (fertility) => defsFile(soil('Loam', fertility))
const fertilityOf = (files, mods = ['A']) =>
  readFiles(files, mods).def('terrains', 'Loam')?.fertility

describe('the mods of a save', () => {
  const both = { ...mod('A', { 'Defs/x.xml': loam(1) }), ...mod('B', { 'Defs/y.xml': loam(2) }) }

  test('load in its order, and the others not at all', () => {
    expect([['A', 'B'], ['B', 'A'], []].map((mods) => fertilityOf(both, mods))).toEqual([
      2,
      1,
      undefined,
    ])
  })

  test('are named when they are missing', () => {
    expect(readFiles(both, ['A', 'Gone'])).toMatchObject({
      modsRead: ['Core', 'A'],
      missingMods: ['Gone'],
      notes: [],
    })
  })

  test('win over the game’s own defs even from before it in the list', () => {
    const files = mod('A', { 'Defs/x.xml': defsFile(soil('Soil', 3)) })
    const saved = { ...modList([]), modIds: ['test.a', 'ludeon.rimworld'] }
    expect(readFiles(files, saved).def('terrains', 'Soil')).toMatchObject({
      fertility: 3,
      mod: 'A',
    })
  })

  test('come from the Workshop when the id says so, or there is no other copy', () => {
    const workshop = mod('A', { 'Defs/x.xml': loam(5) }, { folder: 'Workshop/123' })
    const steam = { ...modList([]), modIds: ['test.a_steam'] }
    expect(fertilityOf({ ...both, ...workshop })).toBe(1)
    expect(fertilityOf({ ...both, ...workshop }, steam)).toBe(5)
    expect(fertilityOf(workshop)).toBe(5)
  })

  test('may spell their files in any case', () => {
    const files = {
      'Mods/A/about/ABOUT.XML': xml('ModMetaData', { packageID: 'TEST.A' }),
      'Mods/A/loadfolders.xml': xml('LoadFolders', { 'V1.6': ['content'] }),
      'Mods/A/Content/DEFS/deep/er/x.XML': loam(4),
    }
    expect(fertilityOf(files)).toBe(4)
  })
})

describe('the folders of a mod', () => {
  const versions = {
    'Defs/x.xml': loam(9),
    'Common/Defs/x.xml': loam(8),
    '1.2/Defs/x.xml': loam(1.2),
    '1.4/Defs/x.xml': loam(1.4),
    '1.10/Defs/x.xml': loam(1.1),
  }
  const at = (version, files) => fertilityOf(mod('A', files), modList(['A'], version))

  test.each([
    ['1.4.3900', 1.4],
    ['1.6.4633 rev1', 1.4],
    ['1.0.2', 1.2],
    ['1.11.0', 1.1],
  ])('for version %s are the nearest', (version, fertility) => {
    expect(at(version, versions)).toBe(fertility)
  })

  test('put Common over the root, and hide only a file of the same path', () => {
    const files = {
      'Defs/x.xml': defsFile(soil('Hidden', 1)),
      'Defs/y.xml': defsFile(soil('Seen', 1)),
      'Common/Defs/x.xml': loam(8),
    }
    const { terrains } = readFiles(mod('A', files), ['A']).gameData
    expect(terrains.map(({ id }) => id)).toEqual(['Soil', 'Loam', 'Seen'])
  })

  const listed = (blocks) => ({
    ...versions,
    'LoadFolders.xml': `<loadFolders>${blocks}</loadFolders>`,
  })

  test.each([
    ['<v1.6><li>1.2</li><li>/</li></v1.6>', 9],
    ['<v1.3><li>1.2</li></v1.3><v1.1><li>/</li></v1.1><default><li>Common</li></default>', 1.2],
    ['<v1.7><li>1.2</li></v1.7><default><li>Common</li></default>', 8],
    ['<v1.7><li>1.2</li></v1.7>', 1.4],
    ['<v1.6><li>/</li><li IfModActive="no, Test.A">1.2</li></v1.6>', 1.2],
    ['<v1.6><li>/</li><li IfModActiveAll="no,test.a">1.2</li></v1.6>', 9],
    ['<v1.6><li>/</li><li IfModNotActive="no,test.a">1.2</li></v1.6>', 9],
    ['<v1.6><li>.\\1.4\\..\\1.2\\</li></v1.6>', 1.2],
  ])('follow %s', (blocks, fertility) => {
    expect(at('1.6.1', listed(blocks))).toBe(fertility)
  })

  test.each(['../B', '1.2/../../B', '..\\B', 'C:\\game\\Mods\\B'])('cannot be %s', (path) => {
    const files = {
      ...mod('A', listed(`<v1.6><li>1.2</li><li>${path}</li></v1.6>`)),
      ...mod('B', { 'Defs/x.xml': loam(7) }),
    }
    const { def, notes } = readFiles(files, ['A'])
    expect(def('terrains', 'Loam').fertility).toBe(1.2)
    expect(notes).toEqual([expect.stringMatching(/^A, the folder .*outside the mod\.$/)])
  })
})

describe('a bad file costs only itself', () => {
  const laughs = '<!DOCTYPE Defs [<!ENTITY a "ha"><!ENTITY b "&a;&a;">]><Defs>&b;</Defs>'

  test.each([
    ['broken at line 2', `<Defs>${soil('Half', 1).replaceAll('\n', '')}\n</Def>`],
    ['broken at line 1', ''],
    ['undefined entity', '<Defs><a>&secret;</a></Defs>'],
    ['DOCTYPE', laughs],
    ['deeper than the limit', `<Defs>${'<a>'.repeat(5000)}`],
    ['limit of 500,000 parts', `<Defs><a>${'<b/>'.repeat(500_001)}</a></Defs>`],
    ['limit of 64 MiB', { size: 64 * 2 ** 20 + 1 }],
  ])('%s', (cause, bad) => {
    const files = mod('A', { 'Defs/bad.xml': bad, 'Defs/good.xml': loam(2) })
    const { gameData, notes } = readFiles(files, ['A'])
    expect(gameData.terrains.map(({ id }) => id)).toEqual(['Soil', 'Loam'])
    expect(notes).toEqual([expect.stringMatching(`^A, Defs/bad.xml: left out, since .*${cause}`)])
  })

  test('and a mod past the limit of all XML only that mod', () => {
    const huge = [...Array(17).keys()].map((at) => [`Defs/${at}.xml`, { size: 64 * 2 ** 20 }])
    const files = {
      ...mod('Huge', Object.fromEntries(huge)),
      ...mod('A', { 'Defs/x.xml': loam(2) }),
    }
    expect(readFiles(files, ['Huge', 'A'])).toMatchObject({
      modsRead: ['Core', 'A'],
      notes: ['Huge: left out, since it takes the XML past the limit of 1 GiB.'],
    })
  })

  test('and mods past the limit only themselves', () => {
    const names = [...Array(1999).keys(), 'A'].map(String)
    expect(readFiles(mod('A', {}), names)).toMatchObject({
      modsRead: ['Core'],
      notes: [expect.stringContaining('limit of 2,000')],
    })
  })
})

test('installed names whose hashes clash take one each, in the order of the names', () => {
  const files = mod('A', { 'Defs/x.xml': defsFile(soil('SoilBB', 2), soil('SoilAa', 3)) })
  const terrainAt = byShortHash(readFiles(files, ['A']).gameData.terrains)
  expect([0, 1].map((step) => terrainAt(shortHashOf('SoilBB') + step))).toMatchObject([
    { def: { id: 'SoilAa' }, isExact: true },
    { def: { id: 'SoilBB' }, isExact: true },
  ])
})
