import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, dirname, join, resolve } from 'node:path'
import { InputError } from '../base/input-error'
import { Folder } from '../formats/mods/folder'
import type { GameFolders } from '../formats/mods/mod-list'
import { gameDisk } from './game-disk'

const WORKSHOP = 'workshop/content/294100'
const LARGEST_LIBRARY_LIST = 2 ** 20

export interface Computer {
  readonly platform: NodeJS.Platform
  readonly home: string
  readonly env: Readonly<Record<string, string | undefined>>
}

function thisComputer(): Computer {
  return { platform: process.platform, home: homedir(), env: process.env }
}

/** The game's folder, if it is where Steam or GOG puts it. */
export function findGame(computer = thisComputer()): string | undefined {
  const inLibraries = steamLibraries(computer).map((one) => join(one, 'steamapps/common/RimWorld'))
  return [...inLibraries, ...otherInstalls(computer)].map(gameAt).find(Boolean)
}

/** Gives the game in a folder, or refuses the folder. */
export function checkGameFolder(folder: string): string {
  const game = gameAt(folder)
  if (game !== undefined) return game
  throw new InputError(
    `${folder}: this is not RimWorld's folder, since it has no Data/Core/About/About.xml. Choose the one that holds Data and Mods.`,
  )
}

export function gameFoldersOf(folder: string, computer = thisComputer()): GameFolders {
  const game = checkGameFolder(folder)
  // Steam keeps a game's Workshop mods in that game's library, unless it was moved since.
  const own = [resolve(folder), game].flatMap(steamAppsAbove)
  const libraries = steamLibraries(computer).map((library) => join(library, 'steamapps'))
  const workshops = [...own, ...libraries].flatMap((apps) =>
    attempt(() => [realpathSync(join(apps, WORKSHOP))]),
  )
  return { game, workshops: [...new Set(workshops)] }
}

/** On macOS the game is inside its app, which a player cannot pick, and GOG's is in `game`. */
export function gameAt(folder: string): string | undefined {
  const apps = attempt(() => readdirSync(folder)).filter((name) => /^RimWorld.*\.app$/i.test(name))
  return ['.', ...apps, 'game']
    .flatMap((inner) =>
      attempt(() => {
        const game = Folder.at(gameDisk, join(folder, inner))
        const about = game.folder('Data')?.folder('Core')?.folder('About')?.file('About.xml')
        return about ? [resolve(game.path)] : []
      }),
    )
    .at(0)
}

function steamAppsAbove(path: string): string[] {
  if (basename(path).toLowerCase() === 'steamapps') return [path]
  return dirname(path) === path ? [] : steamAppsAbove(dirname(path))
}

function steamLibraries(computer: Computer): string[] {
  return steamFolders(computer).flatMap((steam) => [
    steam,
    ...attempt(() => librariesListedIn(join(steam, 'steamapps/libraryfolders.vdf'))),
  ])
}

/** Each has a `"path"`. Before 2021 the file gave each path under a number. */
function librariesListedIn(path: string): string[] {
  const found = statSync(path)
  if (!found.isFile() || found.size > LARGEST_LIBRARY_LIST) return []
  const lines = readFileSync(path, 'utf8').matchAll(/"(?:path|\d+)"[ \t]+"([^"\n]*)"/g)
  return [...lines]
    .map(([, library]) => library.replaceAll('\\\\', '\\'))
    .filter((library) => !/^\d*$/.test(library))
}

function steamFolders({ platform, home, env }: Computer): string[] {
  if (platform === 'darwin') return [join(home, 'Library/Application Support/Steam')]
  if (platform === 'win32') {
    const programs = [env['ProgramFiles(x86)'] ?? 'C:\\Program Files (x86)', env.ProgramFiles]
    return programs.flatMap((folder) => (folder ? join(folder, 'Steam') : []))
  }
  return [
    '.local/share/Steam',
    '.steam/steam',
    '.var/app/com.valvesoftware.Steam/data/Steam',
    'snap/steam/common/.local/share/Steam',
  ].map((folder) => join(home, folder))
}

function otherInstalls({ platform, home, env }: Computer): string[] {
  if (platform === 'darwin') return ['/Applications', join(home, 'Applications')]
  if (platform !== 'win32') return [join(home, 'GOG Games/RimWorld')]
  return [
    join(`${env.SystemDrive ?? 'C:'}\\`, 'GOG Games/RimWorld'),
    join(env['ProgramFiles(x86)'] ?? 'C:\\Program Files (x86)', 'GOG Galaxy/Games/RimWorld'),
  ]
}

/** Most of the places that are tried do not exist. */
function attempt(look: () => string[]): string[] {
  try {
    return look()
  } catch {
    return []
  }
}
