import { expect, test } from 'vitest'
import { allActions } from '../../renderer/actions/menus'

const repeated = (values) => values.filter((value, index) => values.indexOf(value) !== index)

test('no two actions share an id', () => {
  expect(allActions.map(({ id }) => id)).toContain('file.save')
  expect(repeated(allActions.map(({ id }) => id))).toEqual([])
})

test('no two actions share a shortcut', () => {
  expect(repeated(allActions.flatMap(({ keys }) => keys ?? []))).toEqual([])
})
