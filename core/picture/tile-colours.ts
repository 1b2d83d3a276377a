import type { Crop, Terrain } from '../game/defs'
import type { Traits } from '../model/traits'
import { blend } from './colour'
import type { Theme } from './theme'

const CROP_COLOURS = [
  ...['#8fbf6a', '#b3a369', '#d9c84e', '#d9807a', '#b9cf7c', '#d5dccb'],
  ...['#b8566b', '#5fb39b', '#9a8cc7', '#5e9455', '#7cc9a0', '#c79bb8', '#7fa6a3'],
]

/** By the crop's place in the game data, so that the game's own crops always look the same. */
export function cropColour(crops: readonly Crop[], crop: Crop): string {
  const index = crops.findIndex(({ id }) => id === crop.id)
  return CROP_COLOURS[index % CROP_COLOURS.length]
}

export function terrainColour(theme: Theme, { look, fertility }: Terrain): string {
  if (look !== 'soil') return theme.terrains[look]
  const [far, span] = fertility > 1 ? [theme.richSoil, 0.4] : [theme.poorSoil, -0.3]
  return blend(theme.terrains.soil, far, Math.min((fertility - 1) / span, 1))
}

/** How a tile looks with no heatmap over it. */
export function tileColour(theme: Theme, crops: readonly Crop[], traits: Traits): string {
  const { obstacle, crop, terrain, lighting } = traits
  const ground = terrainColour(theme, terrain)
  if (crop) {
    const shade = lighting === 'dark' ? 0.45 : Math.min(Math.max(terrain.fertility - 0.7, 0), 1) / 5
    return blend(cropColour(crops, crop), '#12240f', shade)
  }
  if (!obstacle) return ground
  return blend(ground, theme.obstacles[obstacle.look], obstacle.blocksBuilding ? 1 : 0.25)
}
