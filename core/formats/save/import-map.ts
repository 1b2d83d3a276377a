import type { Size } from '../../base/geometry'
import { InputError } from '../../base/input-error'
import { checkMapSize } from '../../base/limits'
import { starterGameData } from '../../game/built-in'
import type { Def, Terrain } from '../../game/defs'
import { isGuess, type GameData } from '../../game/game-data'
import type { FarmMap } from '../../model/farm-map'
import { Legend } from '../../model/legend'
import { newProject } from '../../model/project'
import { openGround, type Tile } from '../../model/tile'
import { assumptionsIn } from './assumptions'
import { gridsOf, type Grids } from './grids'
import type { ImportedMap } from './imported-save'
import { BASIN, overlayOf, type Overlay } from './overlay'
import { SaveDefs } from './save-defs'
import type { SavedMap } from './saved-map'

/** The same whatever lies beneath, so that nothing is spoiled. */
const fogged: Tile = { ...openGround, obstacle: 'Fog' }

export function importMap(saved: SavedMap, name: string, defs: SaveDefs): ImportedMap {
  const size = sizeOf(saved)
  const grids = gridsOf(saved, size)
  const overlay = overlayOf(saved, size, grids, defs)
  // A floor laid on a foundation hides it, and has the ground beneath in the under grid.
  const ground = grids.top.map((top, at) => (grids.under[at] ? top : grids.foundation[at] || top))
  const terrains = terrainsOf(ground, grids, overlay, defs)

  const tileAt = (index: number): Tile => {
    if (grids.fog[index]) return fogged
    const [bed, obstacle] = [overlay.beds[index], overlay.obstacles[index]]
    // A mod's building that the game left inside a zone is most likely no bar to plants.
    const isSmothered = obstacle && !isGuess(obstacle)
    return {
      ...openGround,
      terrain: bed && bed.zone === undefined ? BASIN : terrains[ground[index]].id,
      light: grids.roof[index] ? 'roofed' : 'daylight',
      ...(obstacle && { obstacle: obstacle.id }),
      ...(bed && !isSmothered && { crop: bed.crop }),
      ...(bed?.zone !== undefined && { zone: bed.zone }),
    }
  }
  const layers = [ground, grids.fog, grids.roof, overlay.beds, overlay.obstacles]
  const legend = new Legend()
  const tiles = new Uint16Array(ground.length)
  for (let index = 0; index < tiles.length; index++) {
    const repeats = index > 0 && layers.every((layer) => layer[index] === layer[index - 1])
    tiles[index] = repeats ? tiles[index - 1] : legend.entryOf(tileAt(index))
  }

  const map = { ...size, origin: { x: 0, z: size.height - 1 }, legend: legend.tiles, tiles }
  const gameData = gameDataOf(map, Object.values(terrains), overlay, defs)
  return {
    project: { ...newProject(name, map, overlay.placements), gameData },
    zones: saved.zones.length,
    zoneTiles: overlay.zoneTiles,
    warnings: assumptionsIn(map, gameData),
  }
}

function sizeOf({ size }: SavedMap): Size {
  if (!size) throw new InputError('the save is damaged: the map has no size.')
  checkMapSize(size.x, size.z)
  return { width: size.x, height: size.z }
}

/** By hash. One that lies over other ground, and that nothing is sown on, must be a floor. */
function terrainsOf(
  ground: Uint16Array,
  grids: Grids,
  overlay: Overlay,
  defs: SaveDefs,
): Record<number, Terrain> {
  const hashesWhere = (holds: (index: number) => boolean): Set<number> =>
    new Set(ground.filter((_, index) => holds(index)))
  const laid = hashesWhere((index) => grids.under[index] > 0 || grids.foundation[index] > 0)
  const sown = hashesWhere((index) => overlay.beds[index]?.zone !== undefined)
  return Object.fromEntries(
    [...new Set(ground)].map((hash) => [
      hash,
      defs.terrainOfHash(hash, laid.has(hash) && !sown.has(hash)),
    ]),
  )
}

/** The usual rows, to paint with, and then each other kind that can be seen on the map. */
function gameDataOf(
  { legend }: FarmMap,
  terrains: readonly Terrain[],
  overlay: Overlay,
  defs: SaveDefs,
): GameData {
  const idsOf = (field: 'terrain' | 'obstacle' | 'crop'): Set<string> =>
    new Set(legend.flatMap((tile) => tile[field] ?? []))
  const extended = <Row extends Def>(
    usual: readonly Row[],
    found: readonly Row[],
    seen: Set<string>,
  ): Row[] => {
    const rows = new Map(found.filter(({ id }) => seen.has(id)).map((row) => [row.id, row]))
    for (const { id } of usual) rows.delete(id)
    return [...usual, ...[...rows.values()].sort((a, b) => (a.label < b.label ? -1 : 1))]
  }
  const obstacles = [...new Set(overlay.obstacles)].filter((kind) => kind !== undefined)
  const starter = starterGameData()
  return {
    ...starter,
    terrains: extended(starter.terrains, terrains, idsOf('terrain')),
    obstacles: extended(starter.obstacles, obstacles, idsOf('obstacle')),
    crops: extended(
      starter.crops,
      [...idsOf('crop')].map((id) => defs.cropOf(id)),
      idsOf('crop'),
    ),
  }
}
