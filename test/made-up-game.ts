// Makes installs of the game. One is a record of each file's text by its path.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { cellsOf, madeUpSave } from './made-up-save'

const HEAD = '\ufeff<?xml version="1.0" encoding="utf-8"?>\n'

/** `{ a: 1, b: [2, 3] }` is `<a>1</a><b><li>2</li><li>3</li></b>`. Keys with `@` are attributes. */
export function xml(tag, value) {
  if (value === undefined) return ''
  if (Array.isArray(value)) return `<${tag}>${value.map((one) => xml('li', one)).join('')}</${tag}>`
  if (typeof value !== 'object') return `<${tag}>${value}</${tag}>`
  const entries = Object.entries(value)
  const attributes = entries
    .filter(([key, text]) => key.startsWith('@') && text !== undefined)
    .map(([key, text]) => ` ${key.slice(1)}="${text}"`)
  const children = entries.filter(([key]) => !key.startsWith('@')).map((entry) => xml(...entry))
  return `<${tag}${attributes.join('')}>\n${children.join('\n')}\n</${tag}>`
}

export const defsFile = (...defs) => `${HEAD}<Defs>\n${defs.join('\n')}\n</Defs>`
export const patchFile = (...operations) =>
  `${HEAD}<Patch>\n${operations.map((one) => xml('Operation', one)).join('\n')}\n</Patch>`
export const operation = (kind, fields) => ({ '@Class': `PatchOperation${kind}`, ...fields })

/** Sets one field of a thing, given its path such as `plant/growDays`. */
export const replacing = (defName, path, value) =>
  operation('Replace', {
    xpath: `/Defs/ThingDef[defName="${defName}"]/${path}`,
    value: { [path.split('/').at(-1)]: value },
  })

export const thing = (defName, fields) => xml('ThingDef', { defName, ...fields })
export const plant = (defName, figures, fields) =>
  thing(defName, {
    '@ParentName': 'PlantBase',
    plant: { sowTags: ['Ground'], ...figures },
    ...fields,
  })
export const building = (defName, fields) =>
  thing(defName, { '@ParentName': 'BuildingBase', designationCategory: 'Misc', ...fields })
export const soil = (defName, fertility, fields) =>
  xml('TerrainDef', { defName, fertility, affordances: ['Light', 'Medium'], ...fields })
export const food = (defName, price) =>
  thing(defName, {
    category: 'Item',
    statBases: { MarketValue: price, Nutrition: 0.05 },
    ingestible: { foodType: 'VegetableOrFruit' },
  })
export const power = (watts) => ({ '@Class': 'CompProperties_Power', basePowerConsumption: watts })

/** A mod's files, under its folder. Its id is `test.` and its name in lower case. */
export function mod(name, files, { folder = `Mods/${name}`, id = `test.${name}` } = {}) {
  const about = xml('ModMetaData', {
    modDependencies: [{ packageId: 'someone.else' }],
    name,
    packageId: id,
  })
  return Object.fromEntries(
    Object.entries({ 'About/About.xml': HEAD + about, ...files }).map(([path, text]) => [
      `${folder}/${path}`,
      text,
    ]),
  )
}

export const core = mod(
  'Core',
  {
    'Defs/Bases.xml': defsFile(
      xml('ThingDef', {
        '@Name': 'PlantBase',
        '@Abstract': 'True',
        category: 'Plant',
        plant: { fertilityMin: 0.7, fertilitySensitivity: 1 },
      }),
      xml('ThingDef', { '@Name': 'BuildingBase', '@Abstract': 'True', category: 'Building' }),
      thing('Steel', { category: 'Item', statBases: { MarketValue: 1.9 } }),
      soil('Soil', 1),
      food('RawRice', 1.1),
      plant('Plant_Rice', { growDays: 3, harvestYield: 6, harvestedThingDef: 'RawRice' }),
    ),
  },
  { folder: 'Data/Core', id: 'Ludeon.RimWorld' },
)

/** What a save says of the game and these mods. */
export const modList = (names, gameVersion = '1.6.4633 rev1261') => ({
  gameVersion,
  modIds: ['ludeon.rimworld', ...names.map((name) => `test.${name.toLowerCase()}`)],
  modNames: ['Core', ...names],
})

export function writeFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
  return folder
}

/** A mod with one of everything that a farm can use. */
export const farmingMod = mod('Farming', {
  'Defs/Farming.xml': defsFile(
    soil('Mod_Loam', 1.8, { label: 'loam' }),
    food('Mod_RawLeek', 2),
    plant(
      'Mod_Leek',
      { growDays: 4, harvestYield: 10, harvestedThingDef: 'Mod_RawLeek' },
      { label: 'leek plant' },
    ),
    building('Mod_Turbine', { label: 'turbine', size: '(4, 2)', blockLight: true }),
    building('Mod_Trough', {
      label: 'trough',
      size: '(3, 2)',
      fertility: 1.5,
      building: { sowTag: 'Ground', defaultPlantToGrow: 'Mod_Leek' },
      costList: { Steel: 25 },
    }),
    building('Mod_Lamp', {
      label: 'grow light',
      costList: { Steel: 10 },
      comps: [power(800), { '@Class': 'CompProperties_Glower', overlightRadius: 4.5 }],
    }),
    building('Mod_Sprinkler', {
      label: 'garden sprinkler',
      costList: { Steel: 40 },
      comps: [power(250), { '@Class': 'VFEF.CompProperties_Sprinkler', effectRadius: 5.8 }],
    }),
  ),
})

/** A save that is played with the farming mod. Its turbine is turned to stand 2 wide and 4 long. */
export const moddedSave = madeUpSave({
  mods: modList(['Farming', 'Gone']).modNames,
  modIds: modList(['Farming', 'Gone']).modIds,
  maps: [
    {
      name: 'Leekham',
      width: 50,
      height: 40,
      terrain: (x, z) => (x >= 12 && x < 22 && z >= 12 && z < 22 ? 'Mod_Loam' : 'Soil'),
      zones: [{ label: 'Leeks', plant: 'Mod_Leek', cells: cellsOf(12, 12, 10, 10) }],
      things: [
        { def: 'Mod_Turbine', x: 25, z: 16, rot: 1 },
        { def: 'Mod_Trough', x: 30, z: 25, plant: 'Mod_Leek' },
        { def: 'Mod_Lamp', x: 30, z: 28 },
      ],
    },
  ],
})
