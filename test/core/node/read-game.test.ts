import { execFileSync } from 'node:child_process'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { findGame, gameFoldersOf } from '#core/node/find-game'
import { readGame } from '#core/node/read-game'
import { core, defsFile, farmingMod, mod, modList, soil, writeFiles } from '../../made-up-game'

const scratch = () => fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'game-')))

describe('finding the game', () => {
  const computerWith = (platform, inHome) => {
    const home = scratch()
    const game = inHome && writeFiles(join(home, inHome), core)
    return { game, computer: { platform, home, env: { 'ProgramFiles(x86)': home } } }
  }

  test.each([
    ['linux', '.local/share/Steam/steamapps/common/RimWorld'],
    ['linux', '.var/app/com.valvesoftware.Steam/data/Steam/steamapps/common/RimWorld'],
    ['linux', 'GOG Games/RimWorld/game'],
    ['darwin', 'Library/Application Support/Steam/steamapps/common/RimWorld/RimWorldMac.app'],
    ['win32', 'Steam/steamapps/common/RimWorld'],
    ['linux', undefined],
  ])('on %s in %s', (platform, inHome) => {
    const { game, computer } = computerWith(platform, inHome)
    expect(findGame(computer)).toBe(game)
  })

  test('in another of Steam’s libraries, with the Workshop beside it', () => {
    const { game, computer } = computerWith('linux', 'Disk 2/steamapps/common/RimWorld')
    const library = join(computer.home, 'Disk 2')
    writeFiles(computer.home, {
      '.steam/steam/steamapps/libraryfolders.vdf': `"libraryfolders" { "1" {\n"path"\t\t${JSON.stringify(library)}\n"apps" { "294100" "7" } } }`,
      'Disk 2/steamapps/workshop/content/294100/1/x': '',
    })
    expect(findGame(computer)).toBe(game)
    expect(gameFoldersOf(game, computer).workshops).toEqual([
      join(library, 'steamapps/workshop/content/294100'),
    ])
  })

  test('refuses a folder that holds none', () => {
    expect(() => gameFoldersOf(scratch())).toThrow(/is not RimWorld's folder/)
  })
})

describe('the cache', () => {
  test('is used until a file is changed, added or removed, or it is damaged itself', async () => {
    const [game, cacheFolder] = [writeFiles(scratch(), { ...core, ...mod('A', {}) }), scratch()]
    const read = async () => {
      let wasRead = false
      const onProgress = () => (wasRead = true)
      const { gameData } = await readGame(game, modList(['A']), { cacheFolder, onProgress })
      return [gameData.terrains.at(-1).fertility, wasRead]
    }
    const write = (fertility) => {
      writeFiles(game, { 'Mods/A/Defs/x.xml': defsFile(soil('Loam', fertility)) })
    }
    expect([await read(), await read()]).toEqual([
      [1, true],
      [1, false],
    ])
    write(2)
    expect([await read(), await read()]).toEqual([
      [2, true],
      [2, false],
    ])
    write(3)
    expect(await read()).toEqual([3, true])
    for (const name of fs.readdirSync(cacheFolder)) {
      const path = join(cacheFolder, name)
      fs.writeFileSync(
        path,
        fs.readFileSync(path, 'utf8').replace('"fertility":3', '"fertility":4'),
      )
    }
    expect(await read()).toEqual([3, true])
    fs.rmSync(join(game, 'Mods/A/Defs/x.xml'))
    expect((await read())[0]).toBe(1)
  })
})

describe.skipIf(process.platform === 'win32')('links', () => {
  test('may bring in a whole mod, but not lead out of one or round in a circle', async () => {
    const [game, elsewhere] = [writeFiles(scratch(), core), writeFiles(scratch(), farmingMod)]
    writeFiles(elsewhere, { 'Outside/x.xml': defsFile(soil('Secret', 1)) })
    const defs = join(elsewhere, 'Mods/Farming/Defs')
    fs.mkdirSync(join(game, 'Mods'))
    fs.symlinkSync(join(elsewhere, 'Mods/Farming'), join(game, 'Mods/Linked'))
    fs.symlinkSync(defs, join(defs, 'again'))
    fs.symlinkSync(join(elsewhere, 'Outside'), join(defs, 'out'))
    fs.symlinkSync(join(elsewhere, 'Outside/x.xml'), join(defs, 'out.xml'))
    fs.symlinkSync('self.xml', join(defs, 'self.xml'))
    execFileSync('mkfifo', [join(defs, 'pipe.xml')])

    const { gameData, notes } = await readGame(game, modList(['Farming']), {
      cacheFolder: scratch(),
    })
    expect(gameData.terrains.map(({ id }) => id)).toEqual(['Soil', 'Mod_Loam'])
    expect(notes).toEqual([
      'Farming, Defs/again: left out, since its links go round in a circle.',
      'Farming, Defs/out: left out, since it is a link that leads outside the mod.',
      'Farming, Defs/out.xml: left out, since it is a link that leads outside the mod.',
      'Farming, Defs/self.xml: left out, since its links go round in a circle.',
    ])
  })
})
