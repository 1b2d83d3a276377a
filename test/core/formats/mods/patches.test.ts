import xpath from 'xpath'
import { fc, test } from '@fast-check/vitest'
import { DOMParser } from '@xmldom/xmldom'
import { describe, expect } from 'vitest'
import { DefDocument } from '#core/formats/mods/def-document'
import { DefPath } from '#core/formats/mods/def-path'
import { ActiveMods } from '#core/formats/mods/mod-list'
import { operationOf, operationsThatMatter, pathsIn } from '#core/formats/mods/patch-operations'
import { applyPatches } from '#core/formats/mods/patching'
import { parseXml } from '#core/formats/mods/xml-tree'
import * as game from '../../../made-up-game'
import { readFiles } from './reading'

const { operation, patchFile, replacing, mod } = game
const RICE = '/Defs/ThingDef[defName="Plant_Rice"]'
const NOTHING = '/Defs/ThingDef[defName="None"]'
const days = (value) => replacing('Plant_Rice', 'plant/growDays', value)
const patched = (...operations) =>
  readFiles(mod('A', { 'Patches/p.xml': patchFile(...operations) }), ['A'])
const riceAfter = (...operations) => patched(...operations).def('crops', 'Plant_Rice')

describe('each operation', () => {
  const tags = `${RICE}/plant/sowTags`
  const value = { li: 'New' }

  test.each([
    ['Add', { xpath: tags, value }, ['Ground', 'New']],
    ['Add', { xpath: tags, value, order: 'Prepend' }, ['New', 'Ground']],
    ['Insert', { xpath: `${tags}/li`, value }, ['New', 'Ground']],
    ['Insert', { xpath: `${tags}/li[.="Ground"]`, value, order: 'Append' }, ['Ground', 'New']],
    ['Replace', { xpath: `${tags}/li/text()`, value: 'New' }, ['New']],
    ['Remove', { xpath: tags }, undefined],
    ['AttributeSet', { xpath: RICE, attribute: 'Abstract', value: 'True' }, undefined],
    ['AttributeAdd', { xpath: `${tags}/li`, attribute: 'MayRequire', value: 'no' }, undefined],
  ])('%s changes a list', (kind, fields, sowTags) => {
    expect(riceAfter(operation(kind, fields))?.sowTags).toEqual(sowTags)
  })

  test('SetName renames a field, and AttributeRemove cuts off a parent', () => {
    const rename = operation('SetName', {
      xpath: `${RICE}/plant/harvestYield`,
      name: 'growMinGlow',
    })
    expect(riceAfter(replacing('Plant_Rice', 'plant/harvestYield', 0.25), rename).growMinGlow).toBe(
      0.25,
    )
    const orphan = operation('AttributeRemove', { xpath: RICE, attribute: 'ParentName' })
    expect(riceAfter(orphan).fertilityMin).toBe(0.9)
  })

  test('a patch of a parent reaches its children, which do not yet have its fields', () => {
    const xpath = '*/ThingDef[@Name="PlantBase"]/plant/fertilityMin'
    const ofParent = operation('Replace', { xpath, value: { fertilityMin: 0.2 } })
    expect(
      riceAfter(ofParent, replacing('Plant_Rice', 'plant/fertilityMin', 0.4)).fertilityMin,
    ).toBe(0.2)
  })

  test('a def that one patch adds or renames can be found by the next', () => {
    const TerrainDef = { defName: 'Peat', fertility: 1 }
    const set = (name, value) =>
      operation('Replace', {
        xpath: `Defs/TerrainDef[defName="${name}"]/${Object.keys(value)[0]}`,
        value,
      })
    const { def } = patched(
      operation('Add', { xpath: '/Defs', value: { TerrainDef } }),
      set('Peat', { defName: 'Bog' }),
      set('Bog', { fertility: 2 }),
    )
    expect(def('terrains', 'Bog')).toMatchObject({ fertility: 2, mod: 'A' })
  })

  const failing = operation('Remove', { xpath: NOTHING })
  const then = (first) => operation('Sequence', { operations: [days(4), first, days(5)] })

  test.each([
    [then(failing), 4],
    [then({ ...failing, success: 'Always' }), 5],
    [then({ ...failing, success: 'Invert' }), 5],
    [then({ ...failing, '@MayRequire': 'no' }), 5],
    [then(operation('Test', { xpath: RICE })), 5],
    [then(operation('Test', { xpath: RICE, success: 'Never' })), 4],
    [then(operation('AttributeAdd', { xpath: RICE, attribute: 'ParentName', value: 'x' })), 4],
    [then(operation('FindMod', { mods: ['No'], match: failing })), 5],
    [then(operation('Conditional', { xpath: NOTHING, match: failing })), 5],
    [operation('Conditional', { xPath: RICE, match: days(6), nomatch: operation('Add', {}) }), 6],
    [operation('FindMod', { mods: ['No', 'A'], match: days(6), nomatch: days(7) }), 6],
    [operation('FindMod', { mods: ['test.a'], match: days(6), nomatch: days(7) }), 7],
    [operation('Conditional', { xpath: RICE, match: days(6), nomatch: days(7) }), 6],
    [operation('Conditional', { xpath: NOTHING, match: days(6), nomatch: days(7) }), 7],
  ])('branches and stops as in the game: %#', (patch, growDays) => {
    expect(riceAfter(patch).growDays).toBe(growDays)
  })
})

