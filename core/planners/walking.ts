import type { Point } from '../base/geometry'
import { indexOf, isOnMap, pointOf } from '../model/farm-map'
import type { Traits } from '../model/traits'
import type { Land } from '../scoring/land'

// Lengths are in half steps, so that a diagonal step is a whole number too.
const STRAIGHT = 2
const DIAGONAL = 3
/** A mod's door may pass for a wall, and deep water is not told from shallow, so each is a detour. */
const WALL_STEPS = 40
const WATER_STEPS = 5

export function isWalkable({ obstacle }: Traits): boolean {
  return obstacle?.look !== 'rock' && obstacle?.look !== 'fog'
}

function stepsOver(traits: Traits): number {
  if (!isWalkable(traits)) return Infinity
  if (traits.obstacle?.look === 'wall') return WALL_STEPS
  return traits.terrain.look === 'water' ? WATER_STEPS : 1
}

/** The steps from a tile to every other, by Dial's algorithm. Infinite where rock or fog bars the way. */
export function walksFrom({ map, traits }: Land, home: Point): Float64Array {
  const stepsByEntry = traits.map(stepsOver)
  const stepsAt = (x: number, y: number): number =>
    isOnMap(map, { x, y }) ? stepsByEntry[map.tiles[y * map.width + x]] : Infinity
  const lengths = new Float64Array(map.tiles.length).fill(Infinity)
  const buckets: (number[] | undefined)[] = []
  const reach = (index: number, length: number): void => {
    if (length >= lengths[index]) return
    lengths[index] = length
    ;(buckets[length] ??= []).push(index)
  }
  reach(indexOf(map, home), 0)
  for (const [length, bucket = []] of buckets.entries()) {
    for (const index of bucket.filter((one) => lengths[one] === length)) {
      const from = pointOf(map, index)
      for (let y = from.y - 1; y <= from.y + 1; y++) {
        for (let x = from.x - 1; x <= from.x + 1; x++) {
          const isDiagonal = x !== from.x && y !== from.y
          // Nobody slips between two corners.
          const corners = isDiagonal ? Math.max(stepsAt(x, from.y), stepsAt(from.x, y)) : 0
          const step = Math.max(stepsAt(x, y), corners) * (isDiagonal ? DIAGONAL : STRAIGHT)
          if (step < Infinity) reach(y * map.width + x, length + step)
        }
      }
    }
  }
  return lengths.map((length) => length / STRAIGHT)
}
