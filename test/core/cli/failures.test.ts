import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { madeUpSave, riverColony } from '../../made-up-save'
import { folderWith } from './furrow'

const files = {
  'farm.txt': '..#\n.S!\n',
  'ragged.txt': '...\n..\n',
  'bare.txt': '___\n',
  'cut.furrow': '{\n  "format": "furrow",\n  "vers',
  'newer.json': '{"format": "furrow", "version": 99}',
  'zeros.furrow': Buffer.alloc(64),
  'a.rws': madeUpSave({ maps: [riverColony] }),
  'b.rws': madeUpSave(),
}

async function expectFailure(folder, line, expectedCode, cause) {
  const before = folder.contents()
  const { code, stdout, stderr } = await folder.run(line, ['--max-old-space-size=256'])
  expect({ code, stdout }).toEqual({ code: expectedCode, stdout: '' })
  expect(stderr).toMatch(/^furrow: .+\n$/)
  expect(stderr).toMatch(cause)
  expect(folder.contents()).toEqual(before)
}

// Were these not refused before the run, the test would time out.
const forever = '--count 1 --solver anneal --time 9999'

test.concurrent.for([
  ['score none.txt', /none\.txt cannot be read: there is no such file/],
  ['score ragged.txt', /ragged\.txt, line 2: 2 tiles, but the rows above have 3/],
  ['score cut.furrow', /cut\.furrow, line 3, column 3: the project is incomplete/],
  ['score farm.txt --at 2,0', /at 2,0: it is blocked/],
  ['score farm.txt --at 0,0 0,0', /already stands there/],
  ['score farm.txt --at 9,9', /outside the 3 × 2 map/],
  ['score farm.txt --radius 1e9', /limit of 56/],
  ['score farm.txt --building well', /no building "well"/],
  ['score farm.txt --design Best', /no design "Best"/],
  ['score farm.txt --map 1', /--map is for saves only/],
  ['score a.rws --map 1', /a\.rws: there is no map 1/],
  ['optimize bare.txt --out a.furrow', /bare\.txt: The map has no crops/],
  ['optimize farm.txt --count -1', /count must be a whole number, 0 or more, not -1/],
  ['optimize farm.txt --count 4 --out a.furrow', /only 3 tiles are free/],
  ['optimize farm.txt --objective region', /needs a target/],
  ['optimize farm.txt --power 10', /10 W is too little for one Sprinkler Mk II, which needs 350 W/],
  ['optimize farm.txt --threads 0', /Threads must be at least 1/],
  [`optimize a.rws ${forever} --out none/a.furrow`, /its folder does not exist/],
  [`optimize a.rws ${forever} --png a.png --scale 999`, /a\.png: .*largest scale that fits/],
  [`optimize a.rws ${forever} --blueprint my-farm.xml`, /Call it my_farm\.xml/],
  [`optimize a.rws ${forever} --out a --png ./a`, /named for two outputs/],
  ['export farm.txt --checklist cut.furrow', /cut\.furrow holds a project that cannot be opened/],
  ['optimize farm.txt --out newer.json', /newer\.json holds a project .*newer Furrow/],
  [`optimize a.rws ${forever} --checkpoint zeros.furrow`, /zeros\.furrow holds a project/],
  ['import a.rws --out a.rws', /never writes over/],
  ['export a.rws --text b.rws', /b\.rws is a game save/],
  ['export farm.txt --csv farm.txt', /is the input/],
  ['export a.rws --text a.txt --blueprint a.xml', /nothing for a blueprint/],
  ['import farm.txt --out a.furrow', /not a RimWorld save/],
])('bad input exits with 1 and changes nothing: %s', async ([line, cause]) => {
  await expectFailure(folderWith(files), line, 1, cause)
})

test.concurrent.for([
  ['optimise farm.txt', /unknown command.*optimize/],
  ['optimize', /missing required argument/],
  ['optimize farm.txt --count many', /--count.*must be a number/],
  ['optimize farm.txt --objective fun', /harvest, food, coverage/],
  ['optimize farm.txt --count 1 --power 500', /cannot be used with/],
  ['score farm.txt --at 3', /X,Y/],
  ['import a.rws', /--out/],
  ['export farm.txt', /at least one output/],
])('bad usage exits with 2: %s', async ([line, cause]) => {
  await expectFailure(folderWith(files), line, 2, cause)
})

const saveThen = (opening, filler, mebibytes) => {
  const piece = gzipSync(Buffer.alloc(12 * 2 ** 20, filler))
  return Buffer.concat([
    gzipSync(`<savegame>${opening}`),
    ...Array(Math.ceil(mebibytes / 12)).fill(piece),
  ])
}

test.for([
  ['gigabytes of tags', () => saveThen('', '<a/>', 4096), /limit of 1 GiB/],
  ['an endless comment', () => saveThen('<!--', '-a', 96), /one value is longer than the limit/],
  [
    'a flood of objects',
    () => `{"designs":[${'{},'.repeat(2e7)}{}]}`,
    /more values than the limit/,
  ],
  ['a flood of rows', () => '.\n'.repeat(3e7), /more rows than the limit of 1000/],
  ['one vast row', () => '.'.repeat(6e7), /limit is 1000 × 1000/],
])('%s is refused within 256 MB', async ([, content, cause]) => {
  await expectFailure(folderWith({ flood: content() }), 'score flood', 1, cause)
})
