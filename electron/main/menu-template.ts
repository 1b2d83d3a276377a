import type { MenuItemConstructorOptions as Item } from 'electron'
import type { MenuEntry, MenuSection } from '../ipc/bridge'

export interface MenuSetting {
  readonly isMac: boolean
  readonly recentPaths: readonly string[]
  act(actionId: string): void
  open(path: string): void
  clearRecent(): void
}

/** macOS edits text only through menu items. These take the keys that the page leaves alone. */
const textEditing = (['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll'] as const).map(
  (role): Item => ({ role, visible: false }),
)

/** A single ampersand would mark a shortcut letter. */
const literal = (label: string): string => label.replaceAll('&', '&&')

function itemOf({ label, checked, ...entry }: MenuEntry, setting: MenuSetting): Item {
  return {
    ...entry,
    label: literal(label),
    ...(checked !== undefined && { type: 'checkbox', checked }),
    // The page handles the key, since only it knows whether the player is typing.
    registerAccelerator: false,
    click(item) {
      // The click has toggled the mark, but what is checked is for the window to say.
      if (checked !== undefined) item.checked = checked
      setting.act(entry.id)
    },
  }
}

function separated(groups: readonly Item[][]): Item[] {
  return groups
    .filter((group) => group.length > 0)
    .flatMap((group, place) => (place === 0 ? group : [{ type: 'separator' }, ...group]))
}

function openRecent(setting: MenuSetting): Item {
  const files = setting.recentPaths.map((path) => ({
    label: literal(path),
    click: () => setting.open(path),
  }))
  const clear = { label: 'Clear Recent', click: () => setting.clearRecent() }
  return { label: 'Open Recent', enabled: files.length > 0, submenu: separated([files, [clear]]) }
}

function menuOf({ id, label, groups }: MenuSection, setting: MenuSetting): Item {
  const { isMac } = setting
  const [first = [], ...rest] = groups.map((group) => group.map((entry) => itemOf(entry, setting)))
  if (id === 'edit' && isMac) first.unshift(...textEditing)
  if (id === 'file') {
    first.push(openRecent(setting))
    if (!isMac) rest.push([{ role: 'quit', label: 'Quit', accelerator: 'Ctrl+Q' }])
  }
  return { label: isMac ? label : `&${label}`, submenu: separated([first, ...rest]) }
}

export function menuTemplate(sections: readonly MenuSection[], setting: MenuSetting): Item[] {
  const menus = sections.map((section) => menuOf(section, setting))
  if (!setting.isMac) return menus
  const help = sections.findIndex(({ id }) => id === 'help')
  menus.splice(help < 0 ? menus.length : help, 0, { role: 'windowMenu' })
  return [{ role: 'appMenu' }, ...menus]
}
