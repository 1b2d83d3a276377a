import { capitalized } from '../base/format'
import { buildingOf } from '../game/game-data'
import { legendCounts } from '../model/farm-map'
import type { Traits } from '../model/traits'
import { buildingColour } from './draw-buildings'
import { heatmapColour, type SceneContent } from './scene'
import type { Theme } from './theme'
import { cropColour, terrainColour } from './tile-colours'

export interface KeyEntry {
  readonly label: string
  readonly colour: string
  readonly symbol: 'fill' | 'hatch' | 'outline' | 'round' | 'square'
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
  /** Crops, buildings and the player's marks. */
  readonly farm: readonly KeyEntry[]
  readonly ground: readonly KeyEntry[]
}

const OBSTACLE_LABELS = { wall: 'Wall', rock: 'Rock', building: 'Building', fog: 'Undiscovered' }

const fill = (label: string, colour: string): KeyEntry => ({ label, colour, symbol: 'fill' })

const distinct = (entries: readonly KeyEntry[]): KeyEntry[] => [
  ...new Map(entries.map((entry) => [entry.label, entry])).values(),
]

/** Lists only what the map holds. */
export function keyOf(scene: SceneContent): MapKey {
  const { heatmap, theme, evaluation } = scene
  const counts = legendCounts(evaluation.map)
  const used = evaluation.traits.filter((_, entry) => counts[entry] > 0)
  const { crops } = evaluation.problem.gameData
  const ground = used.filter(({ crop }) => !crop).map((traits) => groundEntry(theme, traits))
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
      ...(heatmap?.dryLabel ? [fill(heatmap.dryLabel, theme.dry)] : []),
      ...buildingEntries(scene),
      ...used.flatMap(({ crop }) =>
        crop && !heatmap ? fill(crop.label, cropColour(crops, crop)) : [],
      ),
      ...markEntries(scene, used),
    ]),
    ground: distinct(ground).sort((a, b) => a.label.localeCompare(b.label)),
  }
}

function groundEntry(theme: Theme, { obstacle, terrain }: Traits): KeyEntry {
  if (obstacle?.blocksBuilding)
    return fill(OBSTACLE_LABELS[obstacle.look], theme.obstacles[obstacle.look])
  const soil = terrain.fertility > 1 ? 'Rich soil' : terrain.fertility < 1 ? 'Poor soil' : 'Soil'
  return fill(
    terrain.look === 'soil' ? soil : capitalized(terrain.look),
    terrainColour(theme, terrain),
  )
}

function buildingEntries({ evaluation: { problem } }: SceneContent): KeyEntry[] {
  return problem.placements.map(({ building: id, pinned }) => {
    const building = buildingOf(problem.gameData, id)
    return {
      label: pinned ? `${building.label}, pinned` : building.label,
      colour: buildingColour(building),
      symbol: pinned ? 'square' : 'round',
    }
  })
}

function markEntries({ theme }: SceneContent, used: readonly Traits[]): KeyEntry[] {
  const entries: KeyEntry[] = []
  if (used.some(({ target }) => target)) {
    entries.push({ label: 'Target', colour: theme.target, symbol: 'outline' })
  }
  if (used.some((traits) => traits.protected)) {
    entries.push({ label: 'Protected', colour: theme.faintInk, symbol: 'hatch' })
  }
  return entries
}
