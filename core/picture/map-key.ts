import { capitalized } from '../base/format'
import { buildingOf } from '../game/game-data'
import { legendCounts } from '../model/farm-map'
import { isPlanter, isUnderPlanter } from '../model/planters'
import type { Tile } from '../model/tile'
import type { Traits } from '../model/traits'
import { cropColour } from './crop-colours'
import { buildingColour } from './draw-buildings'
import { PINNED_RIM } from './draw-planters'
import { isOpenGround } from './heatmap-kinds'
import { heatmapColour, type SceneContent } from './scene'
import type { Theme } from './theme'
import { inEdgeStrip, polluted, terrainColour, underRoof } from './tile-colours'

export interface KeyEntry {
  /** `dry`, or what it shows and which, such as `crop Plant_Rice`. */
  readonly id: string
  readonly label: string
  readonly colour: string
  readonly symbol: 'fill' | 'hatch' | 'outline' | 'dashes' | 'line' | 'round' | 'square'
}

export interface KeyRamp {
  readonly title: string
  readonly colours: readonly string[]
  readonly lowest: string
  readonly highest: string
}

/** A map's legend as data, which the window and the exported picture each lay out. */
export interface MapKey {
  readonly ramp: KeyRamp | undefined
  /** Buildings, the player's marks, and crops unless a heatmap covers them. */
  readonly farm: readonly KeyEntry[]
  /** What is needed less often, and so may be folded away. */
  readonly ground: readonly KeyEntry[]
}

interface UsedTile {
  readonly tile: Tile
  readonly traits: Traits
}

const OBSTACLE_LABELS = {
  wall: 'Wall',
  door: 'Door',
  rock: 'Rock',
  building: 'Building',
  fog: 'Undiscovered',
}

function entry(id: string, label: string, colour: string, symbol?: KeyEntry['symbol']): KeyEntry {
  return { id, label, colour, symbol: symbol ?? 'fill' }
}

const distinct = (entries: readonly KeyEntry[]): KeyEntry[] => [
  ...new Map(entries.map((one) => [one.id, one])).values(),
]

/** Lists only what the map holds. */
export function keyOf(scene: SceneContent): MapKey {
  const { heatmap, theme, evaluation } = scene
  const counts = legendCounts(evaluation.map)
  const used = evaluation.map.legend
    .map((tile, index) => ({ tile, traits: evaluation.traits[index] }))
    .filter((_, index) => counts[index] > 0)
  const showsGround = ({ traits, tile }: UsedTile): boolean =>
    !isUnderPlanter(traits, tile) &&
    (heatmap?.coversGround
      ? !isOpenGround(traits)
      : !traits.crop || traits.terrain.look === 'basin')
  const ground = used.filter(showsGround).flatMap(({ traits }) => groundEntries(theme, traits))
  const crops = cropEntries(scene, used)
  return {
    ramp: heatmap && {
      title: heatmap.title,
      colours:
        heatmap.highest > heatmap.lowest
          ? heatmap.ramp
          : [heatmapColour(heatmap, theme, heatmap.highest)],
      lowest: heatmap.format(heatmap.lowest),
      highest: heatmap.format(heatmap.highest),
    },
    farm: distinct([
      ...(heatmap?.dryLabel && heatmap.values.includes(0)
        ? [entry('dry', heatmap.dryLabel, theme.dry)]
        : []),
      ...buildingEntries(scene),
      ...powerEntries(scene),
      ...(heatmap ? [] : crops),
      ...used.flatMap(({ tile, traits }) => markEntries(theme, tile, traits)),
    ]),
    ground: [
      ...(heatmap ? crops : []),
      ...distinct(ground).sort((a, b) => a.label.localeCompare(b.label)),
      ...distinct(used.flatMap(({ tile }) => tintEntries(scene, tile))),
    ],
  }
}

function groundEntries(theme: Theme, { obstacle, terrain, indoors }: Traits): KeyEntry[] {
  if (obstacle?.blocksBuilding) {
    const { look } = obstacle
    return [entry(`obstacle ${look}`, OBSTACLE_LABELS[look], theme.obstacles[look])]
  }
  const soil = terrain.fertility > 1 ? 'rich soil' : terrain.fertility < 1 ? 'poor soil' : 'soil'
  const kind = terrain.look === 'soil' ? soil : terrain.look
  return [
    entry(`terrain ${kind}`, capitalized(kind), terrainColour(theme, terrain)),
    ...(indoors && terrain.look !== 'water'
      ? [entry('roof', 'Under a roof', underRoof(theme, theme.terrains.soil))]
      : []),
  ]
}

function buildingEntries({ evaluation: { problem } }: SceneContent): KeyEntry[] {
  return problem.placements.map(({ building: id, pinned }) => {
    const building = buildingOf(problem.gameData, id)
    return {
      id: `building ${id}${pinned ? ' pinned' : ''}`,
      label: pinned ? `${building.label}, pinned` : building.label,
      colour: pinned && isPlanter(building) ? PINNED_RIM : buildingColour(building),
      symbol: isPlanter(building) ? 'fill' : pinned ? 'square' : 'round',
    }
  })
}

function powerEntries({ powerLines, theme }: SceneContent): KeyEntry[] {
  const labels = { conduits: 'New conduit', network: 'Power network' }
  const colours = { conduits: theme.conduit, network: theme.network }
  return (['conduits', 'network'] as const)
    .filter((id) => powerLines?.[id].length)
    .map((id) => entry(id, labels[id], colours[id], 'line'))
}

/** Under a heatmap a crop shows as its field's border, which a map of one crop does without. */
function cropEntries({ evaluation, heatmap }: SceneContent, used: UsedTile[]): KeyEntry[] {
  const { crops } = evaluation.problem.gameData
  const symbol = heatmap ? 'outline' : 'fill'
  const entries = distinct(
    used.flatMap(({ traits: { crop } }) =>
      crop ? entry(`crop ${crop.id}`, crop.label, cropColour(crops, crop), symbol) : [],
    ),
  )
  return heatmap && !heatmap.coversGround && entries.length < 2 ? [] : entries
}

/** What a save says of the ground. A heatmap that covers the ground hides these tints. */
function tintEntries({ theme, heatmap }: SceneContent, { saved }: Tile): KeyEntry[] {
  const { soil } = theme.terrains
  const isCovered = heatmap?.coversGround === true
  const edge = isCovered
    ? entry('edge', 'No-build edge', theme.edgeStrip, 'dashes')
    : entry('edge', 'No-build edge', inEdgeStrip(theme, soil))
  return [
    ...(saved?.polluted && !isCovered
      ? [entry('polluted', 'Polluted', polluted(theme, soil))]
      : []),
    ...(saved?.noBuildEdge ? [edge] : []),
  ]
}

function markEntries(theme: Theme, tile: Tile, { crop }: Traits): KeyEntry[] {
  const unsown = tile.leftOut
    ? entry('off', 'Switched off', theme.faintInk, 'dashes')
    : entry('unsown', 'Cannot be sown', theme.faintInk, 'dashes')
  return [
    tile.target && entry('target', 'Target', theme.target, 'outline'),
    tile.protected && entry('protected', 'Protected', theme.faintInk, 'hatch'),
    !crop && tile.crop !== undefined && unsown,
  ].filter((one) => typeof one === 'object')
}
