import { crc32, deflateSync, gzipSync } from 'node:zlib'
import { createCanvas, loadImage } from '@napi-rs/canvas'
import { describe, expect, test } from 'vitest'
import { looksLikeSave, readDocument } from '#core/formats/document'
import { embedProject } from '#core/formats/png-project'
import { writeProject } from '#core/formats/project-file'
import { parseTextMap } from '#core/formats/text-map'
import { madeUpSave } from '../../made-up-save'

const textMap = 'Łąka 农场 🌾\n..T.S.\n_##!*$\n'
const project = parseTextMap(textMap, 'farm')
const read = (content) => readDocument(Buffer.from(content), 'farm')
const utf16 = (text) => Buffer.from(text, 'utf16le')

const variants = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 with no mark': utf16,
  'Windows line ends': (text) => text.replaceAll('\n', '\r\n'),
  'old Mac line ends': (text) => text.replaceAll('\n', '\r'),
  'blank lines': (text) => `\n\n${text.replaceAll('\n', '\n\n')}`,
  'spaces around lines': (text) => `\t${text.replaceAll('\n', '  \n\t')}`,
  'no-break indentation': (text) => text.replaceAll('\n', '\n\u00a0 '),
  'other letter case': (text) => text.replace('T.S', 't.s').replace('daylight', 'Daylight'),
  'a code fence': (text) => `\`\`\`text\n${text}\`\`\`\n`,
  'no last line end': (text) => text.trimEnd(),
}

describe.for([
  ['text', textMap],
  ['project', writeProject(project)],
])('a %s file', ([format, text]) => {
  test.for(Object.entries(variants))('reads the same with %s', ([, vary]) => {
    expect(read(vary(text))).toEqual({ project, format })
  })
})

test('a project may have a title above it', () => {
  expect(read(`My {best} farm\n~~~json\n${writeProject(project)}~~~`).project).toEqual(project)
})

test.for([
  [Buffer.from('Prés\n....', 'latin1'), /line 1, column 3: the text is not UTF-8/],
  ['\ufeff\n', /the file is empty/],
  [Buffer.of(1, 0, 0, 2, 0, 0), /not a project, a text map or a save/],
  ['{"name": "left-pad"}', /not a Furrow project/],
  [madeUpSave(), /Import it as a save/],
  [Buffer.alloc(64 * 2 ** 20 + 1), /limit of 64 MiB/],
])('what is neither is refused: %$', ([content, message]) => {
  expect(() => read(content)).toThrow(message)
})

test('XML and archives go to the importer, but a title that starts like them does not', () => {
  const saves = [madeUpSave(), gzipSync('x'), 'PK\x03\x04', '<a><b/></a>']
  const maps = ['PK farm\n..', '<b>Farm</b>\n..', '<script>alert(1)</script>\n..', '<3 rice\n..']
  const isSave = (content) => looksLikeSave(Buffer.from(content))
  expect([...saves, ...maps].filter(isSave)).toEqual(saves)
})

describe('a picture', () => {
  const png = createCanvas(3, 2).toBuffer('image/png')
  const carrying = embedProject(png, project)

  test('carries its project and is still a picture', async () => {
    expect(read(carrying)).toEqual({ project, format: 'png' })
    expect((await loadImage(carrying)).width).toBe(3)
  })

  test('carries only the last project put in', () => {
    const other = { ...project, name: 'Other' }
    expect(embedProject(carrying, other)).toEqual(embedProject(png, other))
  })

  test('with no project, or a damaged one, says so', () => {
    expect(() => read(png)).toThrow(/carries no project/)
    expect(() => read(carrying.subarray(0, 80))).toThrow(/incomplete/)
    expect(() => read(carrying.with(80, carrying[80] ^ 1))).toThrow(/damaged/)
  })

  test('cannot smuggle in more than the limit', () => {
    const body = Buffer.concat([
      Buffer.from('iTXtfurrow\0\x01\0\0\0'),
      deflateSync(Buffer.alloc(2 ** 27)),
    ])
    const word = (value) => Buffer.from(Uint32Array.of(value).buffer).swap32()
    const bomb = [
      png.subarray(0, 33),
      word(body.length - 4),
      body,
      word(crc32(body)),
      png.subarray(33),
    ]
    expect(() => read(Buffer.concat(bomb))).toThrow(/limit of 64 MiB/)
  })
})
