import { fc, test } from '@fast-check/vitest'
import { expect } from 'vitest'
import { clipped } from '#core/base/geometry'
import { parseProject, writeProject } from '#core/formats/project-file'
import {
  withDesignAdded,
  withDesignRemoved,
  withGoal,
  withHandPlacements,
} from '#core/model/designs'
import { repainted, uniformMap } from '#core/model/farm-map'
import { committed, historyOf, redone, undone, withDesignShown } from '#core/model/history'
import { cleared, fragmentOf, pasted, rotatedClockwise } from '#core/model/map-fragment'
import { newProject, problemOf } from '#core/model/project'
import { reframed } from '#core/model/reframing'
import { ellipse } from '#core/model/shapes'
import { riceField } from '#core/model/tile'
import { TileSet } from '#core/model/tile-set'
import { farmOf, sprinkler } from '../../farms'

const first = farmOf(['..T._', '.S#._', '!...*', '_____'])
const side = fc.integer({ min: 1, max: 6 })
const offset = fc.integer({ min: -2, max: 4 })
const areas = fc.record({ x: offset, y: offset, width: side, height: side })

const edits = [
  (project, area) => {
    const indexes = new TileSet(project.map).addAll(ellipse(area)).indexes()
    return {
      ...project,
      map: repainted(project.map, indexes, (tile) => ({ ...tile, target: !tile.target })),
    }
  },
  (project, area) => reframed(project, area),
  (project, area) => cleared(project, clipped(area, project.map)),
  (project, area) => pasted(project, rotatedClockwise(fragmentOf(project, area)), { x: 1, y: 0 }),
  (project) => withDesignAdded(project, project.designs[0]),
  (project) => (project.designs.length > 1 ? withDesignRemoved(project, 0) : project),
  (project, { x }) => withHandPlacements(project, x > 0 ? [sprinkler(0, 0)] : []),
  (project, { width }) => withGoal(project, { ...project.designs[0].goal, radius: width }),
]
const editing = fc.array(fc.tuple(fc.constantFrom(...edits), areas), { maxLength: 12 })

function play(steps) {
  const histories = [historyOf(first)]
  for (const [edit, area] of steps) {
    histories.push(
      committed(histories.at(-1), 'Edit', edit(histories.at(-1).present.project, area)),
    )
  }
  return histories
}

test.prop([editing])('undo passes back through every version, and redo forward again', (steps) => {
  const versions = play(steps).map(({ present }) => present)
  let history = play(steps).at(-1)
  for (const { project } of versions.slice(0, -1).reverse()) {
    history = undone(history)
    expect(history.present.project).toEqual(project)
  }
  expect(history.present.project).toEqual(first)
  for (const { project } of versions.slice(1)) {
    history = redone(history)
    expect(history.present.project).toEqual(project)
  }
})

test.prop([editing])('whatever is edited can be saved, and opens the same', (steps) => {
  const { project } = play(steps).at(-1).present
  const opened = parseProject(writeProject(project), 'farm.furrow')
  const tilesOf = ({ map }) => Array.from(map.tiles, (place) => map.legend[place])
  expect(tilesOf(opened)).toEqual(tilesOf(project))
  expect({ ...opened, map: null }).toEqual({ ...project, map: null })
})

test('undoing to a version gives back its revision, and a new edit never does', () => {
  const start = historyOf(first)
  const edited = committed(start, 'Rename', { ...first, name: 'Other' })
  expect(undone(edited).present.revision).toBe(start.present.revision)
  const branched = committed(undone(edited), 'Rename', { ...first, name: 'Other' })
  expect(branched.present.revision).not.toBe(edited.present.revision)
  expect(branched.future).toEqual([])
})

test('looking at another design is no step', () => {
  const history = historyOf(withDesignAdded(first, first.designs[0]))
  const shown = withDesignShown(history, 0)
  expect(shown.present.project.activeDesign).toBe(0)
  expect(shown.present.revision).toBe(history.present.revision)
  expect(shown.past).toEqual([])
})

test('500 strokes on the largest map are all undone, and each keeps only what it changed', () => {
  const start = newProject('Large', uniformMap(1000, 1000, riceField))
  let history = historyOf(start)
  for (let row = 0; row < 500; row++) {
    const { project } = history.present
    const indexes = new TileSet(project.map).add({ y: row, left: 0, right: 1000 }).indexes()
    const map = repainted(project.map, indexes, (tile) => ({ ...tile, protected: true }))
    history = committed(history, 'Brush', { ...project, map })
  }
  expect(history.past.every((step) => step.version.project.map.tiles.length === 0)).toBe(true)
  while (history.past.length > 0) history = undone(history)
  expect(history.future).toHaveLength(500)
  expect(
    Buffer.from(problemOf(history.present.project).map.tiles.buffer).equals(Buffer.alloc(2e6)),
  ).toBe(true)
})
