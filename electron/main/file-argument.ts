import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

/**
 * The file to open, out of a command line that Chromium may have added switches to.
 * @param namesApp Whether the app's own folder comes first, as it does outside a package.
 */
export function fileArgument(
  commandLine: readonly string[],
  folder: string,
  namesApp: boolean,
): string | undefined {
  const names = commandLine.slice(1).filter((word) => word !== '' && !word.startsWith('-'))
  const name = names.at(namesApp ? 1 : 0)
  // File managers on Linux may pass an address.
  if (name?.startsWith('file:///')) return fileURLToPath(name)
  return name && resolve(folder, name)
}
