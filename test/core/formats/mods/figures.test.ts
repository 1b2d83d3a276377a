import { describe, expect, test } from 'vitest'
import * as game from '../../../made-up-game'
import { readFiles } from './reading'

const { building, defsFile, mod, plant, power, thing, xml } = game
const withDefs = (...defs) => readFiles(mod('A', { 'Defs/x.xml': defsFile(...defs) }), ['A'])
const base = (name, fields) => xml('ThingDef', { '@Name': name, '@Abstract': 'true', ...fields })

describe('inheritance', () => {
  const parent = base('Herb', {
    '@ParentName': 'PlantBase',
    plant: { sowTags: ['Ground'], growDays: 7, harvestYield: 2 },
  })
  const child = (figures) =>
    withDefs(thing('Mint', { '@ParentName': 'Herb', plant: figures }), parent).def('crops', 'Mint')

  test('replaces text, appends entries and merges the rest', () => {
    expect(child({ sowTags: ['Pot'], growDays: 1 })).toMatchObject({
      sowTags: ['Ground', 'Pot'],
      growDays: 1,
      harvestYield: 2,
      fertilityMin: 0.7,
    })
  })

  test('keeps all under an empty element, and nothing under Inherit="False"', () => {
    expect(child({ sowTags: [] }).sowTags).toEqual(['Ground'])
    expect(child({ sowTags: { '@Inherit': 'False', li: 'Pot' } }).sowTags).toEqual(['Pot'])
  })

  test('takes the parent of the latest mod not after the child’s', () => {
    const herb = (growDays) => base('Herb', { plant: { sowTags: ['Ground'], growDays } })
    const files = {
      ...mod('A', { 'Defs/x.xml': defsFile(herb(1)) }),
      ...mod('B', { 'Defs/x.xml': defsFile(herb(2)) }),
      ...mod('C', { 'Defs/x.xml': defsFile(thing('Mint', { '@ParentName': 'Herb' })) }),
      ...mod('D', { 'Defs/x.xml': defsFile(herb(4)) }),
    }
    expect(readFiles(files, ['A', 'B', 'C', 'D']).def('crops', 'Mint').growDays).toBe(2)
  })

  test('drops what needs a mod that is not active', () => {
    const tags = '<li MayRequire="test.a,no">All</li><li MayRequireAnyOf="no,TEST.A">Any</li>'
    const { gameData } = withDefs(
      plant('Kept', { sowTags: tags }).replace(
        '<plant>',
        '<plant><growDays MayRequire="no">9</growDays>',
      ),
      plant('Dropped', {}, { '@MayRequire': 'no' }),
    )
    expect(gameData.crops.slice(1)).toMatchObject([{ id: 'Kept', sowTags: ['Any'], growDays: 2 }])
  })

  test('a loop of parents costs only the defs in it', () => {
    const { gameData, notes } = withDefs(
      base('Egg', { '@ParentName': 'Hen' }),
      base('Hen', { '@ParentName': 'Egg' }),
      plant('Chick', {}, { '@ParentName': 'Egg' }),
      plant('Fine'),
    )
    expect(gameData.crops.map(({ id }) => id)).toEqual(['Plant_Rice', 'Fine'])
    expect(notes).toEqual(['A: "Chick" was left out, since its parents go round in a circle.'])
  })

  test('cannot multiply a large parent without end', () => {
    const large = base('Large', { category: 'Item', tags: Array(50_000).fill('x') })
    const children = Array(5000).fill(thing('Child', { '@ParentName': 'Large' }))
    const { gameData, notes } = withDefs(plant('Fine'), large, ...children)
    expect(gameData.crops).toHaveLength(2)
    expect(notes).toEqual([expect.stringContaining('limit of 3,000,000 fields')])
  })

  test('a def whose parent or price is missing counts as a guess', () => {
    const { def, notes } = withDefs(
      thing('Hat', { '@ParentName': 'OfNoAccount' }),
      thing('Mill', { '@ParentName': 'Gone', size: '(3,3)' }),
      plant('Kale', { harvestedThingDef: 'Gone' }),
    )
    expect(def('obstacles', 'Mill')).toMatchObject({ layer: 'assumed', size: { width: 3 } })
    expect(def('crops', 'Kale').layer).toBe('assumed')
    expect(notes).toEqual(['A: the parent "Gone" is missing, so some figures are guesses.'])
  })
})

