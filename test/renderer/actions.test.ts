import { expect, test } from 'vitest'
import { allActions } from '../../renderer/actions/menus'

const repeated = (values) => values.filter((value, index) => values.indexOf(value) !== index)

test('no two actions share an id', () => {
  expect(allActions.map(({ id }) => id)).toContain('file.save')
  expect(repeated(allActions.map(({ id }) => id))).toEqual([])
})
