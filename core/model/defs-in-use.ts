import { tableByTable, type GameData, type TableId } from '../game/game-data'
import type { FarmMap } from './farm-map'

/** The defs that a map's legend and some buildings name, with what those are made of. */
export function defsInUse(
  gameData: GameData,
  { legend }: Pick<FarmMap, 'legend'>,
  buildingIds: Iterable<string>,
): GameData {
  const buildings = new Set(buildingIds)
  const costs = gameData.buildings.filter(({ id }) => buildings.has(id)).map(({ cost }) => cost)
  const ids: Record<TableId, ReadonlySet<string | undefined>> = {
    terrains: new Set(legend.map(({ terrain }) => terrain)),
    obstacles: new Set(legend.map(({ obstacle }) => obstacle)),
    crops: new Set(legend.map(({ crop }) => crop)),
    buildings,
    materials: new Set(costs.flatMap((cost) => Object.keys(cost ?? {}))),
  }
  return tableByTable((defsOf, table) => defsOf(gameData).filter(({ id }) => ids[table].has(id)))
}