describe('the figures', () => {
  const { def, notes } = readFiles(game.farmingMod, ['Farming'])
  const from = { layer: 'installed', mod: 'Farming' }

  test('of a crop come with those of its harvest', () => {
    expect(notes).toEqual([])
    expect(def('crops', 'Mod_Leek')).toMatchObject({
      ...from,
      label: 'Leek',
      growDays: 4,
      harvestYield: 10,
      marketValue: 2,
      nutrition: 0.05,
    })
  })

  test('of soils and obstacles', () => {
    expect(def('terrains', 'Mod_Loam')).toMatchObject({ ...from, look: 'soil', fertility: 1.8 })
    expect(def('obstacles', 'Mod_Turbine')).toMatchObject({
      ...from,
      size: { width: 4, height: 2 },
      blocksBuilding: true,
      blocksLight: true,
    })
  })

  test('of a planter and a lamp make buildings that can be planned', () => {
    expect(def('buildings', 'Mod_Trough')).toMatchObject({
      family: 'planter',
      cost: { Steel: 25 },
      effects: [{ kind: 'holds-crops', fertility: 1.5, sowTag: 'Ground' }],
    })
    expect(def('buildings', 'Mod_Lamp')).toMatchObject({
      family: 'lamp',
      watts: 800,
      effects: [{ kind: 'lights', reach: { floodLimit: 4.5 }, schedule: 'constant' }],
    })
  })

  test('of a flower pot and of a lamp that no one can build are for the import only', () => {
    const { gameData } = withDefs(
      building('Pot', { fertility: 1, building: { sowTag: 'Decorative' } }),
      building('Crystal', { designationCategory: undefined, comps: [{ overlightRadius: 5 }] }),
    )
    expect(gameData.buildings.map(({ importOnly }) => importOnly)).toEqual([true, true])
  })

  test('of a rebalanced sprinkler go under its usual id', () => {
    const sprinkler = building('PRF_Sprinkler_II', {
      thingClass: 'ProjectRimFactory.CultivatorTools.Building_Sprinkler',
      specialDisplayRadius: 9,
      comps: [power(500)],
      costList: { Steel: 5, Unheard: 1 },
    })
    const extension = game.operation('AddModExtension', {
      xpath: 'Defs/ThingDef[defName="PRF_Sprinkler_II"]',
      value: {
        li: {
          '@Class': 'ProjectRimFactory.CultivatorTools.CultivatorDefModExtension',
          TickFrequencyDivisor: 10,
          GrowRate: 900,
        },
      },
    })
    const files = { 'Defs/x.xml': defsFile(sprinkler), 'Patches/x.xml': game.patchFile(extension) }
    expect(readFiles(mod('A', files), ['A']).def('buildings', 'sprinkler-2')).toMatchObject({
      label: 'Sprinkler Mk II',
      watts: 500,
      cost: { Steel: 5 },
      hasOtherParts: true,
      effects: [{ kind: 'waters', reach: { radius: 9 }, ticksPerVisit: 10, growthTicks: 900 }],
    })
  })

  test('of a stone make its three terrains, and of a cable no obstacle to building', () => {
    const { def } = withDefs(
      building('Basalt', {
        label: 'basalt',
        saveCompressible: true,
        building: { isNaturalRock: true },
      }),
      building('Cable', { building: { isEdifice: false }, comps: [{ transmitsPower: true }] }),
    )
    expect(def('obstacles', 'Basalt').look).toBe('rock')
    expect(def('terrains', 'Basalt_RoughHewn').label).toBe('Rough hewn basalt')
    expect(def('obstacles', 'Cable')).toMatchObject({ blocksBuilding: false, transmitsPower: true })
  })

  test('of more crops than a project could keep cost only the rest of them', () => {
    const { gameData, notes } = withDefs(
      ...Array.from({ length: 1001 }, (_, at) => plant(`P${at}`)),
    )
    expect(gameData.crops).toHaveLength(1001)
    expect(notes).toEqual(['A: the rest of its crops were left out, since there are too many.'])
  })

  test('that are out of range cost only their def', () => {
    const { gameData, notes } = withDefs(
      plant('Never', { growDays: 0 }),
      building('Odd', { size: '(900, 900)' }),
    )
    expect([gameData.crops.length, gameData.obstacles.length]).toEqual([1, 0])
    expect(notes).toEqual([
      'A: "Never" was left out, since its growDays is out of range.',
      'A: "Odd" was left out, since its width is out of range.',
    ])
  })
})
