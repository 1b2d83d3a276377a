import { stableJson } from '../base/hashing'
import { rowOf } from '../base/lookup'
import type { Building } from './buildings'
import { layers, type Crop, type Def, type Material, type Obstacle, type Terrain } from './defs'

/** RimWorld's figures. A project keeps those that it uses, and so opens the same anywhere. */
export interface GameData {
  readonly terrains: readonly Terrain[]
  readonly obstacles: readonly Obstacle[]
  readonly crops: readonly Crop[]
  readonly buildings: readonly Building[]
  readonly materials: readonly Material[]
}

export type TableId = keyof GameData

export const tableIds = ['terrains', 'obstacles', 'crops', 'buildings', 'materials'] as const

export function buildingOf({ buildings }: GameData, id: string): Building {
  return rowOf(buildings, id, 'building')
}

/** Makes each table in the same way. `defsOf` picks that table from any game data. */
export function tableByTable(
  make: <Row extends Def>(defsOf: (data: GameData) => readonly Row[], id: TableId) => Row[],
): GameData {
  return {
    terrains: make(({ terrains }) => terrains, 'terrains'),
    obstacles: make(({ obstacles }) => obstacles, 'obstacles'),
    crops: make(({ crops }) => crops, 'crops'),
    buildings: make(({ buildings }) => buildings, 'buildings'),
    materials: make(({ materials }) => materials, 'materials'),
  }
}

/** The defs of both, in the order of `first`. `choose` settles an id that both have. */
export function merged(
  first: GameData,
  second: GameData,
  choose: <Row extends Def>(ofFirst: Row, ofSecond: Row) => Row,
): GameData {
  return tableByTable((defsOf) => {
    const defs = new Map(defsOf(first).map((def) => [def.id, def]))
    for (const def of defsOf(second)) {
      const known = defs.get(def.id)
      defs.set(def.id, known ? choose(known, def) : def)
    }
    return [...defs.values()]
  })
}

/** Adds the defs that are lacking, so that tiles from elsewhere can go on a map. */
export function withDefsFrom(own: GameData, other: GameData): GameData {
  return merged(own, other, (def) => def)
}

/** Takes each newer def unless it is of a lower layer, and keeps the player's corrections on top. */
export function overlaid(own: GameData, newer: GameData): GameData {
  return merged(own, newer, (def, next) =>
    layers.indexOf(next.layer) < layers.indexOf(def.layer) ? def : withCorrectionsOf(def, next),
  )
}

function withCorrectionsOf<Row extends Def>(def: Row, next: Row): Row {
  const { replaced } = def
  if (!replaced) return next
  const corrections = Object.entries(def).filter(([figure]) => figure in replaced)
  if (corrections.length === 0 && next.layer !== 'assumed') return next
  return corrected(next, Object.fromEntries(corrections) as Partial<Row>)
}

/** With no figures, it only confirms that a guess is right. */
export function corrected<Row extends Def>(def: Row, figures: Partial<Row>): Row {
  const before = Object.keys(figures).map((figure) => [figure, def[figure as keyof Row]] as const)
  return { ...def, ...figures, replaced: { ...Object.fromEntries(before), ...def.replaced } }
}

/** A figure that is set back to what it was is no longer the player's. */
export function withoutIdleCorrections<Row extends Def>(def: Row): Row {
  const { replaced = {}, ...rest } = def
  const changed = Object.entries(replaced).filter(
    ([figure, before]) => stableJson(before) !== stableJson(def[figure as keyof Row]),
  )
  return (changed.length > 0 ? { ...rest, replaced: Object.fromEntries(changed) } : rest) as Row
}

/** The def as it was before the player corrected it. */
export function uncorrected<Row extends Def>(def: Row): Row {
  const { replaced, ...rest } = def
  return { ...rest, ...replaced } as Row
}

/** Its figures were assumed, and the player has neither corrected nor confirmed them. */
export function isGuess({ layer, replaced }: Def): boolean {
  return layer === 'assumed' && !replaced
}

/** All of a def but its names and where it came from. */
export function figuresOf<Row extends Def>(def: Row): Omit<Row, keyof Def> {
  const { id, label, layer, mod, replaced, ...figures } = def
  return figures
}
