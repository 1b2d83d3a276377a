import type { GameData } from '#core/game/game-data'
import type { Tile } from '#core/model/tile'

export type Column =
  | {
      readonly kind: 'number'
      readonly key: string
      readonly label: string
      readonly least: number
      readonly most: number
    }
  | { readonly kind: 'switch'; readonly key: string; readonly label: string }

/** One list of the game data, as the player edits it. */
export interface GameDataTable {
  readonly id: keyof Pick<GameData, 'crops' | 'terrains' | 'obstacles'>
  readonly label: string
  readonly columns: readonly Column[]
  kindOn(tile: Tile): string | undefined
}

const number = (key: string, label: string, least: number, most: number): Column => ({
  kind: 'number',
  key,
  label,
  least,
  most,
})

export const gameDataTables: readonly GameDataTable[] = [
  {
    id: 'crops',
    label: 'Crops',
    kindOn: (tile) => tile.crop,
    columns: [
      number('growDays', 'Growing days', 0.1, 1000),
      number('harvestYield', 'Yield', 0, 10_000),
      number('marketValue', 'Silver each', 0, 10_000),
      number('fertilitySensitivity', 'Sensitivity', 0, 1),
      number('fertilityMin', 'Least fertility', 0, 10),
    ],
  },
  {
    id: 'terrains',
    label: 'Soils and floors',
    kindOn: (tile) => tile.terrain,
    columns: [
      number('fertility', 'Fertility', 0, 10),
      { kind: 'switch', key: 'buildable', label: 'Can be built on' },
    ],
  },
  {
    id: 'obstacles',
    label: 'Walls and buildings',
    kindOn: (tile) => tile.obstacle,
    columns: [
      { kind: 'switch', key: 'blocksBuilding', label: 'Blocks building' },
      { kind: 'switch', key: 'blocksLight', label: 'Blocks light' },
    ],
  },
]
