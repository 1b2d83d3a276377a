import type { Building } from '../game/buildings'
import type { Crop, Terrain } from '../game/defs'
import { canGrowIn, noBuildEdgeWidth, noZoneEdgeWidth, suitsPollution } from '../game/map-rules'
import { isPlanter } from './planters'
import type { Tile } from './tile'
import { traitsOf, type Rules } from './traits'

// Each reason is a phrase that follows a count or "it is", such as "12 tiles on polluted ground".

/** Why the game would not sow a crop on a tile, if so. */
export function sowingRefusal(rules: Rules, tile: Tile, crop: Crop): string | undefined {
  const { terrain, obstacle } = traitsOf(rules, tile)
  const { saved, zone } = tile
  const isInPlanter = terrain.look === 'basin'
  // Where the game has a zone, it has already allowed one.
  if (zone === undefined && !isInPlanter) {
    if (obstacle?.blocksBuilding) return blockedBy(obstacle)
    if (terrain.fertility === 0) return `on barren ground (${terrain.label.toLowerCase()})`
    if (saved?.noZoneEdge) return nearEdge(noZoneEdgeWidth)
  }
  if (obstacle?.blocksBuilding && tile.crop === undefined) return blockedBy(obstacle)
  if (zone === undefined && !crop.sowTags.includes(sowTagOf(terrain))) {
    return isInPlanter ? 'in a planter that does not take this crop' : 'outside a planter'
  }
  if (saved && !suitsPollution(crop, saved.polluted)) {
    return saved.polluted
      ? 'on polluted ground'
      : 'on clean ground, where this crop needs pollution'
  }
  if (canGrowIn(crop, terrain.fertility)) return undefined
  return `on ground that is too poor (${terrain.label.toLowerCase()})`
}

/** Why a tile cannot be built on, if so. With no building named, it is one that any ground bears. */
export function buildingRefusal(rules: Rules, tile: Tile, building?: Building): string | undefined {
  const { terrain, obstacle } = traitsOf(rules, tile)
  if (tile.protected) return 'protected'
  if (obstacle?.blocksBuilding) return blockedBy(obstacle)
  if (!terrain.buildable) return blockedBy(terrain)
  if (tile.saved?.noBuildEdge) return nearEdge(noBuildEdgeWidth)
  if (!terrain.lightOnly || !building || !isPlanter(building)) return undefined
  return `on ground that is too weak (${terrain.label.toLowerCase()})`
}

function sowTagOf({ look, sowTag }: Terrain): string {
  return sowTag ?? (look === 'basin' ? 'Hydroponic' : 'Ground')
}

function blockedBy({ label }: { readonly label: string }): string {
  return `blocked (${label.toLowerCase()})`
}

function nearEdge(width: number): string {
  return `within ${width} tiles of the map's edge`
}
