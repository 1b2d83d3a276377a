// Reads the figures of an installed game, with the mods that a save was played with.
import { formatNumber } from '../../base/format'
import { InputError } from '../../base/input-error'
import { limits } from '../../base/limits'
import type { GameData } from '../../game/game-data'
import { quoted } from '../refusals'
import type { GameReading } from '../save/imported-save'
import { DefDocument } from './def-document'
import { textOf, type Disk } from './folder'
import { resolveDefs } from './inheritance'
import { installedDefs } from './installed-defs'
import { filesOf, type ModFile, type ModFiles } from './mod-files'
import {
  ActiveMods,
  modsOfSave,
  type GameFolders,
  type InstalledMod,
  type SavedModList,
} from './mod-list'
import { ModNotes } from './mod-notes'
import { operationOf, operationsIn, operationsThatMatter, pathsIn } from './patch-operations'
import { applyPatches, type Patch, type PatchingOptions } from './patching'
import { parseXml } from './xml-tree'

/** What stays in memory of the XML, in nodes of about 130 bytes. */
const MOST_PARTS = 12_000_000
const MOST_PARTS_A_MOD = 3_000_000
/** A path's syntax tree takes about as much for each of its characters. */
const PARTS_A_PATH_CHARACTER = 0.4
/** Of the time, for the progress bar. The rest goes to working out the figures. */
const READING_SHARE = 0.7
const PATCHING_SHARE = 0.2

export interface InstalledGame extends GameReading {
  /** The installed layer alone. */
  readonly gameData: GameData
}

export interface ReadingOptions extends PatchingOptions {
  readonly builtIn: GameData
}

/** Making one only lists the files, which is enough to tell whether a cached reading still holds. */
export class GameReader {
  private readonly notes = new ModNotes()
  private readonly active: ActiveMods
  private readonly mods: readonly (InstalledMod & ModFiles)[]
  private readonly missingMods: readonly string[]
  private readonly partsByMod: number[] = []
  private parts = 0
  private bytes = 0
  private bytesRead = 0

  constructor(
    private readonly disk: Disk,
    folders: GameFolders,
    private readonly saved: SavedModList,
  ) {
    const { notes } = this
    const { mods, missing } = modsOfSave(disk, folders, saved, notes)
    this.active = new ActiveMods(saved, mods)
    this.missingMods = missing
    const context = { disk, gameVersion: saved.gameVersion, active: this.active, notes }
    this.mods = mods.flatMap(
      (mod) =>
        notes.attempt(mod.name, '', () => ({ ...mod, ...this.counted(filesOf(mod, context)) })) ??
        [],
    )
  }

  /** All that the figures depend on, short of what is in the files. */
  get signature(): string {
    const stampsOf = (files: readonly ModFile[]): string[] =>
      files.map(({ path, name, size, stamp }) => `${path} ${name} ${size} ${stamp}`)
    const { gameVersion, modIds, modNames } = this.saved
    return JSON.stringify([
      [gameVersion, modIds, modNames, this.missingMods, this.notes.sentences],
      this.mods.map(({ id, name, defs, patches }) => [id, name, stampsOf(defs), stampsOf(patches)]),
    ])
  }

  /** It is not `isRepeatable` if a patch ran out of time. */
  read(options: ReadingOptions): { game: InstalledGame; isRepeatable: boolean } {
    const { mods, notes } = this
    const note = (mod: number, cause: string, file = ''): void => {
      notes.add(mods[mod].name, file, cause)
    }

    // The patches are read first, so that the defs can be indexed by what those look for.
    const patches = mods.flatMap((_, mod) => this.patchesOf(mod, options))
    const mattering = operationsThatMatter(patches.map(({ operation }) => operation))
    const document = new DefDocument([...mattering].flatMap(pathsIn))
    mods.forEach(({ defs }, mod) => {
      this.readEach(mod, defs, options, (xml, spend) => document.addFile(xml, mod, spend))
    })

    const applied = patches.filter(({ operation }) => mattering.has(operation))
    const isRepeatable = applyPatches(document, applied, note, {
      ...options,
      onProgress: (fraction) => options.onProgress?.(READING_SHARE + PATCHING_SHARE * fraction),
    })

    const defs = resolveDefs(document.rawDefs(), this.active, note)
    const game = {
      gameData: installedDefs(defs, mods, options.builtIn, note),
      modsRead: mods.map(({ name }) => name),
      missingMods: this.missingMods,
      notes: notes.sentences,
    }
    return { game, isRepeatable }
  }

  private counted(files: ModFiles): ModFiles {
    const bytes = [...files.defs, ...files.patches].reduce((sum, { size }) => sum + size, 0)
    if (this.bytes + bytes > limits.gameBytes) {
      throw new InputError(`it takes the XML past the limit of ${limits.gameBytes / 2 ** 30} GiB`)
    }
    this.bytes += bytes
    return files
  }

  private patchesOf(mod: number, options: ReadingOptions): Patch[] {
    const { name, patches: files } = this.mods[mod]
    const byFile: Patch[][] = []
    this.readEach(mod, files, options, (xml, spend, file) => {
      const patches: Patch[] = []
      parseXml(xml, (element) => {
        if (element.nodeName !== 'Operation') return
        spend(element.nodeCount)
        const operation = this.notes.attempt(name, `a patch in ${file}`, () =>
          operationOf(element, this.active),
        )
        if (!operation) return
        for (const { text } of pathsIn(operation)) spend(PARTS_A_PATH_CHARACTER * text.length)
        patches.push({ operation, mod, file })
      })
      byFile.push(patches)
    })
    const patches = byFile.flat()
    for (const one of patches.flatMap(({ operation }) => operationsIn(operation))) {
      if (one.kind !== 'Unknown') continue
      this.notes.add(name, '', `its patches of the class ${quoted(one.className)} were left out.`)
    }
    return patches
  }

  /** A file that fails is left out whole, and gives back what it spent. */
  private readEach(
    mod: number,
    files: readonly ModFile[],
    { onProgress }: ReadingOptions,
    take: (xml: string, spend: (parts: number) => void, name: string) => void,
  ): void {
    for (const file of files) {
      const spentByMod = this.partsByMod[mod] ?? 0
      const left = Math.min(MOST_PARTS - this.parts, MOST_PARTS_A_MOD - spentByMod)
      let spent = 0
      const spend = (parts: number): void => {
        if ((spent += parts) <= left) return
        const limit = formatNumber(MOST_PARTS_A_MOD)
        throw new InputError(`it takes too much memory (a mod may keep ${limit} elements)`)
      }
      this.notes.attempt(this.mods[mod].name, file.name, () => {
        take(textOf(this.disk, file), spend, file.name)
        this.parts += spent
        this.partsByMod[mod] = spentByMod + spent
      })
      this.bytesRead += file.size
      onProgress?.((READING_SHARE * this.bytesRead) / Math.max(this.bytes, 1))
    }
  }
}
