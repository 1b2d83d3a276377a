import type { z } from 'zod'
import { capitalized } from '../../base/format'
import { labelOf } from '../../game/def-names'
import type { Def } from '../../game/defs'
import type { GameData } from '../../game/game-data'
import {
  buildingSchema,
  cropSchema,
  materialSchema,
  obstacleSchema,
  terrainSchema,
} from '../../game/game-data-schema'
import { quoted } from '../refusals'
import { buildingFigures } from './building-figures'
import { cropFigures, isCrop, marketValueOf, productNameOf } from './crop-figures'
import { textIn, type Field } from './fields'
import {
  isBuilding,
  isChunk,
  isTerrain,
  obstacleFigures,
  stoneFigures,
  stoneTerrainsOf,
  terrainFigures,
} from './ground-figures'
import type { ResolvedDef } from './inheritance'
import { isCore, type InstalledMod } from './mod-list'

const LONGEST_LABEL = 80
/** A project keeps every crop and every building that can be planned, and has to stay in its limits. */
const MOST_KEPT = { ofAMod: 1000, inAll: 5000 }

/**
 * The installed layer alone. What the built-in data has keeps its id, its label and its look there.
 * A def that lacks a parent or a price is marked as assumed.
 */
export function installedDefs(
  defs: readonly ResolvedDef[],
  mods: readonly Pick<InstalledMod, 'id' | 'name'>[],
  builtIn: GameData,
  note: (mod: number, cause: string) => void,
): GameData {
  const terrainDefs = winners(
    defs.filter(({ fields }) => isTerrain(fields)),
    mods,
  )
  const thingDefs = winners(
    defs.filter(({ fields }) => isThing(fields)),
    mods,
  )
  const things = [...thingDefs.values()]
  const priceOf = (id: string): number | undefined =>
    marketValueOf(thingDefs.get(id)?.fields) ??
    builtIn.materials.find((material) => material.id === id)?.marketValue

  /** Gives a function that adds a row to `rows`, if its figures are within the schema's limits. */
  const table = <Row extends Def>(
    schema: z.ZodType<Row>,
    builtInRows: readonly Row[],
    kept?: 'crops' | 'buildings',
  ): { rows: Row[]; add(def: ResolvedDef, figures: Partial<Row>): void } => {
    const known = new Map(builtInRows.map((row) => [row.id, row]))
    const rows: Row[] = []
    const countByMod = new Map<number, number>()
    const add = (def: ResolvedDef, figures: Partial<Row>): void => {
      const id = figures.id ?? def.defName
      if (kept && !known.has(id)) {
        const count = countByMod.get(def.mod) ?? 0
        countByMod.set(def.mod, count + 1)
        if (count >= MOST_KEPT.ofAMod || rows.length >= MOST_KEPT.inAll) {
          note(def.mod, `the rest of its ${kept} were left out, since there are too many.`)
          return
        }
      }
      if (def.missingParent !== undefined) {
        const parent = quoted(def.missingParent)
        note(def.mod, `the parent ${parent} is missing, so some figures are guesses.`)
      }
      const names = Object.entries(known.get(id) ?? {}).filter(([key]) =>
        /label$|^look$/i.test(key),
      )
      const { success, data, error } = schema.safeParse({
        id,
        label: capitalized(gameLabelOf(def)),
        layer: def.missingParent === undefined ? 'installed' : 'assumed',
        mod: mods[def.mod].name,
        ...figures,
        ...Object.fromEntries(names),
      })
      if (success) rows.push(data)
      else
        note(def.mod, `${quoted(id)} was left out, since its ${figureIn(error)} is out of range.`)
    }
    return { rows, add }
  }
  const terrains = table(terrainSchema, builtIn.terrains)
  const obstacles = table(obstacleSchema, builtIn.obstacles)
  const crops = table(cropSchema, builtIn.crops, 'crops')
  const buildings = table(buildingSchema, builtIn.buildings, 'buildings')
  const materials = table(materialSchema, builtIn.materials)

  for (const def of terrainDefs.values()) terrains.add(def, terrainFigures(def.fields))
  for (const def of things) {
    const { fields, defName } = def
    if (isCrop(fields)) {
      const productName = productNameOf(fields)
      const product = productName === undefined ? undefined : thingDefs.get(productName)
      const isUnpriced = productName !== undefined && marketValueOf(product?.fields) === undefined
      crops.add(def, {
        ...cropFigures(fields, product?.fields),
        label: capitalized(gameLabelOf(def).replace(/ plant$/, '')),
        ...((isUnpriced || product?.missingParent !== undefined) && { layer: 'assumed' }),
      })
    } else if (isChunk(fields)) {
      obstacles.add(def, obstacleFigures(fields))
    } else if (isBuilding(fields)) {
      obstacles.add(def, obstacleFigures(fields))
      for (const { suffix, adjective } of stoneTerrainsOf(fields)) {
        const [id, label] = [defName + suffix, `${adjective} ${gameLabelOf(def)}`]
        if (!terrainDefs.has(id)) terrains.add(def, { id, label, ...stoneFigures })
      }
      const known = builtIn.buildings.find((building) => building.defName === defName)
      const figures = buildingFigures(fields, known, (id) => priceOf(id) !== undefined)
      if (figures) buildings.add(def, { id: known?.id ?? defName, ...figures })
    }
  }
  for (const id of new Set(buildings.rows.flatMap(({ cost = {} }) => Object.keys(cost)))) {
    const def = thingDefs.get(id)
    if (def) materials.add(def, { label: gameLabelOf(def), marketValue: priceOf(id) })
  }
  return {
    terrains: terrains.rows,
    obstacles: obstacles.rows,
    crops: toldApart(crops.rows, builtIn.crops),
    buildings: toldApart(buildings.rows, builtIn.buildings),
    materials: materials.rows,
  }
}

/** A player picks these by their labels, so one that is taken gets its mod's name as well. */
function toldApart<Row extends Def>(rows: readonly Row[], builtIn: readonly Row[]): Row[] {
  const owners = new Map(builtIn.map(({ label, id }) => [label, id]))
  return rows.map((row) => {
    const owner = owners.get(row.label) ?? row.id
    owners.set(row.label, owner)
    return owner === row.id ? row : { ...row, label: `${row.label} (${row.mod ?? row.id})` }
  })
}

function isThing(def: Field): boolean {
  return def.name.endsWith('ThingDef') || textIn(def, 'category') !== undefined
}

/**
 * By defName. A later mod's replaces an earlier one's whole. The game's own give way to any mod's,
 * wherever it stands in the list, and what a patch added comes last.
 */
function winners(
  defs: readonly ResolvedDef[],
  mods: readonly Pick<InstalledMod, 'id'>[],
): Map<string, ResolvedDef> {
  const rankOf = ({ mod, isPatchedIn }: ResolvedDef): number =>
    isPatchedIn ? mods.length + mod : isCore(mods[mod]) ? -1 : mod
  const byName = new Map<string, ResolvedDef>()
  for (const def of defs) {
    const rival = byName.get(def.defName)
    if (!rival || rankOf(def) > rankOf(rival)) byName.set(def.defName, def)
  }
  return byName
}

function gameLabelOf({ fields, defName }: ResolvedDef): string {
  return (textIn(fields, 'label') ?? labelOf(defName)).slice(0, LONGEST_LABEL)
}

function figureIn({ issues: [{ path }] }: z.ZodError): string {
  return path.findLast((key) => typeof key === 'string') ?? 'figure'
}
