import { createCanvas } from '@napi-rs/canvas'
import { lab } from 'd3-color'
import { expect, test } from 'vitest'
import { starterGameData } from '#core/game/built-in'
import { repainted } from '#core/model/farm-map'
import { problemOf } from '#core/model/project'
import { cropColour } from '#core/picture/crop-colours'
import { buildingBoxes } from '#core/picture/draw-buildings'
import { drawMap } from '#core/picture/draw-map'
import { drawRings } from '#core/picture/draw-reach'
import { heatmapKinds, heatmapOf } from '#core/picture/heatmap-kinds'
import { keyOf } from '#core/picture/map-key'
import { sceneOf } from '#core/picture/scene'
import { themes } from '#core/picture/theme'
import { evaluate } from '#core/scoring/evaluation'
import { farmOf, fieldOf, sprinkler } from '../../farms'

const { crops } = starterGameData()
const kindOf = (id) => heatmapKinds.find((kind) => kind.id === id)

/** By CIE76, where about 2 can just be seen. */
function leastDistance(colours) {
  const all = colours.map((colour) => lab(colour))
  const from = (one, index) =>
    all.slice(0, index).map(({ l, a, b }) => Math.hypot(l - one.l, a - one.a, b - one.b))
  return Math.min(...all.flatMap(from))
}

function sceneFor(problem, heatmapId = undefined) {
  const evaluation = evaluate(problem)
  const heatmap = heatmapId && heatmapOf(evaluation, kindOf(heatmapId))
  return sceneOf(evaluation, heatmap, themes.light, createCanvas)
}

/** Rice on the left and corn on the right. */
function twoFields(placements) {
  const problem = problemOf(farmOf(fieldOf(40, 20)))
  const right = [...problem.map.tiles.keys()].filter((index) => index % 40 >= 20)
  const map = repainted(problem.map, right, (tile) => ({ ...tile, crop: 'Plant_Corn' }))
  return { ...problem, map, placements }
}

const view = { left: 0, top: 0, width: 480, height: 240, scale: 12 }
const plain = { grid: false, rings: false, numbers: false }
const newContext = () => createCanvas(view.width, view.height).getContext('2d')

test('the game’s crops and twenty from mods all look different', () => {
  const modded = [...crops, ...Array.from(Array(20).keys(), (id) => ({ ...crops[0], id: `${id}` }))]
  const coloursIn = (table) => table.map((crop) => cropColour(table, crop))
  expect(leastDistance(coloursIn(modded))).toBeGreaterThan(12)
  expect(coloursIn(modded).slice(0, crops.length)).toEqual(coloursIn(crops))
})

test.for(['light', 'dark'])('the main kinds of ground differ in the %s theme', (name) => {
  const { terrains, obstacles, richSoil } = themes[name]
  const { soil, sand, stone, mud, water, basin } = terrains
  const { wall, door, rock, fog } = obstacles
  const colours = [soil, richSoil, sand, stone, mud, water, basin, wall, door, rock, fog]
  expect(leastDistance(colours)).toBeGreaterThan(9)
  expect(leastDistance([water, basin])).toBeGreaterThan(20)
})

test('under a heatmap, each field is bordered in its crop’s colour', () => {
  const context = newContext()
  drawMap(context, sceneFor(twoFields([sprinkler(20, 10)]), 'waterings'), view, plain)
  const colourAt = (left) => Buffer.from(context.getImageData(left, 200, 1, 1).data).toString('hex')
  const wanted = ['Plant_Rice', 'Plant_Corn'].map((id) => `${cropColour(crops, { id })}ff`.slice(1))
  expect([237, 242].map(colourAt)).toEqual(wanted)
})

test('a field’s name steps aside for a building, or is left out', () => {
  function namesAmong(placements) {
    const context = newContext()
    const scene = sceneFor(twoFields(placements))
    const names = {}
    context.fillText = (text, _, top) => (names[text] = top)
    drawMap(context, scene, view, plain)
    for (const { top, halfHeight } of buildingBoxes(scene, view)) {
      expect(Math.abs(top - (names.Rice ?? Infinity))).toBeGreaterThan(halfHeight + 8)
    }
    return names
  }
  expect(namesAmong([]).Rice).toBeLessThan(24)
  expect(namesAmong([sprinkler(10, 1)]).Rice).toBeGreaterThan(200)
  expect(namesAmong([sprinkler(10, 1), sprinkler(10, 18)]).Rice).toBeUndefined()
})

test('every building that reaches anywhere has a ring, whatever is being planned', () => {
  const problem = twoFields([])
  for (const { id, effects } of problem.gameData.buildings) {
    const context = newContext()
    let rings = 0
    context.stroke = () => rings++
    drawRings(
      context,
      sceneFor({ ...problem, placements: [sprinkler(9, 9, { building: id })] }),
      view,
    )
    expect([id, rings]).toEqual([id, effects.filter(({ reach }) => reach).length])
  }
})

test('the heatmap of fertility covers bare ground too, but not rock', () => {
  const problem = problemOf(farmOf(['._#_']))
  const map = repainted(problem.map, [3], (tile) => ({ ...tile, terrain: 'Gravel' }))
  const { values, lowest, highest } = heatmapOf(evaluate({ ...problem, map }), kindOf('fertility'))
  expect([...values, lowest, highest]).toEqual([1, 1, NaN, Math.fround(0.7), 0, 1.4])
})

test('the map’s edge and a zone that is off are drawn apart, and are in the key', () => {
  const problem = problemOf(farmOf(['____']))
  const [ground] = problem.map.legend.filter(({ crop }) => !crop)
  const legend = [
    ground,
    { ...ground, saved: { noBuildEdge: true } },
    { ...ground, crop: 'Plant_Rice', leftOut: true },
    { ...ground, crop: 'Plant_Rice' },
  ]
  const map = { ...problem.map, legend, tiles: Uint16Array.of(0, 1, 2, 3) }
  const scene = sceneFor({ ...problem, map })
  const pixels = scene.bitmap.getContext('2d').getImageData(0, 0, 4, 1).data
  const colours = [0, 4, 8, 12].map((at) => `rgb(${pixels.slice(at, at + 3).join()})`)
  expect(leastDistance(colours)).toBeGreaterThan(7)
  const { farm, ground: folded } = keyOf(scene)
  expect(farm.map(({ id }) => id)).toEqual(['crop Plant_Rice', 'off'])
  expect(folded.map(({ id }) => id)).toEqual(['terrain soil', 'edge'])
})

test.for([
  [3, false],
  [30, true],
])('a row of %i crops has dry ones in its key: %s', ([width, isListed]) => {
  const scene = sceneFor(problemOf(farmOf([`S${'.'.repeat(width)}`])), 'waterings')
  expect(keyOf(scene).farm.some(({ id }) => id === 'dry')).toBe(isListed)
})
