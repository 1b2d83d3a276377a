import type { Crop, Terrain } from '../game/defs'
import type { Tile } from '../model/tile'
import type { Traits } from '../model/traits'
import { blend } from './colour'
import { cropColour } from './crop-colours'
import type { Theme } from './theme'

export function terrainColour(theme: Theme, { look, fertility }: Terrain): string {
  if (look !== 'soil') return theme.terrains[look]
  const [far, span] = fertility > 1 ? [theme.richSoil, 0.4] : [theme.poorSoil, -0.3]
  return blend(theme.terrains.soil, far, Math.min((fertility - 1) / span, 1))
}

export function underRoof(theme: Theme, colour: string): string {
  return blend(colour, theme.roof, 0.2)
}

export function polluted(theme: Theme, colour: string): string {
  return blend(colour, theme.pollution, 0.35)
}

export function inEdgeStrip(theme: Theme, colour: string): string {
  return blend(colour, theme.edgeStrip, 0.3)
}

/** How a tile looks with no heatmap over it. */
export function tileColour(
  theme: Theme,
  crops: readonly Crop[],
  tile: Tile,
  { obstacle, crop, terrain, lighting, indoors }: Traits,
): string {
  if (crop) {
    const shade = lighting === 'dark' ? 0.3 : Math.min(Math.max(terrain.fertility - 0.7, 0), 1) / 8
    return blend(cropColour(crops, crop), '#12240f', shade)
  }
  let colour = terrainColour(theme, terrain)
  if (tile.crop) colour = blend(colour, cropColour(crops, { id: tile.crop }), 0.25)
  if (tile.saved?.polluted) colour = polluted(theme, colour)
  if (indoors) colour = underRoof(theme, colour)
  if (obstacle) {
    colour = blend(colour, theme.obstacles[obstacle.look], obstacle.blocksBuilding ? 1 : 0.25)
  }
  return tile.saved?.noBuildEdge ? inEdgeStrip(theme, colour) : colour
}
