import type { MenuItemConstructorOptions as Item } from 'electron'
import type { MenuEntry, MenuSection } from '../ipc/bridge'

export interface MenuContext {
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

function itemOf({ label, checked, ...entry }: MenuEntry, context: MenuContext): Item {
  return {
    ...entry,
    label: literal(label),
    ...(checked !== undefined && { type: 'checkbox', checked }),
    // The page handles the key, since only it knows whether the player is typing.
    registerAccelerator: false,
    click(item) {
      // The click has toggled the mark, but what is checked is for the window to say.
      if (checked !== undefined) item.checked = checked
      context.act(entry.id)
    },
  }
}

function separated(groups: readonly Item[][]): Item[] {
  return groups
    .filter((group) => group.length > 0)
    .flatMap((group, index) => (index === 0 ? group : [{ type: 'separator' }, ...group]))
}

function openRecent(context: MenuContext): Item {
  const files = context.recentPaths.map((path) => ({
    label: literal(path),
    click: () => context.open(path),
  }))
  const clear = { label: 'Clear Recent', click: () => context.clearRecent() }
  return { label: 'Open Recent', enabled: files.length > 0, submenu: separated([files, [clear]]) }
}

function menuOf({ id, label, groups }: MenuSection, context: MenuContext): Item {
  const { isMac } = context
  const [first = [], ...rest] = groups.map((group) => group.map((entry) => itemOf(entry, context)))
  if (id === 'edit' && isMac) first.unshift(...textEditing)
  if (id === 'file') {
    first.push(openRecent(context))
    if (!isMac) rest.push([{ role: 'quit', label: 'Quit', accelerator: 'Ctrl+Q' }])
  }
  return { label: isMac ? label : `&${label}`, submenu: separated([first, ...rest]) }
}

export function menuTemplate(sections: readonly MenuSection[], context: MenuContext): Item[] {
  const menus = sections.map((section) => menuOf(section, context))
  if (!context.isMac) return menus
  const help = sections.findIndex(({ id }) => id === 'help')
  menus.splice(help < 0 ? menus.length : help, 0, { role: 'windowMenu' })
  return [{ role: 'appMenu' }, ...menus]
}
