import { expect, test } from 'vitest'
import { shortcutsFor } from '../../renderer/actions/keys'
import { allActions } from '../../renderer/actions/menus'

function actionOf(key, code, held = {}) {
  const meant = shortcutsFor({ key, code, ...held })
  return meant.map((one) => allActions.find(({ keys }) => keys?.includes(one))).find(Boolean)?.label
}

test.for([
  ['US', 'z', 'KeyZ', { ctrlKey: true }, 'Undo'],
  ['US on a Mac', 'z', 'KeyZ', { metaKey: true, shiftKey: true }, 'Redo'],
  ['US with Caps Lock', 'B', 'KeyB', {}, 'Brush'],
  ['German', 'z', 'KeyY', { ctrlKey: true }, 'Undo'],
  ['German', '[', 'Digit8', { ctrlKey: true, altKey: true }, 'Smaller Brush'],
  ['German', '+', 'BracketRight', {}, 'Zoom In'],
  ['French', 'é', 'Digit2', {}, 'Crop'],
  ['French', '6', 'Digit6', { shiftKey: true }, 'Protected'],
  ['French', 'm', 'Semicolon', {}, 'Select'],
  ['Dvorak', 'b', 'KeyN', {}, 'Brush'],
  ['Dvorak', ',', 'KeyW', { ctrlKey: true }, undefined],
  ['Russian', 'я', 'KeyZ', { ctrlKey: true }, 'Undo'],
  ['Russian', 'К', 'KeyR', { shiftKey: true }, 'Rotate'],
  ['Greek', 'β', 'KeyB', {}, 'Brush'],
  ['US, opening a menu', 'f', 'KeyF', { altKey: true }, undefined],
])('%s: %s', ([, key, code, held, label]) => {
  expect(actionOf(key, code, held)).toBe(label)
})

test('no two actions share a key or a label', () => {
  const names = allActions.flatMap(({ label, keys = [] }) => [`label ${label}`, ...keys])
  expect(names.filter((name, place) => names.indexOf(name) !== place)).toEqual([])
})
