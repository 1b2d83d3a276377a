import { parseTextMap, writeTextMap } from '#core/formats/text-map'
import { withGoal } from '#core/model/designs'
import { defaultGoal } from '#core/model/goal'
import { problemOf } from '#core/model/project'

/** A project from the rows of a text map. */
export function farmOf(rows, goal = {}) {
  const project = parseTextMap(rows.join('\n'), 'farm.txt')
  return withGoal(project, { ...defaultGoal, ...goal })
}

export const rowsOf = (project) => writeTextMap(problemOf(project)).trim().split('\n')

export const fieldOf = (width, height, tile = '.') => Array(height).fill(tile.repeat(width))

export const sprinkler = (x, y, more = {}) => ({
  building: 'sprinkler-2',
  x,
  y,
  pinned: false,
  ...more,
})
