import type { Point } from '../base/geometry'
import { placementKey, type Placement } from '../model/placement'
import type { Colony, Project } from '../model/project'

export interface Move {
  readonly from: Placement
  readonly to: Placement
}

/** What the player must do in the game to turn the colony into a design. */
export interface Changes {
  readonly build: readonly Placement[]
  readonly move: readonly Move[]
  readonly takeDown: readonly Placement[]
}

/** Of the active design. */
export function changesOf({ designs, activeDesign, colony }: Project): Changes {
  return changesFrom(colony, designs[activeDesign].placements)
}

/** A building that the design lacks is moved if the design wants one like it, to the nearest spot. */
export function changesFrom(colony: Colony | undefined, placements: readonly Placement[]): Changes {
  const standing = colony?.buildings ?? []
  const standingKeys = new Set(standing.map(placementKey))
  const wantedKeys = new Set(placements.map(placementKey))
  const build = new Set(
    placements.filter((one) => !one.inGame && !standingKeys.has(placementKey(one))),
  )
  const move: Move[] = []
  const takeDown: Placement[] = []
  for (const from of standing.filter((one) => !wantedKeys.has(placementKey(one)))) {
    const alike = [...build].filter(({ building }) => building === from.building)
    const to = nearestTo(from, alike)
    if (to) {
      build.delete(to)
      move.push({ from, to })
    } else {
      takeDown.push(from)
    }
  }
  return { build: [...build], move, takeDown }
}

/** Where a building is to stand that does not stand there yet, whether it is new or moved. */
export function sitesOf({ build, move }: Changes): Placement[] {
  return [...build, ...move.map(({ to }) => to)]
}

export function nearestTo<Spot extends Point>(
  point: Point,
  spots: readonly Spot[],
): Spot | undefined {
  const distance = ({ x, y }: Point): number => Math.hypot(x - point.x, y - point.y)
  return spots.reduce<Spot | undefined>(
    (best, spot) => (best && distance(best) <= distance(spot) ? best : spot),
    undefined,
  )
}
