import { expect, test, vi } from 'vitest'
import { menuTemplate } from '../../../electron/main/menu-template'

const entry = (label, more = {}) => ({ id: label.toLowerCase(), label, enabled: true, ...more })
const sections = [
  {
    id: 'file',
    label: 'File',
    groups: [[entry('Open', { accelerator: 'CmdOrCtrl+O' })], [entry('Save')]],
  },
  { id: 'edit', label: 'Edit', groups: [[entry('Grid', { checked: true })], []] },
  { id: 'help', label: 'Help', groups: [[entry('About')]] },
]

function build(more = {}) {
  const context = { isMac: false, recentPaths: [], act: vi.fn(), open: vi.fn(), ...more }
  return { ...context, menus: menuTemplate(sections, context) }
}

const outline = (items) => items.map((item) => item.label ?? item.role ?? '-')

test('File gains Open Recent and Quit, and an empty group leaves no separator', () => {
  const { menus } = build()
  expect(outline(menus[0].submenu)).toEqual(['Open', 'Open Recent', '-', 'Save', '-', 'Quit'])
  expect(outline(menus[1].submenu)).toEqual(['Grid'])
})

test('an item acts when chosen by mouse or by keyboard, and leaves its key to the window', () => {
  const { menus, act } = build()
  const [open] = menus[0].submenu
  expect(open).toMatchObject({ accelerator: 'CmdOrCtrl+O', registerAccelerator: false })
  open.click({}, undefined, { triggeredByAccelerator: true })
  open.click({}, undefined, {})
  expect(act.mock.calls).toEqual([['open'], ['open']])
})

test('a menu is known by its id, whatever its label', () => {
  const translated = sections.map((section, index) => ({ ...section, label: `Menü ${index}` }))
  const [, file, edit, ...others] = menuTemplate(translated, build({ isMac: true }))
  expect(outline(file.submenu)).toContain('Open Recent')
  expect(outline(edit.submenu)).toContain('paste')
  expect(outline(others)).toEqual(['windowMenu', 'Menü 2'])
})

test('a click does not change a check mark by itself', () => {
  const toggled = { checked: false }
  build().menus[1].submenu[0].click(toggled, undefined, {})
  expect(toggled.checked).toBe(true)
})

test('a recent file shows its ampersand, and opens', () => {
  const { menus, open } = build({ recentPaths: ['/farms/rice & corn.furrow'] })
  const [recent] = menus[0].submenu[1].submenu
  recent.click()
  expect(recent.label).toBe('/farms/rice && corn.furrow')
  expect(open).toHaveBeenCalledWith('/farms/rice & corn.furrow')
})

test('macOS has its usual menus, and the roles that text fields need', () => {
  const { menus } = build({ isMac: true })
  expect(outline(menus)).toEqual(['appMenu', 'File', 'Edit', 'windowMenu', 'Help'])
  expect(outline(menus[1].submenu)).not.toContain('Quit')
  expect(outline(menus[2].submenu)).toEqual(expect.arrayContaining(['cut', 'copy', 'paste']))
})
