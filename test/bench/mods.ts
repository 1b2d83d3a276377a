import { mkdtempSync, rmSync, utimesSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as game from '../made-up-game'
import { errand, rounded, table } from './measuring'

const FILES_A_MOD = 20
const DEFS_A_FILE = 14
const PATCHES_IN_ALL = 20_000
const MODS_IN_ALL = 300

const nameOf = (mod, index) => `M${mod}_Def${index}`
const words = 'A sturdy thing of many uses, which colonists have come to rely on. '

/** About 1,200 bytes in 45 elements, as the game's own are. Two in three are things. */
function defOf(mod, index) {
  const defName = nameOf(mod, index)
  const common = {
    label: `thing ${index} of mod ${mod}`,
    description: words.repeat(2),
    graphicData: {
      texPath: `Things/${defName}`,
      graphicClass: 'Graphic_Multi',
      drawSize: '(3, 2)',
      damageData: { cornerTL: 'Damage/Corner', cornerTR: 'Damage/Corner' },
    },
    statBases: { MaxHitPoints: 100, WorkToBuild: 2000, Mass: 20, Beauty: -5, MarketValue: 40 },
    costList: { Steel: 50, ComponentIndustrial: 2 },
    comps: [
      { ...game.power(200), compClass: 'CompPowerTrader', shortCircuitInRain: true },
      { '@Class': `Mod${mod}.CompProperties_Kind${index % 10}`, interval: 250 },
    ],
    researchPrerequisites: ['Electricity', 'Machining'],
    thingCategories: ['BuildingsMisc', `Category${mod}`],
  }
  if (index % 3 === 0) return game.xml('RecipeDef', { defName, ...common })
  if (index % 40 === 1) return game.plant(defName, { growDays: 5, harvestYield: 8 }, common)
  if (index % 40 === 2) return game.soil(defName, 1.2, common)
  if (index % 2 === 0) return game.building(defName, { ...common, size: '(3, 2)' })
  return game.thing(defName, { ...common, category: 'Item' })
}

/** Nine in ten pick defs by name, and more than half change a field that figures come from. */
function patchOf(mod, index) {
  const other = mod - ((7 * index) % (mod + 1))
  const target = nameOf(other, 6 * (index % 40) + 4)
  const def = `/Defs/ThingDef[defName="${target}"]`
  const { operation, replacing } = game
  const addComp = (xpath) =>
    operation('Add', { xpath, value: { li: { '@Class': `Mod${mod}.Comp` } } })
  return [
    replacing(target, 'size', '(2, 2)'),
    replacing(target, 'description', words),
    replacing(target, 'graphicData/texPath', 'Other/Path'),
    addComp(`Defs/ThingDef[defName="${target}" or defName="${nameOf(other, 10)}"]/comps`),
    operation('Remove', { xpath: `/Defs/RecipeDef[defName="${nameOf(other, 3)}"]/comps/li[1]` }),
    operation('FindMod', { mods: [`M${other}`], match: replacing(target, 'costList/Steel', 60) }),
    operation('Conditional', {
      xpath: `${def}/building`,
      nomatch: operation('Add', { xpath: def, value: { building: { isEdifice: true } } }),
    }),
    operation('Sequence', {
      operations: [operation('Test', { xpath: `${def}/comps` }), addComp(`${def}/comps`)],
    }),
    addComp(`//ThingDef[defName="${target}"]/comps`),
    index % 70 === 9
      ? addComp(`*/ThingDef[comps/li/@Class="Mod${other}.CompProperties_Kind4"]/comps`)
      : operation('Remove', { xpath: `/Defs/ThingDef[thingCategories/li="None${index}"]/size` }),
  ][index % 10]
}

function writeMod(folder, mod) {
  const indexes = (count) => [...Array(count).keys()]
  const before = (mods) => Math.round((PATCHES_IN_ALL * mods) / MODS_IN_ALL)
  const patches = indexes(before(mod + 1) - before(mod)).map((index) => patchOf(mod, index))
  const files = Object.fromEntries([
    ...indexes(FILES_A_MOD).map((file) => [
      `1.6/Defs/Group${file % 5}/File${file}.xml`,
      game.defsFile(...indexes(DEFS_A_FILE).map((at) => defOf(mod, file * DEFS_A_FILE + at))),
    ]),
    ...indexes(5).map((file) => [
      `1.6/Patches/File${file}.xml`,
      game.patchFile(...patches.filter((_, index) => index % 5 === file)),
    ]),
  ])
  game.writeFiles(folder, game.mod(`M${mod}`, files))
  return { bytes: Object.values(files).join('').length, patches: patches.length }
}

export async function mods() {
  const folder = game.writeFiles(mkdtempSync(join(tmpdir(), 'furrow-bench-')), game.core)
  const row = table(
    'Mods',
    'XML',
    'Patches',
    'Reading',
    'Time',
    'Main thread',
    'All threads',
    'CPU a mod',
    'Peak memory',
  )
  const written = []
  let firstPerMod
  const measure = async (reading) => {
    const saved = game.modList(written.map((_, mod) => `M${mod}`))
    const found = await errand('readGame', { folder, saved, cacheFolder: join(folder, 'cache') })
    if (found.notes.length > 0) throw new Error(`Not all was read: ${found.notes[0]}`)
    const total = (key) => written.reduce((sum, one) => sum + one[key], 0)
    firstPerMod ??= found.cpuSeconds / written.length
    row(
      written.length,
      `${rounded(total('bytes') / 1e6, 0)} MB`,
      rounded(total('patches')),
      reading,
      `${rounded(found.seconds)} s`,
      Number.isNaN(found.thread) ? '' : `${rounded(found.thread)} s`,
      `${rounded(found.cpuSeconds)} s`,
      `× ${rounded(found.cpuSeconds / written.length / firstPerMod)}`,
      `${rounded(found.megabytes, 0)} MB`,
    )
  }
  try {
    for (const count of [MODS_IN_ALL / 4, MODS_IN_ALL / 2, MODS_IN_ALL]) {
      while (written.length < count) written.push(writeMod(folder, written.length))
      await measure('first')
    }
    await measure('cached')
    utimesSync(join(folder, 'Mods/M7/1.6/Defs/Group0/File0.xml'), 0, 0)
    await measure('a file changed')
  } finally {
    rmSync(folder, { recursive: true })
  }
}
