import { buildingOf, type Traits } from '../model/catalog'
import { legendCounts } from '../model/farm-map'
import { capitalized } from '../model/wording'
import { buildingColour } from './draw-buildings'
import { heatColour, type Scene } from './scene'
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
  readonly entries: readonly KeyEntry[]
}

const OBSTACLE_LABELS = { wall: 'Wall', rock: 'Rock', building: 'Building', fog: 'Undiscovered' }

/** Lists only what the map holds. */
export function keyOf(scene: Scene): MapKey {
  const { heat, theme, survey } = scene
  const counts = legendCounts(survey.map)
  const used = survey.traits.filter((_, place) => counts[place] > 0)
  const fill = (label: string, colour: string): KeyEntry => ({ label, colour, symbol: 'fill' })
  const { crops } = survey.plan.catalog
  const entries = [
    ...(heat?.dryLabel ? [fill(heat.dryLabel, theme.dry)] : []),
    ...buildingEntries(scene),
    ...used.flatMap(({ crop }) => (crop && !heat ? fill(crop.label, cropColour(crops, crop)) : [])),
    ...markEntries(scene, used),
    ...used
      .filter(({ crop }) => !crop)
      .map(({ obstacle, terrain }) => {
        if (obstacle?.blocksBuilding) {
          return fill(OBSTACLE_LABELS[obstacle.look], theme.obstacles[obstacle.look])
        }
        const soil =
          terrain.fertility > 1 ? 'Rich soil' : terrain.fertility < 1 ? 'Poor soil' : 'Soil'
        const label = terrain.look === 'soil' ? soil : capitalized(terrain.look)
        return fill(label, terrainColour(theme, terrain))
      })
      .sort((a, b) => a.label.localeCompare(b.label)),
  ]
  return {
    ramp: heat && {
      title: heat.title,
      colours: heat.highest > heat.lowest ? heat.ramp : [heatColour(heat, theme, heat.highest)],
      lowest: heat.format(heat.lowest),
      highest: heat.format(heat.highest),
    },
    entries: [...new Map(entries.map((entry) => [entry.label, entry])).values()],
  }
}

function buildingEntries({ survey: { plan } }: Scene): KeyEntry[] {
  return plan.placements.map(({ building: id, pinned }) => {
    const building = buildingOf(plan.catalog, id)
    return {
      label: pinned ? `${building.label}, pinned` : building.label,
      colour: buildingColour(building),
      symbol: pinned ? 'square' : 'round',
    }
  })
}

function markEntries({ theme }: Scene, used: readonly Traits[]): KeyEntry[] {
  const entries: KeyEntry[] = []
  if (used.some(({ target }) => target)) {
    entries.push({ label: 'Target', colour: theme.target, symbol: 'outline' })
  }
  if (used.some((traits) => traits.protected)) {
    entries.push({ label: 'Protected', colour: theme.faintInk, symbol: 'hatch' })
  }
  return entries
}
