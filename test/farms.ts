import { parseTextMap, writeTextMap } from '#core/formats/text-map'
import { problemOf } from '#core/model/project'

/** A project from the rows of a text map. */
export function farmOf(rows, goal = {}) {
  const project = parseTextMap(rows.join('\n'), 'farm.txt')
  return { ...project, goal: { ...project.goal, ...goal } }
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
