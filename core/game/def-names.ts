import { capitalized } from '../base/format'
import type { Def } from './defs'

/** A clash of hashes moves one of them up by one, and a few may clash in a row. */
const MOST_CLASHES = 3
/** The game stores steel ore one hash higher, because squirrel meat takes its place first. */
const ALWAYS_MOVED = 'MineableSteel'

/** The 16 bits by which a save's grids name a def. */
export function shortHashOf(defName: string): number {
  let hash = 23
  for (let at = 0; at < defName.length; at++) {
    hash = (Math.imul(hash, 31) + defName.charCodeAt(at)) | 0
  }
  return (hash % 65_535) & 0xffff
}

export interface HashMatch<Row extends Def> {
  readonly def: Row
  /** Otherwise the hash is a little above the def's: a clash moved it, or it is another def's. */
  readonly isExact: boolean
}

/** Gives a way from a hash in a grid back to one of these defs. */
export function byShortHash<Row extends Def>(
  defs: readonly Row[],
): (hash: number) => HashMatch<Row> | undefined {
  const byHash = new Map(defs.map((def) => [shortHashOf(def.id), def]))
  // What is installed comes before what is built in. The game sorts its names, and gives each its
  // hash or the next that is free.
  const taken = new Set<number>()
  for (const def of defs.filter(({ mod }) => mod).sort((a, b) => a.id.localeCompare(b.id, 'en'))) {
    let hash = shortHashOf(def.id)
    while (taken.has(hash)) hash++
    taken.add(hash)
    byHash.set(hash, def)
  }
  return (hash) => {
    for (let clashes = 0; clashes <= MOST_CLASHES; clashes++) {
      const def = byHash.get(hash - clashes)
      if (def) return { def, isExact: clashes === 0 || (clashes === 1 && def.id === ALWAYS_MOVED) }
    }
    return undefined
  }
}

/** Before 1.0, `Plant_Potato` was `PlantPotato`. */
export function modernPlantName(defName: string): string {
  return defName.replace(/^Plant(?=[A-Z])/, 'Plant_')
}

/** "Rough marble" for `Marble_Rough`, and "Pine tree" for `Plant_TreePine`. */
export function labelOf(defName: string): string {
  const words = defName
    .replace(/^(Plant(_|(?!Pot\b|Pot_)(?=[A-Z]))|Building_|[A-Z]{2,}_)/, '')
    .replace(/^Tree([A-Z].*)/, '$1Tree')
    .replace(/^Mineable([A-Z].*)/, '$1Ore')
    .replace(/^Water([A-Z].*)/, '$1Water')
    .replace(/^([^_]+)_(Rough|RoughHewn|Smooth)$/, '$2$1')
    .replace(/(?<=[a-z])(?=[A-Z])|(?<=[a-z]{2})(?=\d)|(?<=[A-Z])(?=[A-Z][a-z])/g, ' ')
    .split(/[\s_]+/)
    .map((word) => (/^[A-Z][a-z]/.test(word) ? word.toLowerCase() : word))
  return capitalized(words.join(' ').trim() || defName)
}
