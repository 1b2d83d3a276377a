import { deflateRawSync, gzipSync } from 'node:zlib'
import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { madeUpSave, zstdFrame } from '../../../made-up-save'
import { importBytes } from './importing'

const text = madeUpSave()
const save = Buffer.from(text)

/** A zipped save, with one field of its entry in the directory changed. */
function zipWith(offset, value) {
  const zip = Buffer.from(zipSync({ 'A.rws': save }))
  zip.writeUInt32LE(value, zip.lastIndexOf('PK\x01\x02') + offset)
  return zip
}
const inGame = (xml) => text.replace('<game>', `<game>${xml}`)
const withTerrain = (base64) => text.replace(/(<topGridDeflate>)[^<]*/, `$1${base64}`)
const flipped = (bytes, at) => bytes.map((byte, place) => (place === at ? ~byte : byte))
const MEBIBYTE = 2 ** 20

const laughs = `<?xml version="1.0"?><!DOCTYPE savegame [<!ENTITY a "ha"><!ENTITY b "&a;&a;">]><savegame>&b;</savegame>`

test.for([
  ['an empty file', () => '', /not a RimWorld save: it is empty/],
  ['a text map', () => '....\n', /not a RimWorld save: it does not hold XML/],
  ['a packed text map', () => gzipSync('....\n<'), /not a RimWorld save: it does not hold XML/],
  ['other XML', () => '<Blueprint><meta/></Blueprint>', /not a RimWorld save: .*"Blueprint"/],
  [
    'a replay',
    () => zipSync({ info: save, 'world/000_save': save }),
    /Multiplayer replay.*convert/,
  ],
  ['a zip with no save', () => zipSync({ 'read me.txt': Buffer.from('Hello') }), /holds no save/],
  ['an empty zip', () => zipSync({}), /holds no save/],
  [
    'a zip with two saves',
    () => zipSync({ 'A.rws': save, 'B.rws': save }),
    /2 saves \("A.rws", "B.rws"\)/,
  ],
  ['a zip in a zip', () => zipSync({ 'A.rws': zipSync({ 'A.rws': save }) }), /another zip/],
  ['a cut-off zip', () => zipSync({ 'A.rws': save }).subarray(0, -30), /incomplete/],
  ['a zip with a password', () => zipWith(8, 1), /"A.rws" has a password/],
  ['a zip with a wrong checksum', () => zipWith(16, 1), /zip packing is broken/],
  ['a zip that holds more than it says', () => zipWith(24, 600), /zip packing is broken/],
  ['a zip that unpacks to gigabytes', () => zipWith(24, 2 ** 31), /larger than the limit of 1 GiB/],
  ['no map', () => madeUpSave({ maps: [] }), /has no map/],
  ['a cut-off save', () => save.subarray(0, -200), /incomplete/],
  ['a save that lacks its last tag', () => save.subarray(0, -3), /incomplete/],
  ['a cut-off gzip', () => gzipSync(save).subarray(0, -30), /incomplete/],
  ['a cut-off zstd', () => zstdFrame([save]).subarray(0, -30), /incomplete/],
  ['a cut-off save, packed', () => gzipSync(save.subarray(0, -200)), /incomplete/],
  ['a damaged gzip', () => flipped(gzipSync(save), gzipSync(save).length - 6), /damaged: its gzip/],
  ['crossed tags', () => inGame('<a><b></a></b>'), /line \d+: the save is damaged/],
  ['declared entities', () => laughs, /DOCTYPE/],
  ['an undeclared entity', () => inGame('<a>&secret;</a>'), /damaged: undefined entity/],
  ['no size', () => text.replace(/<size>.*<\/size>/, ''), /map 0: .*no size/],
  ['no terrain', () => withTerrain(''), /map 0: .*no terrain/],
  ['a grid that is not base64', () => withTerrain('?!'), /topGrid cannot be unpacked/],
  [
    'a grid of another size',
    () => text.replace('(12, 1, 8)', '(12, 1, 9)'),
    /match the map's size/,
  ],
  [
    'a grid that unpacks far past its size',
    () => withTerrain(deflateRawSync(Buffer.alloc(64 * MEBIBYTE)).toString('base64')),
    /topGrid does not match/,
  ],
  ['a huge map', () => text.replace('(12, 1, 8)', '(99999, 1, 8)'), /limit is 1000 × 1000/],
  ['deep nesting', () => inGame('<a>'.repeat(300)), /deeper than the limit of 256/],
  ['an endless value', () => withTerrain('A'.repeat(9 * MEBIBYTE)), /one value is longer/],
  ['an endless comment', () => inGame(`<!--${' '.repeat(9 * MEBIBYTE)}-->`), /one value is longer/],
  ['an endless tag', () => inGame(`<a b="${'c'.repeat(70_000)}"/>`), /one tag is longer/],
  [
    'endless mods',
    () => text.replace('<modIds>', `<modIds>${'<li/>'.repeat(2_000_000)}`),
    /more than the limit of 160 MiB/,
  ],
  [
    'a gzip that unpacks to gigabytes',
    () => Buffer.concat(Array(256).fill(gzipSync(Buffer.alloc(16 * MEBIBYTE, ' ')))),
    /larger than the limit of 1 GiB/,
  ],
  [
    'a zstd that unpacks to gigabytes',
    () => zstdFrame(Array(32_768).fill([32, 2 ** 17])),
    /larger than the limit of 1 GiB/,
  ],
  [
    'a zstd that asks for a window of 1 GiB',
    () => zstdFrame([save], 30),
    /window is past the limit/,
  ],
])('%s is refused', async ([, content, cause]) => {
  const refusal = await importBytes(content()).catch((error) => error)
  expect(refusal).toMatchObject({ name: 'InputError', message: expect.stringMatching(cause) })
  expect(refusal.message).toMatch(/^Colony\.rws[:,] .*\.$/)
})

test('nesting at the limit, and long text that is passed over, are no bar', async () => {
  const nested = `${'<a>'.repeat(254)}${'x'.repeat(9 * MEBIBYTE)}${'</a>'.repeat(254)}`
  expect((await importBytes(inGame(nested))).maps).toHaveLength(1)
})
