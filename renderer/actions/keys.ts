export type KeyPress = Pick<
  KeyboardEvent,
  'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'
>

const SYMBOL_CODES: Partial<Record<string, string>> = {
  BracketLeft: '[',
  BracketRight: ']',
  Minus: '-',
  Equal: '=',
  Period: '.',
}

/**
 * The shortcuts that a key press may mean, likeliest first. What the key types comes first, so Z
 * is Z on a German keyboard. Its position on the keyboard follows, for Cyrillic or Greek letters and
 * for the digits of a French one.
 */
export function shortcutsFor(press: KeyPress): string[] {
  const isLatinLetter = /^[a-z]$/i.test(press.key)
  const isSymbol = press.key.length === 1 && !/\p{L}/u.test(press.key)
  // Some layouts need AltGr or Option to type a symbol, which Windows reports as Ctrl and Alt.
  if (press.altKey) return isSymbol ? [press.key] : []

  const mod = press.ctrlKey || press.metaKey ? 'Mod+' : ''
  const shift = press.shiftKey ? 'Shift+' : ''
  const name = isLatinLetter ? press.key.toUpperCase() : press.key
  const typed = mod + (isSymbol ? '' : shift) + name
  const isOtherScript = press.key.length === 1 && press.key > '\u007f'
  const letter = isOtherScript ? /^Key(.)$/.exec(press.code)?.[1] : undefined
  const byPosition = letter ?? /^Digit(.)$/.exec(press.code)?.[1] ?? SYMBOL_CODES[press.code]
  return byPosition && !isLatinLetter ? [typed, mod + shift + byPosition] : [typed]
}

/** A shortcut as this system's keyboard labels it. */
export function keyLabel(shortcut: string, platform: string): string {
  if (platform !== 'darwin') return shortcut.replace('Mod', 'Ctrl')
  return shortcut.replace('Mod+', '⌘').replace('Shift+', '⇧')
}
