// On a map from a save, an edit obeys the game: it is first made as on any map, and then each tile
// that the game would not allow is put back.
import { formatList, formatNumber, plural } from '../base/format'
import { pointsIn } from '../base/geometry'
import { buildingOf } from '../game/game-data'
import { withDesignChanged } from './designs'
import { tileAt, type FarmMap } from './farm-map'
import { Legend } from './legend'
import { footprintOf, type Placement } from './placement'
import { problemOf, type Project } from './project'
import { paintedOver, tileKey, type Tile } from './tile'
import { buildingRefusal, sowingRefusal } from './tile-refusals'
import { traitsOf, type Rules } from './traits'

/** What an edit may change of what the save holds. */
export interface Permissions {
  /** Its terrain, and the rock, walls and furniture on it. */
  readonly ground: boolean
  readonly light: boolean
}

export interface CheckedEdit {
  readonly project: Project
  /** How many tiles were put back, for each reason. */
  readonly skippedTiles: ReadonlyMap<string, number>
  readonly skippedBuildings: number
}

/** A map that release 1 imported has only its origin to show for it. */
export function isFromSave({ origin, legend }: FarmMap): boolean {
  return origin !== undefined || legend.some(({ saved }) => saved !== undefined)
}

/** The part of an edit that the game allows. Both projects have a map of the same size. */
export function checkedEdit(before: Project, edited: Project, may: Permissions): CheckedEdit {
  const skippedTiles = new Map<string, number>()
  if (!isFromSave(before.map)) return { project: edited, skippedTiles, skippedBuildings: 0 }

  const legend = new Legend(before.map.legend)
  const rulings = new Map<number, { entry: number; refusal?: string }>()
  const tiles = edited.map.tiles.map((wanted, index) => {
    const present = before.map.tiles[index]
    if (wanted === present) return present
    const pair = present * edited.map.legend.length + wanted
    let ruling = rulings.get(pair)
    if (!ruling) {
      const { saved = {}, ...rest } = before.map.legend[present]
      const tile = { ...rest, saved }
      const allowed = allowedTile(edited, tile, edited.map.legend[wanted], may)
      if (typeof allowed === 'string') ruling = { entry: present, refusal: allowed }
      else {
        const painted = paintedOver(tile, allowed)
        ruling = { entry: tileKey(painted) === tileKey(tile) ? present : legend.entryOf(painted) }
      }
      rulings.set(pair, ruling)
    }
    const { entry, refusal } = ruling
    if (refusal) skippedTiles.set(refusal, (skippedTiles.get(refusal) ?? 0) + 1)
    return entry
  })

  const project = { ...edited, map: { ...edited.map, legend: legend.tiles, tiles } }
  const earlier = new Set(problemOf(before).placements)
  const all = problemOf(project).placements
  const placements = all.filter((one) => earlier.has(one) || canStand(project, one))
  const skippedBuildings = all.length - placements.length
  return {
    project: skippedBuildings
      ? withDesignChanged(project, project.activeDesign, { placements })
      : project,
    skippedTiles,
    skippedBuildings,
  }
}

/** What a tile may become, or else why it must stay as it is. */
function allowedTile(rules: Rules, tile: Tile, wanted: Tile, may: Permissions): Tile | string {
  const light = may.light ? wanted.light : tile.light
  const isSame = (part: 'terrain' | 'obstacle' | 'crop'): boolean => wanted[part] === tile[part]
  if (isSame('terrain') && isSame('obstacle') && isSame('crop')) return { ...wanted, light }

  const original = tile.saved?.original
  // A wall that the player painted is the player's to take down.
  const isPainted = original !== undefined && original.obstacle !== tile.obstacle
  const ground = may.ground
    ? { terrain: wanted.terrain, obstacle: undefined }
    : { terrain: tile.terrain, obstacle: isPainted ? undefined : tile.obstacle }
  const site = { ...tile, ...ground, protected: false }
  const result = { ...wanted, ...ground, light }
  const { terrain, obstacle } = traitsOf(rules, wanted)
  const crop = rules.gameData.crops.find(({ id }) => id === wanted.crop)

  if (crop) return sowingRefusal(rules, site, crop) ?? result
  if (obstacle?.blocksBuilding && obstacle.look !== 'rock' && obstacle.look !== 'fog') {
    const refusal = isSame('obstacle') ? undefined : buildingRefusal(rules, site)
    return refusal ?? { ...result, obstacle: obstacle.id }
  }
  if (may.ground) return { ...wanted, light }
  const isNewRock = obstacle?.blocksBuilding === true && !isSame('obstacle')
  if (isNewRock || (!terrain.buildable && !isSame('terrain')))
    return 'where the ground would change'
  const takesSomethingOff = tile.crop !== undefined || ground.obstacle !== tile.obstacle
  if (takesSomethingOff) return result
  return buildingRefusal(rules, { ...site, saved: undefined }) ?? result
}

function canStand(project: Project, placement: Placement): boolean {
  const building = buildingOf(project.gameData, placement.building)
  return pointsIn(footprintOf(project.gameData, placement)).every((point) => {
    const tile = { ...tileAt(project.map, point), protected: false }
    return buildingRefusal(project, tile, building) === undefined
  })
}

const MOST_REASONS = 3

/** Such as "Skipped 12 tiles: 8 blocked (granite) and 4 on polluted ground." */
export function describeSkipped({ skippedTiles, skippedBuildings }: CheckedEdit): string {
  const reasons = [...skippedTiles].sort(([, a], [, b]) => b - a)
  const countOf = (some: typeof reasons): number => some.reduce((sum, [, count]) => sum + count, 0)
  const shown = reasons.length > MOST_REASONS + 1 ? reasons.slice(0, MOST_REASONS) : reasons
  const others = countOf(reasons.slice(shown.length))
  const parts = [...shown, ...(others ? [['for other reasons', others] as const] : [])]
  const why =
    reasons.length === 1
      ? ` ${reasons[0][0]}`
      : `: ${formatList(parts.map(([reason, count]) => `${formatNumber(count)} ${reason}`))}`
  return [
    reasons.length > 0 && `Skipped ${plural(countOf(reasons), 'tile')}${why}.`,
    skippedBuildings > 0 &&
      `Left out ${plural(skippedBuildings, 'building')} with no place to stand.`,
  ]
    .filter(Boolean)
    .join(' ')
}
