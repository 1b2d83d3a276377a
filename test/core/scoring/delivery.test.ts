import { expect, test } from 'vitest'
import {
  withGoal,
  withDesignAdded,
  withDesignRemoved,
  withHandPlacements,
} from '#core/model/designs'
import { committed, historyOf, withDesignShown } from '#core/model/history'
import { reframed } from '#core/model/reframing'
import { delivered } from '#core/scoring/validity/delivery'
import { farmOf, fieldOf, sprinkler } from '../../farms'

const farm = farmOf(fieldOf(10, 10))
const found = [sprinkler(1, 1), sprinkler(6, 7)]
const layouts = ({ designs }) => designs.map(({ placements }) => placements)
const empty = { name: 'Other', goal: farm.designs[0].goal, placements: [], byHand: false }

function deliveredAfter(project, meanwhile = (history) => history, layout = found) {
  const history = historyOf(project)
  return delivered(history.present, meanwhile(history).present, layout)
}
const editing = (edit, shift?) => (history) =>
  committed(history, 'Edit', edit(history.present.project), shift)

test('a layout replaces the one that an earlier run made', () => {
  const again = deliveredAfter(deliveredAfter(farm), undefined, [sprinkler(2, 2)])
  expect(layouts(again)).toEqual([[sprinkler(2, 2)]])
})

test('a layout made by hand is kept, and the new one is shown beside it', () => {
  const next = deliveredAfter(withHandPlacements(farm, [sprinkler(4, 4)]))
  expect(layouts(next)).toEqual([[sprinkler(4, 4)], found])
  expect(next.activeDesign).toBe(1)
})

test('lamps placed by hand are still guarded after a run for sprinklers', () => {
  const lamp = sprinkler(0, 0, { building: 'sun-lamp' })
  const watered = deliveredAfter(withHandPlacements(farm, [lamp]), undefined, [lamp, ...found])
  expect(watered.designs).toHaveLength(1)
  expect(layouts(deliveredAfter(watered))[0]).toContainEqual(lamp)
})

test('a layout goes to the design that the run began on, whichever is on screen', () => {
  const next = deliveredAfter(withDesignAdded(farm, empty), (history) =>
    withDesignShown(history, 0),
  )
  expect(layouts(next)).toEqual([[], found])
  expect(next.activeDesign).toBe(0)
})

test('it follows that design when one before it is deleted', () => {
  const three = { ...withDesignAdded(withDesignAdded(farm, empty), empty), activeDesign: 1 }
  const next = deliveredAfter(
    three,
    editing((project) => withDesignRemoved(project, 0)),
  )
  expect(layouts(next)).toEqual([found, []])
})

test('a design edited during the run is left as the player made it', () => {
  const next = deliveredAfter(
    farm,
    editing((project) => withHandPlacements(project, [sprinkler(9, 9)])),
  )
  expect(layouts(next)).toEqual([[sprinkler(9, 9)], found])
  expect(next.activeDesign).toBe(0)
})

test('a layout lands on the same tiles of a map that was cropped during the run', () => {
  const area = { x: 3, y: 4, width: 5, height: 5 }
  const next = deliveredAfter(
    farm,
    editing((project) => reframed(project, area), area),
  )
  expect(layouts(next).at(-1)).toEqual([sprinkler(3, 3)])
})

const one = { objective: 'coverage', radius: 2, quota: [{ building: 'sprinkler-2', count: 1 }] }
const [middle, corner] = [[sprinkler(5, 5)], [sprinkler(0, 0)]]
const small = farmOf(fieldOf(10, 10), one)

test('a worse layout for the same problem goes beside the better one', () => {
  const next = deliveredAfter(deliveredAfter(small, undefined, middle), undefined, corner)
  expect(layouts(next)).toEqual([middle, corner])
})

test('a better one takes its place', () => {
  const next = deliveredAfter(deliveredAfter(small, undefined, corner), undefined, middle)
  expect(layouts(next)).toEqual([middle])
})

test('more buildings are worse where the fewest are wanted', () => {
  const patch = farmOf(fieldOf(3, 3), { ...one, objective: 'fewest' })
  const [few, many] = [[sprinkler(1, 1)], [sprinkler(0, 1), sprinkler(2, 1)]]
  const next = deliveredAfter(deliveredAfter(patch, undefined, few), undefined, many)
  expect(layouts(next)).toEqual([few, many])
})

test('a goal that was changed during the run stays, and the layout keeps its own', () => {
  const other = { ...small.designs[0].goal, objective: 'mean' }
  const next = deliveredAfter(
    small,
    editing((project) => withGoal(project, other)),
    middle,
  )
  expect(next.designs.map(({ goal }) => goal.objective)).toEqual(['mean', 'coverage'])
})
