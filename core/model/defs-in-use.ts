import { tableByTable, type GameData, type TableId } from '../game/game-data'
import type { FarmMap } from './farm-map'
import { namedBuildings, type Goal } from './goal'
import type { Placement } from './placement'

/** The defs that a map's legend, some buildings and some goals name, with what those are made of. */
export function defsInUse(
  gameData: GameData,
  { legend }: Pick<FarmMap, 'legend'>,
  placements: readonly Placement[],
  goals: readonly Goal[] = [],
): GameData {
  const buildings = new Set([
    ...placements.map(({ building }) => building),
    ...goals.flatMap(namedBuildings),
  ])
  const sown = [...legend, ...placements, ...goals.flatMap(({ farm }) => farm ?? [])]
  const costs = gameData.buildings.filter(({ id }) => buildings.has(id)).map(({ cost }) => cost)
  const ids: Record<TableId, ReadonlySet<string | undefined>> = {
    terrains: new Set(legend.map(({ terrain }) => terrain)),
    obstacles: new Set(legend.map(({ obstacle }) => obstacle)),
    crops: new Set(sown.map(({ crop }) => crop)),
    buildings,
    materials: new Set(costs.flatMap((cost) => Object.keys(cost ?? {}))),
  }
  return tableByTable((defsOf, table) => defsOf(gameData).filter(({ id }) => ids[table].has(id)))
}