describe('a bad patch', () => {
  test.each([
    [{ '@Class': 'Mod.PatchOperationOwn' }, 'class "Mod.PatchOperationOwn"'],
    [operation('Remove', { xpath: '/Defs/[' }), 'is no XPath'],
    [operation('Remove', { xpath: '/Defs/ThingDef[unknown()]' }), 'unknown'],
    [operation('Remove', { xpath: '/Defs' }), 'root of all defs'],
    [operation('Remove', {}), 'has no xpath'],
  ])('costs only itself: %#', (bad, cause) => {
    const { def, notes } = patched(bad, days(8))
    expect(def('crops', 'Plant_Rice').growDays).toBe(8)
    expect(notes).toEqual([expect.stringContaining(cause)])
  })

  const beside = (bad, options) => {
    const files = {
      'Patches/a.xml': patchFile(...bad, days(9)),
      'Patches/b.xml': patchFile(days(8)),
    }
    const found = readFiles(mod('A', files), ['A'], options)
    expect(found.def('crops', 'Plant_Rice').growDays).toBe(8)
    return found
  }
  const endless = operation('Remove', {
    xpath: `${'//*[count('.repeat(12)}//*${') > 99]'.repeat(12)}`,
  })

  test('is cut off at the time limit, and costs only its file', () => {
    const timeLimits = { operation: 150, mod: 60_000, all: 60_000 }
    expect(beside([endless], { timeLimits })).toMatchObject({
      notes: [expect.stringMatching(/^A, Patches\/a.xml: .*longer than the limit of 0.2 s/)],
      isRepeatable: false,
    })
  })

  test('cannot multiply the defs without end', () => {
    const value = { li: Array(100).fill('x') }
    const doubling = Array(5).fill(operation('Add', { xpath: '/Defs/*[1]//*', value }))
    const timeLimits = { operation: 100_000, mod: 100_000, all: 100_000 }
    expect(beside(doubling, { timeLimits }).notes).toEqual([
      expect.stringContaining('limit of 1,000,000 parts'),
    ])
  })

  test('in file after file costs only its mod', () => {
    const files = [...Array(500).keys()].map((at) => [`Patches/${at}.xml`, patchFile(endless)])
    const { def, notes } = readFiles(
      {
        ...mod('A', Object.fromEntries(files)),
        ...mod('B', { 'Patches/p.xml': patchFile(days(8)) }),
      },
      ['A', 'B'],
      { timeLimits: { operation: 150, mod: 200, all: 60_000 } },
    )
    expect(def('crops', 'Plant_Rice').growDays).toBe(8)
    expect(notes.at(-1)).toMatch(/^A: the rest of its patches were left out/)
  })
})

