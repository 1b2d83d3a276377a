import type { Colony } from '../../model/project'
import { encodingOf } from '../document-text'
import { MemoryBudget } from './memory-budget'
import { XmlWalker, type Visitor, type Visitors } from './xml-walker'

export type SaveMeta = Pick<Colony, 'gameVersion' | 'modIds' | 'modSteamIds' | 'modNames'>

/** The game's version and the list of mods, which are filled in as the visitors meet them. */
export function metaReader(budget: MemoryBudget): { meta: SaveMeta; visitors: Visitors } {
  const meta = {
    gameVersion: 'unknown',
    modIds: new Array<string>(),
    modSteamIds: new Array<string>(),
    modNames: new Array<string>(),
  }
  const listed = (list: string[]): Visitor => ({ text: (text) => list.push(budget.copy(text)) })
  const visitors = {
    'meta/gameVersion': { text: (text: string) => (meta.gameVersion = budget.name(text)) },
    'meta/modIds/li': listed(meta.modIds),
    'meta/modSteamIds/li': listed(meta.modSteamIds),
    'meta/modNames/li': listed(meta.modNames),
  }
  return { meta, visitors }
}

/** Reads only as far as the game itself, before which they stand. */
export async function readSaveMeta(
  xml: AsyncIterable<Uint8Array>,
  fileName: string,
): Promise<SaveMeta> {
  const { meta, visitors } = metaReader(new MemoryBudget(fileName))
  const reached = new Set<string>()
  const walker = new XmlWalker(fileName, { ...visitors, game: { open: () => reached.add('game') } })
  let decoder: TextDecoder | undefined
  for await (const bytes of xml) {
    decoder ??= new TextDecoder(encodingOf(bytes))
    walker.write(decoder.decode(bytes, { stream: true }))
    if (reached.has('game')) return meta
  }
  walker.end()
  return meta
}
