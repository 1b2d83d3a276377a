import { mainReachOf, type Building, type Reach } from '../../game/buildings'
import type { SavedThing } from './saved-map'

/** RimFactory's `rangeType`. Any other is a square around the building. */
const DISC = 0
const SQUARE_IN_FRONT = 1

const directions = [
  { name: 'north', dx: 0, dy: -1 },
  { name: 'east', dx: 1, dy: 0 },
  { name: 'south', dx: 0, dy: 1 },
  { name: 'west', dx: -1, dy: 0 },
] as const

/**
 * A building as the player has set it in the game. Each setting is a building of its own, so a
 * placement keeps its reach and watts by its id alone.
 */
export function withSavedReach(building: Building, thing: SavedThing): Building {
  const { adjustableReach, effects, ...rest } = building
  if (!adjustableReach) return building
  const { most, wattsPerStep } = adjustableReach
  const own = mainReachOf(building)
  const paidFor = Math.round((thing.powerForRange ?? 0) / wattsPerStep) || 0
  const steps = Math.max(Math.min(paidFor, most - own.radius), 0)
  const radius = own.radius + steps
  const shape = thing.rangeType === DISC ? 'disc' : 'square'
  // Saves from before the range could be turned by itself go by the building.
  const facing =
    thing.rangeType === SQUARE_IN_FRONT
      ? directions[thing.rangeRotation ?? thing.rotation]
      : undefined
  if (steps === 0 && shape === own.shape && !facing) return building

  const centre = facing && { dx: facing.dx * (radius + 1), dy: facing.dy * (radius + 1) }
  const reach: Reach = { ...own, shape, radius, ...(centre && { centre }) }
  return {
    ...rest,
    id: [building.id, shape, radius, ...(facing ? [facing.name] : [])].join('-'),
    label: `${building.label}, ${shape} ${radius}${facing ? ` to the ${facing.name}` : ''}`,
    importOnly: true,
    watts: building.watts + steps * wattsPerStep,
    effects: effects.map((one, index) => (index === 0 && 'reach' in one ? { ...one, reach } : one)),
  }
}
