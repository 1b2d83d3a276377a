import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { createCanvas } from '@napi-rs/canvas'
import { fc, test } from '@fast-check/vitest'
import { zipSync } from 'fflate'
import { expect } from 'vitest'
import { readDocument } from '#core/formats/document'
import { embedProject } from '#core/formats/png-project'
import { parseProject, writeProject } from '#core/formats/project-file'
import { gameDataSchema } from '#core/game/game-data-schema'
import { problemOf } from '#core/model/project'
import { evaluate } from '#core/scoring/evaluation'
import * as game from '../../made-up-game'
import { cellsOf, madeUpSave } from '../../made-up-save'
import { readFiles } from './mods/reading'
import { importBytes } from './save/importing'

const numRuns = Number(process.env.FURROW_FUZZ_RUNS ?? 400)

const projectFile = readFileSync('test/fixtures/version-1.furrow')
const picture = embedProject(
  createCanvas(2, 2).toBuffer('image/png'),
  parseProject(projectFile.toString(), 'a'),
)
const map = {
  name: 'Home',
  rock: (x) => x === 0 && 'Granite',
  pollution: (x) => x === 2,
  temporary: (x) => x === 3 && 'ThinIce',
  zones: [{ plant: 'Plant_Corn', cells: cellsOf(2, 2, 2, 2), allowSow: 'False' }],
  things: [
    ...['HydroponicsBasin', 'SunLamp', 'ModMill'].map((def, x) => ({ def, x, z: 4, rot: x })),
    {
      def: 'PRF_DroneCultivator_III',
      x: 5,
      z: 5,
      fields: { id: 'C1', powerForRange: 300, rangeType: 1 },
    },
    {
      def: 'Blueprint_Install_PRF_DroneCultivator_III',
      x: 6,
      z: 5,
      fields: { buildingToReinstall: 'Thing_C1' },
    },
    { def: 'ModSunLamp', x: 7, z: 5, fields: { switchOn: 'True' } },
    { def: 'ModBox', x: 8, z: 5, plant: 'PlantRice' },
    { def: 'PowerSwitch', x: 9, z: 5 },
    { def: 'Human', className: 'Pawn', x: 9, z: 6, fields: { kindDef: 'Colonist' } },
  ],
}
const save = Buffer.from(madeUpSave({ maps: [map, { ...map, deflated: false }] }))

const oddValues = [
  '',
  '-1',
  '0',
  '1e999',
  '99999999999',
  '0.5',
  'null',
  '[]',
  '{}',
  '""',
  '__proto__',
]
const oddSigns = ['<', '>', '&', '"', '\\', '\n', '\0', '\ufeff', '```', '<![CDATA[', '<li/>']
const offset = fc.noBias(fc.nat())

/** Each takes bytes as Latin-1 text, and damages them. */
const damage = fc.oneof(
  offset.map((at) => (text) => text.slice(0, at % (text.length + 1))),
  fc
    .tuple(
      offset,
      fc.nat(20),
      fc.oneof(fc.constantFrom(...oddSigns), fc.nat(255).map(String.fromCharCode)),
    )
    .map(([at, length, sign]) => (text) => {
      const start = at % (text.length + 1)
      return text.slice(0, start) + sign + text.slice(start + (length > 10 ? 1 : length))
    }),
  fc.tuple(offset, fc.constantFrom(...oddValues)).map(([at, value]) => (text) => {
    const words = text.split(/("[^"]*"|[\w.]+)/)
    return words.with((2 * at + 1) % words.length, value).join('')
  }),
  fc.tuple(offset, offset, fc.nat(1)).map(([from, to, removed]) => (text) => {
    const lines = text.split('\n')
    return lines.toSpliced(to % lines.length, removed, lines[from % lines.length]).join('\n')
  }),
)

const damaged = (sample) =>
  fc.array(damage, { minLength: 1, maxLength: 3 }).map((steps) => {
    const text = steps.reduce((so, step) => step(so), Buffer.from(sample).toString('latin1'))
    return Buffer.from(text, 'latin1')
  })

/** Either a one-line refusal that names the file, or projects that can be scored and saved. */
async function expectClean(read) {
  let projects
  try {
    projects = await read()
  } catch (error) {
    if (error.name !== 'InputError') throw error
    expect(error.message).toMatch(/^Colony\.rws[:,] [^\r\n]+$/)
    return
  }
  for (const project of projects) {
    evaluate(problemOf(project))
    expect(parseProject(writeProject(project), 'a')).toEqual(project)
  }
}

const documents = {
  'text map': 'Farm\n..T.S.\n_##!*$\n......\n',
  project: projectFile,
  picture,
}
for (const [kind, sample] of Object.entries(documents)) {
  test.prop([damaged(sample)], { numRuns })(`a damaged ${kind} is read or refused`, (bytes) =>
    expectClean(() => [readDocument(bytes, 'Colony.rws').project]),
  )
}

const saves = {
  plain: save,
  gzip: gzipSync(save),
  zip: zipSync({ 'Colony.rws': save, 'Mods.txt': Buffer.from('Core') }, { mtime: '2020-01-01' }),
  zstd: readFileSync('test/fixtures/river-colony.rws.zst'),
}
for (const [kind, sample] of Object.entries(saves)) {
  test.prop([damaged(sample)], { numRuns })(`a damaged ${kind} save is read or refused`, (bytes) =>
    expectClean(async () => (await importBytes(bytes)).maps.map(({ project }) => project)),
  )
}

const modFiles = {
  ...game.farmingMod,
  'Mods/Farming/LoadFolders.xml': game.xml('loadFolders', { 'v1.6': ['/', 'Extra'] }),
  'Mods/Farming/Patches/Patch.xml': game.patchFile(
    game.operation('Sequence', {
      operations: [
        game.operation('Test', { xpath: '//ThingDef[starts-with(defName, "Mod") and size][1]/..' }),
        game.replacing('Mod_Leek', 'plant/growDays', 5),
        game.operation('Insert', { xpath: 'Defs/*[@Name]', value: { ThingDef: { defName: 'A' } } }),
      ],
    }),
  ),
}
for (const [path, text] of Object.entries(modFiles)) {
  test.prop([damaged(text)], { numRuns })(`a damaged ${path} costs only its mod`, (bytes) => {
    const { gameData, notes } = readFiles({ ...modFiles, [path]: bytes }, ['Farming'])
    expect(gameDataSchema.parse(gameData)).toEqual(gameData)
    expect(gameData.crops.map(({ id }) => id)).toContain('Plant_Rice')
    for (const note of notes) expect(note).toMatch(/^(Farming|And \d)[^\r\n]+$/)
  })
}
