import { createCanvas } from '@napi-rs/canvas'
import { expect, test } from 'vitest'
import { withGoal } from '#core/model/designs'
import { uniformMap } from '#core/model/farm-map'
import { newProject, problemOf } from '#core/model/project'
import { riceField } from '#core/model/tile'
import { rgbOf } from '#core/picture/colour'
import { differenceHeatmap, heatmapKinds } from '#core/picture/heatmap-kinds'
import { defaultPosterOptions, layOutPoster, paintPoster } from '#core/picture/poster'
import { themes } from '#core/picture/theme'
import { tileUnder, viewFitting, zoomedAbout } from '#core/picture/view'
import { evaluate } from '#core/scoring/evaluation'
import { farmOf, fieldOf, sprinkler } from '../../farms'

const bare = {
  ...defaultPosterOptions,
  area: 'map',
  scale: 20,
  title: false,
  legend: false,
  axes: false,
  rings: false,
}
const farm = farmOf(['S.S...#'], { radius: 1 })
const colourAt = (canvas, left, top) => [
  ...canvas.getContext('2d').getImageData(left, top, 1, 1).data,
]

/** The words that a poster writes, each with the row of tiles that it is on. */
function writingOn(project, options) {
  const writing = []
  layOutPoster(project, options, createCanvas).paint((width, height) => {
    const canvas = createCanvas(width, height)
    canvas.getContext('2d').fillText = (text, _left, top) =>
      writing.push([text, Math.floor(top / options.scale)])
    return canvas
  })
  return writing
}

const wordsOn = (project, options) => writingOn(project, options).map(([text]) => text)

/** The rows of the words on a square map, whose lower half is the zone "Rice". */
function rowsOnZoned(side, scale, placements) {
  const project = farmOf([...fieldOf(side, side / 2, '_'), ...fieldOf(side, side / 2)])
  const legend = project.map.legend.map((tile) => (tile.crop ? { ...tile, zone: 'Rice' } : tile))
  const designs = [{ ...project.designs[0], placements }]
  const zoned = { ...project, designs, map: { ...project.map, legend } }
  return Object.fromEntries(writingOn(zoned, { ...bare, scale }))
}

test('each tile has the colour of its waterings', () => {
  const canvas = paintPoster(farm, bare, createCanvas)
  const tile = (x) => colourAt(canvas, 20 * x + 10, 8).slice(0, 3)
  expect([canvas.width, canvas.height]).toEqual([140, 20])
  expect(tile(3)).toEqual(rgbOf(heatmapKinds[0].ramp[0]))
  expect(tile(1)).toEqual(rgbOf(heatmapKinds[0].ramp[21]))
  expect(tile(4)).toEqual(rgbOf(themes.light.dry))
})

test.for([
  ['light', [...rgbOf(themes.light.paper), 255]],
  ['dark', [...rgbOf(themes.dark.paper), 255]],
  ['transparent', [0, 0, 0, 0]],
])('the background can be %s', ([background, colour]) => {
  expect(
    colourAt(paintPoster(farm, { ...defaultPosterOptions, background }, createCanvas), 1, 1),
  ).toEqual(colour)
})

test('the title is the name as typed, with a caption, a legend and numbered sprinklers', () => {
  const name = '<b>=1+1</b> ../x'
  const words = wordsOn(
    { ...withGoal(farm, { ...farm.designs[0].goal, objective: 'coverage' }), name },
    defaultPosterOptions,
  )
  expect(words).toEqual(
    expect.arrayContaining([name, 'Waterings', 'Dry', 'Sprinkler Mk II, pinned', 'Rock', '1', '2']),
  )
  expect(words).toContain('Design 1  ·  2 crops watered  ·  2 buildings  ·  700 W')
})

test('numbers are written on crops only when asked for', () => {
  expect(wordsOn(farm, bare)).toEqual(['1', '2'])
  expect(wordsOn(farm, { ...bare, numbers: true })).toEqual(['2', '1', '0', '0', '1', '2'])
})

test('the tag of stacked buildings moves a name, and goes below them rather than hide a tag', () => {
  const pair = (x, y) => [sprinkler(x, y), sprinkler(x + 1, y)]
  expect(rowsOnZoned(80, 5, pair(39, 60))).toMatchObject({ '1, 2': 56 })
  expect(rowsOnZoned(80, 5, pair(39, 43))).toMatchObject({ Rice: 77, '1, 2': 39 })
  expect(rowsOnZoned(80, 5, [...pair(39, 60), ...pair(43, 60)])).toMatchObject({
    '1, 2': 56,
    '3, 4': 64,
  })
})

test('a picture past the limit is refused with the largest scale that fits', () => {
  const large = newProject('Large', uniformMap(1000, 500, riceField))
  const at = (scale) => layOutPoster(large, { ...bare, scale }, createCanvas)
  expect(() => at(40)).toThrow('The largest scale that fits is 14.')
  expect(() => at(15)).toThrow('100 million in all')
  expect(at(14).width).toBe(14_000)
})

test('a difference is the second design less the first, on an even scale', () => {
  const [first, second] = [farm, farmOf(['S...S.#'], { radius: 1 })].map((one) =>
    evaluate(problemOf(one)),
  )
  const heatmap = differenceHeatmap(first, second, heatmapKinds[0])
  expect([...heatmap.values]).toEqual([NaN, -1, NaN, 0, NaN, 1, NaN])
  expect([heatmap.lowest, heatmap.highest].map(heatmap.format)).toEqual(['−1', '+1'])
})

test('zooming keeps the tile under the pointer', () => {
  const view = viewFitting(
    { x: 5, y: 5, width: 30, height: 20 },
    { width: 800, height: 600 },
    40,
    50,
  )
  const pointer = { left: 613, top: 177 }
  expect(tileUnder(zoomedAbout(view, pointer, 71), pointer)).toEqual(tileUnder(view, pointer))
})
