import { GameReader } from '#core/formats/mods/installed-game'
import { builtInGameData } from '#core/game/built-in'
import { withinTime } from '#core/node/read-game'
import { core, modList } from '../../../made-up-game'

/** A disk that holds these files under `/game`. A file may be `{ size }`, and is then never read. */
function diskOf(files) {
  const fileAt = (path) => files[path.slice('/game/'.length)]
  return {
    realPath: (path) => path,
    list(folder) {
      const inside = Object.keys(files)
        .map((path) => `/game/${path}`)
        .filter((path) => path.startsWith(`${folder}/`))
      const names = new Set(inside.map((path) => path.slice(folder.length + 1).split('/')[0]))
      const kindOf = (name) => (fileAt(`${folder}/${name}`) === undefined ? 'folder' : 'file')
      return [...names].map((name) => ({ name, kind: kindOf(name) }))
    },
    status: (path) => ({ kind: 'file', size: fileAt(path).size ?? fileAt(path).length, stamp: '' }),
    read: (path) => Buffer.from(fileAt(path)),
  }
}

/** Reads the made-up Core and these files, for a save with the named mods or with a whole list. */
export function readFiles(files, mods, options) {
  const saved = Array.isArray(mods) ? modList(mods) : mods
  const folders = { game: '/game', workshops: ['/game/Workshop'] }
  const reader = new GameReader(diskOf({ ...core, ...files }), folders, saved)
  const { game, isRepeatable } = reader.read({ builtIn: builtInGameData(), withinTime, ...options })
  const def = (table, id) => game.gameData[table].find((one) => one.id === id)
  return { ...game, isRepeatable, def }
}
