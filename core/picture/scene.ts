import type { Crop } from '../game/defs'
import { legendCounts } from '../model/farm-map'
import type { Evaluation } from '../scoring/evaluation'
import { pixelOf, rgbOf } from './colour'
import type { PowerLines } from './draw-power'
import { rampColour, rampStep, type Heatmap } from './heatmap'
import { contextOf, type CreateSurface, type Surface } from './surface'
import type { Theme } from './theme'
import { tileColour } from './tile-colours'

/** What a picture of a map shows. */
export interface SceneContent {
  readonly evaluation: Evaluation
  readonly heatmap: Heatmap | undefined
  readonly theme: Theme
  /** Only for a design that has them. */
  readonly powerLines?: PowerLines
}

/** With all that does not depend on the view worked out once, so that panning is cheap. */
export interface Scene extends SceneContent {
  /** The whole map at one pixel a tile. */
  readonly bitmap: Surface
  /** Those that grow on the map. */
  readonly crops: readonly Crop[]
}

/** Natural ground varies a little from tile to tile, as a flat colour looks like a floor. */
const GRAIN = [0, 0.012, 0.024, 0.036]

export function sceneOf(
  evaluation: Evaluation,
  heatmap: Heatmap | undefined,
  theme: Theme,
  createSurface: CreateSurface,
): Scene {
  const { width, height } = evaluation.map
  const bitmap = createSurface(width, height)
  const context = contextOf(bitmap)
  const image = context.createImageData(width, height)
  const pixels = new Uint32Array(image.data.buffer, image.data.byteOffset, width * height)
  const { ground, crops } = groundOf(evaluation, theme)
  pixels.set(ground)
  if (heatmap) paintHeatmap(pixels, heatmap, theme)
  context.putImageData(image, 0, 0)
  return { evaluation, heatmap, theme, bitmap, crops }
}

interface Ground extends Pick<Scene, 'theme' | 'crops'>, Pick<Evaluation, 'map' | 'traits'> {
  readonly ground: Uint32Array
}

/** The layouts of a run or a drag all lie on the same ground. Only the last is kept, since it is large. */
let last: Ground | undefined

function groundOf(evaluation: Evaluation, theme: Theme): Ground {
  const { map, traits } = evaluation
  if (last?.map === map && last.traits === traits && last.theme === theme) return last
  const ground = new Uint32Array(map.tiles.length)
  paintGround(ground, evaluation, theme)
  const counts = legendCounts(map)
  const crops = traits.flatMap(({ crop }, entry) => (crop && counts[entry] > 0 ? crop : []))
  return (last = { map, traits, theme, ground, crops: [...new Set(crops)] })
}

export function heatmapColour(heatmap: Heatmap, theme: Theme, value: number): string {
  return heatmap.dryLabel && value === 0 ? theme.dry : rampColour(heatmap, value)
}

function paintGround(
  pixels: Uint32Array,
  { map, traits, problem }: Evaluation,
  theme: Theme,
): void {
  const shades = Uint32Array.from(
    traits.flatMap((tile, entry) => {
      const [red, green, blue] = rgbOf(
        tileColour(theme, problem.gameData.crops, map.legend[entry], tile),
      )
      const isSmooth = tile.obstacle ? tile.obstacle.look !== 'rock' : tile.terrain.look === 'floor'
      return GRAIN.map((grain) => {
        const darker = (part: number): number => Math.round(part * (isSmooth ? 1 : 1 - grain))
        return pixelOf([darker(red), darker(green), darker(blue)])
      })
    }),
  )
  for (let index = 0; index < pixels.length; index++) {
    const entry = map.tiles[index]
    const scattered = Math.imul(index, 0x9e3779b1)
    const grain = Math.imul(scattered ^ (scattered >>> 15), 0x85ebca6b) >>> 30
    pixels[index] = shades[entry * GRAIN.length + grain]
  }
}

function paintHeatmap(pixels: Uint32Array, heatmap: Heatmap, theme: Theme): void {
  const ramp = Uint32Array.from(heatmap.ramp, (colour) => pixelOf(rgbOf(colour)))
  const zero = pixelOf(rgbOf(heatmapColour(heatmap, theme, 0)))
  const { values } = heatmap
  let pixel = zero
  for (let index = 0, previous = 0; index < pixels.length; index++) {
    const value = values[index]
    if (Number.isNaN(value)) continue
    if (value !== previous) pixel = value === 0 ? zero : ramp[rampStep(heatmap, value)]
    previous = value
    pixels[index] = pixel
  }
}
