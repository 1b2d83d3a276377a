import { buffer } from 'node:stream/consumers'
import { fc, test as property } from '@fast-check/vitest'
import { describe, expect, test } from 'vitest'
import { planMarksOf, sameMapIn } from '#core/formats/save/marking'
import { spliced, spliceFor } from '#core/formats/save/plan-marks'
import { readSave } from '#core/formats/save/save-reader'
import { builtInGameData } from '#core/game/built-in'
import { withHandPlacements } from '#core/model/designs'
import { reframed } from '#core/model/reframing'
import { sprinkler } from '../../../farms'
import { madeUpSave } from '../../../made-up-save'

const mark = (x, z) => `<li><def>Plan</def><target>(${x}, 0, ${z})</target></li>`
const held = (items) => `<allDesignations>${items}</allDesignations>`
const managed = (inner) => `<designationManager>${inner}</designationManager>`
const saveOf = (...maps) =>
  `\ufeff<?xml version="1.0"?>\r\n<savegame><名>農場 é</名>\r\n<!-- ${held('')} --><game><maps>${maps.map((map) => `<li>${map}</li>\r\n`).join('')}</maps></game></savegame>`

async function marked(text, mapIndex, size = 1e6) {
  const bytes = Buffer.from(text)
  const pieces = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  )
  const tiles = [1, 2, 2].map((x) => ({ x, z: 7 }))
  return `${await buffer(spliced(pieces, await spliceFor(pieces, 'a.rws', { mapIndex, tiles })))}`
}

const both = mark(1, 7) + mark(2, 7)
const oneMarked = '\r\n<li Class="A">\r\n<def>Plan</def>\r\n<target>(1,0, 7)</target></li>'
const mining = '<li><def>Mine</def><target>(2, 0, 7)</target></li>'
const plans =
  '<planManager><allPlans><li><cells><li>(2, 0, 7)</li></cells></li></allPlans></planManager>'
const beforeAndAfter = [
  [managed('<allDesignations />'), managed(held(both))],
  [managed(held(oneMarked + mining)), managed(held(mark(2, 7) + oneMarked + mining))],
  [managed(held(both)), managed(held(both))],
  [managed(held('')) + plans, managed(held(mark(1, 7))) + plans],
  ['<designationManager/>', managed(held(both))],
  [
    `<things>${managed(held(''))}</things>`,
    `${managed(held(both))}<things>${managed(held(''))}</things>`,
  ],
]

property.prop([fc.constantFrom(...beforeAndAfter), fc.integer({ min: 1, max: 90 })])(
  'only the chosen map gains the marks that it lacks, however the bytes arrive',
  async ([before, after], size) => {
    const other = managed(held(mark(1, 7)))
    expect(await marked(saveOf(other, before, other), 1, size)).toBe(saveOf(other, after, other))
  },
)

test('a map that is not there is refused', async () => {
  await expect(marked(saveOf(''), 1)).rejects.toThrow('a.rws: the save has no map 1.')
})

describe('a project is matched with a save', () => {
  const sandy = { width: 40, height: 30, terrain: (x) => (x < 20 ? 'Sand' : 'Soil') }
  const rich = { ...sandy, terrain: (x, z) => (z < 15 ? 'SoilRich' : 'Gravel') }
  const read = (text) => readSave([Buffer.from(text)], 'a.rws', builtInGameData())
  const onPlanet = (seed, maps) =>
    madeUpSave({ maps }).replace('<world>', `<world><info><seedString>${seed}</seedString></info>`)
  async function marksIn(maps, seed = 'home') {
    const { project } = (await read(onPlanet('home', [rich, sandy]))).maps[1]
    const planned = withHandPlacements(project, [sprinkler(15, 14), sprinkler(25, 12)])
    const cropped = reframed(planned, { x: 10, y: 5, width: 20, height: 20 })
    return planMarksOf(cropped, sameMapIn(await read(onPlanet(seed, maps)), cropped))
  }
  const tiles = [
    { x: 15, z: 15 },
    { x: 25, z: 17 },
  ]
  const holding = (def) => [{ ...sandy, things: [{ def, ...tiles[0] }] }]

  test('by its ground, and between twins by its position', async () => {
    expect(await marksIn([sandy, rich])).toEqual({ mapIndex: 0, tiles })
    expect(await marksIn([sandy, sandy])).toEqual({ mapIndex: 1, tiles })
  })

  test('and what has been built as planned needs no mark', async () => {
    expect((await marksIn(holding('PRF_Sprinkler_II'))).tiles).toEqual([tiles[1]])
  })

  test.for([
    [[rich], 'home', /another colony: its ground/],
    [[sandy], 'away', /another colony: its planet/],
    [[{ ...sandy, width: 41 }], 'home', /was 40 × 30, and it has only 41 × 30/],
    [holding('Wall'), 'home', /has changed .* 1 mark would fall .* x 15, z 15 \(wall\)/],
    [holding('SunLamp'), 'home', /has changed .*\(sun lamp\)/],
  ])('or refused with the cause: %#', async ([maps, seed, cause]) => {
    await expect(marksIn(maps, seed)).rejects.toThrow(cause)
  })
})
