import { pointsIn } from '../../base/geometry'
import { footprintOf, middleOf, type Placement } from '../../model/placement'
import type { Problem } from '../../model/problem'
import { evaluate, type Evaluation } from '../evaluation'
import { placementRefusal } from './checks'

/** The map as a building finds it while it is lifted. */
export function evaluationWithout(problem: Problem, lifted: Placement): Evaluation {
  return evaluate({ ...problem, placements: problem.placements.filter((one) => one !== lifted) })
}

/** A building after a quarter turn, as near as it fits to where it was. None if it fits nowhere over that. */
export function turned(problem: Problem, placement: Placement): Placement | undefined {
  const { inGame, rotation = 0, ...rest } = placement
  const before = footprintOf(problem.gameData, placement)
  const size = { width: before.height, height: before.width }
  const [middle, offset] = [middleOf(before), middleOf({ x: 0, y: 0, ...size })]
  const distance = ({ x, y }: Placement): number =>
    Math.hypot(x + offset.x - middle.x, y + offset.y - middle.y)
  const others = evaluationWithout(problem, placement)
  const side = before.width + before.height - 1
  return pointsIn({
    x: before.x - size.width + 1,
    y: before.y - size.height + 1,
    width: side,
    height: side,
  })
    .map((corner) => ({ ...rest, ...corner, ...(rotation < 3 && { rotation: rotation + 1 }) }))
    .sort((a, b) => distance(a) - distance(b))
    .find((one) => !placementRefusal(others, one))
}
