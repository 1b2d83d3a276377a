import { plural } from '../../base/format'
import type { Size } from '../../base/geometry'
import { InputError } from '../../base/input-error'
import { checkMapSize } from '../../base/limits'
import type { Building } from '../../game/buildings'
import { starterGameData } from '../../game/built-in'
import type { Def, Terrain } from '../../game/defs'
import { isGuess, type GameData } from '../../game/game-data'
import { compacted, type FarmMap, type GamePoint } from '../../model/farm-map'
import { Legend } from '../../model/legend'
import { withEdgeMarked } from '../../model/map-edge'
import { newProject, type Colony } from '../../model/project'
import { openGround, type Tile } from '../../model/tile'
import { withoutUnsownZones } from '../../model/zones'
import { gridsOf, type Grids } from './grids'
import { groundOf } from './ground'
import type { ImportedMap } from './imported-save'
import { occupantsOf, type Occupants } from './occupants'
import type { SaveDefs } from './save-defs'
import type { SavedMap } from './saved-map'

/** The same whatever lies beneath, so that nothing is spoiled. */
const fogged: Tile = { ...openGround, obstacle: 'Fog', saved: {} }

/** With what the project's `colony` is to know of this map. */
export interface MapImport extends ImportedMap {
  readonly local: Pick<Colony, 'mapSize' | 'buildsToEdge' | 'colonists'>
}

export function importMap(
  saved: SavedMap,
  name: string,
  defs: SaveDefs,
  isInOrbit: boolean,
): MapImport {
  const size = sizeOf(saved)
  const grids = gridsOf(saved, size)
  const occupants = occupantsOf(saved, size, grids, defs)
  const ground = groundOf(grids, occupants.growers, defs)
  const buildsToEdge =
    isInOrbit || saved.isPocketMap === true || ground.some(({ id }) => id === 'Space')
  const map = withEdgeMarked(mapOf(size, grids, ground, occupants), size, buildsToEdge)
  const gameData = gameDataOf(map, ground, occupants, defs.gameData)
  const project = withoutUnsownZones({ ...newProject(name, map, occupants.placements), gameData })
  const home = mostCentral(saved.colonists)
  return {
    project: { ...project, map: compacted(project.map) },
    zones: saved.zones.length,
    zoneTiles: occupants.zoneTiles,
    warnings: [...occupants.notes, ...passingTerrainNotes(grids)],
    local: {
      mapSize: size,
      ...(buildsToEdge && { buildsToEdge }),
      ...(home && { colonists: { count: saved.colonists.length, home } }),
    },
  }
}

function sizeOf({ size }: SavedMap): Size {
  if (!size) throw new InputError('the save is damaged: the map has no size.')
  checkMapSize(size.x, size.z)
  return { width: size.x, height: size.z }
}

function mapOf(
  size: Size,
  grids: Grids,
  ground: readonly Terrain[],
  occupants: Occupants,
): FarmMap {
  const { growers, obstacles, power, anchors } = occupants
  const tileAt = (index: number): Tile => {
    if (grids.fog[index]) return fogged
    const [grower, obstacle] = [growers[index], obstacles[index]]
    // A mod's building that the game left inside a zone is most likely no bar to plants.
    const isGrowing = grower && (!obstacle || isGuess(obstacle))
    return {
      ...openGround,
      terrain: ground[index].id,
      light: grids.roof[index] ? 'roofed' : 'daylight',
      ...(obstacle && { obstacle: obstacle.id }),
      ...(isGrowing && { crop: grower.crop.id }),
      ...(isGrowing && grower.sowingOff && { sowingOff: true }),
      ...(grower?.zone && { zone: grower.zone.label }),
      saved: {
        ...(grids.pollution[index] > 0 && { polluted: true }),
        ...(power[index] && { power: power[index] }),
        ...(anchors[index] && { anchor: anchors[index] }),
      },
    }
  }
  const layers = [
    ground,
    grids.fog,
    grids.roof,
    grids.pollution,
    growers,
    obstacles,
    power,
    anchors,
  ]
  const legend = new Legend()
  const tiles = new Uint16Array(ground.length)
  for (let index = 0; index < tiles.length; index++) {
    const repeats = index > 0 && layers.every((layer) => layer[index] === layer[index - 1])
    tiles[index] = repeats ? tiles[index - 1] : legend.entryOf(tileAt(index))
  }
  return { ...size, origin: { x: 0, z: size.height - 1 }, legend: legend.tiles, tiles }
}

/** All that can be sown or planned, the usual ground to paint with, and each other kind in sight. */
function gameDataOf(
  { legend }: FarmMap,
  ground: readonly Terrain[],
  { obstacles, growers, buildings }: Occupants,
  known: GameData,
): GameData {
  const inSight = <Row extends Def>(
    field: 'terrain' | 'obstacle' | 'crop',
    found: readonly (Row | undefined)[],
  ): Row[] => {
    const ids = new Set(legend.map((tile) => tile[field]))
    return [...new Set(found)].filter((row): row is Row => row !== undefined && ids.has(row.id))
  }
  const starter = starterGameData()
  const isOnOffer = ({ id, importOnly }: Building): boolean =>
    !importOnly || starter.buildings.some((one) => one.id === id)
  const crops = [...new Set(growers)].map((grower) => grower?.crop)
  return {
    terrains: extended(paletteFrom(starter.terrains, known.terrains), inSight('terrain', ground)),
    obstacles: extended(
      paletteFrom(starter.obstacles, known.obstacles),
      inSight('obstacle', obstacles),
    ),
    crops: extended(known.crops, inSight('crop', crops)),
    buildings: extended(known.buildings.filter(isOnOffer), buildings),
    materials: known.materials,
  }
}

/** The palette has plainer labels than the game, so only installed figures take its place. */
function paletteFrom<Row extends Def>(palette: readonly Row[], known: readonly Row[]): Row[] {
  const installed = known.filter(({ layer }) => layer === 'installed')
  return palette.map((row) => installed.find(({ id }) => id === row.id) ?? row)
}

/** The usual rows in their order, then the others by label. */
function extended<Row extends Def>(usual: readonly Row[], found: readonly Row[]): Row[] {
  const others = new Map(found.map((row) => [row.id, row]))
  const first = usual.map((row) => {
    const same = others.get(row.id)
    others.delete(row.id)
    return same?.layer === 'installed' ? same : row
  })
  return [...first, ...[...others.values()].sort((a, b) => (a.label < b.label ? -1 : 1))]
}

function passingTerrainNotes({ temporary, fog }: Grids): string[] {
  const count = temporary.filter((hash, index) => hash > 0 && !fog[index]).length
  if (count === 0) return []
  return [`${plural(count, 'tile')} under a passing flood, ice or lava: taken as if it lasted.`]
}

/** One of the points, since their mean may lie in a wall or a lake. */
function mostCentral(points: readonly GamePoint[]): GamePoint | undefined {
  const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1]
  const [x, z] = [median(points.map((one) => one.x)), median(points.map((one) => one.z))]
  const distanceOf = (point: GamePoint): number => Math.hypot(point.x - x, point.z - z)
  return [...points].sort((a, b) => distanceOf(a) - distanceOf(b)).at(0)
}