describe('the index and the skipping change nothing', () => {
  const pick = fc.constantFrom
  const word = pick('a', 'b', 'ab')
  const field = pick('defName', 'size', 'comps', 'li', 'tools')
  const defType = pick('ThingDef', 'ThingDef', 'RecipeDef')
  const tag = (name, attribute, inner) => `<${name}${attribute}>${inner}</${name}>`
  const attribute = pick('', '', ' Name="a"', ' Class="b"')
  const elementOf = (name, inner) => fc.tuple(name, attribute, inner).map((parts) => tag(...parts))
  const some = (item, maxLength) => fc.array(item, { maxLength }).map((items) => items.join(''))
  const leaf = elementOf(field, word)
  const fieldXml = fc.oneof(leaf, elementOf(field, some(leaf, 3)))
  const defXml = elementOf(defType, some(fieldXml, 4))
  const documentXml = some(defXml, 6).map((defs) => `<Defs>${defs}</Defs>`)
  const joined = (...parts) =>
    fc
      .tuple(...parts.map((one) => (typeof one === 'string' ? fc.constant(one) : one)))
      .map((all) => all.join(''))

  const operand = fc.oneof(
    field,
    joined(field, '/li'),
    pick('.', '@Name', '@Class', 'text()', '*', '../size', '//li', '(li)[2]'),
  )
  const condition = fc.oneof(
    operand,
    joined(operand, pick('=', '=', '!='), '"', word, '"'),
    joined(pick('contains(', 'starts-with('), operand, ',"', pick('a', 'b', ''), '")'),
    joined('not(', operand, ')'),
    pick('1', '2', 'last()', 'position()>1', 'count(*)', 'string-length()>2', 'ThingDef/size'),
  )
  const predicates = some(
    joined('[', fc.oneof(condition, joined(condition, pick(' and ', ' or '), condition)), ']'),
    2,
  )
  const axis = pick(
    '/',
    '/',
    '/',
    '/',
    '//',
    '/../',
    '/following-sibling::',
    '/ancestor::',
    '/preceding::',
  )
  const single = joined(
    pick('/Defs/', '/Defs/', 'Defs/', '*/', '//', '/Defs[RecipeDef]/', 'Defs//'),
    fc.oneof(defType, defType, pick('*', 'li')),
    predicates,
    some(joined(axis, fc.oneof(field, field, pick('*', 'ThingDef')), predicates), 2),
  )
  const path = fc.oneof(single, single, joined(single, '|', single), joined('(', single, ')[2]'))

  const outline = (node) => {
    const line = node.parentNode?.nodeType === 1 ? outline(node.parentNode) : ''
    return node.nodeName === 'Defs' ? '' : `${line}/${node.nodeName}(${node.textContent})`
  }

  test.prop([documentXml, path], { numRuns: 1500 })('in what a path selects', (xml, text) => {
    const defPath = new DefPath(text)
    const document = new DefDocument([defPath])
    document.addFile(xml, 0, () => undefined)
    const plain = xpath.select(text, new DOMParser().parseFromString(xml, 'text/xml'))
    expect(document.select(defPath).map(outline).sort()).toEqual(plain.map(outline).sort())
  })

  const simplePath = joined(
    '/Defs/',
    defType,
    fc.oneof(pick(''), joined('[', condition, ']')),
    fc.oneof(pick(''), joined('/', field), joined('/', field, '/li')),
  )
  const edit = fc
    .record({
      kind: pick(
        'Add',
        'Insert',
        'Replace',
        'Remove',
        'SetName',
        'AttributeSet',
        'AddModExtension',
      ),
      xpath: fc.oneof(simplePath, simplePath, simplePath, path),
      value: fc.oneof(fieldXml, fieldXml, defXml),
      name: field,
    })
    .map(({ kind, ...fields }) => operation(kind, { ...fields, attribute: 'Name' }))
  const anyOperation = fc.oneof(
    edit,
    edit,
    fc
      .record({ xpath: simplePath, match: edit, nomatch: edit })
      .map((one) => operation('Conditional', one)),
    fc.array(edit, { maxLength: 3 }).map((operations) => operation('Sequence', { operations })),
  )

  function defsAfter(xml, written, isPlain) {
    const active = new ActiveMods(game.modList([]), [])
    const all = parseXml(patchFile(...written)).children.map((one) => operationOf(one, active))
    const kept = isPlain ? all : all.filter((one) => operationsThatMatter(all).has(one))
    const paths = kept.flatMap(pathsIn)
    if (isPlain)
      for (const one of paths) one.scope = { requirement: { all: [] }, isSeparable: false }
    const document = new DefDocument(paths)
    document.addFile(xml, 0, () => undefined)
    const patches = kept.map((one) => ({ operation: one, mod: 0, file: '' }))
    applyPatches(document, patches, () => undefined, { withinTime: (_, work) => (work(), true) })
    return document.rawDefs()
  }

  test.prop([documentXml, fc.array(anyOperation, { maxLength: 5 })], { numRuns: 1000 })(
    'in the fields that patches leave',
    (xml, written) => {
      expect(defsAfter(xml, written, false)).toEqual(defsAfter(xml, written, true))
    },
  )
})
