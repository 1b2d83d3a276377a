import type { Building, Spray } from '../../game/buildings'
import { lampLights } from '../../game/growing-year'
import { plotKey, tendings } from '../../game/growth'
import { plantedTile } from '../../model/planters'
import type { Traits } from '../../model/traits'
import { isGrowing, plotOf, tileKindAt, type Evaluation } from '../evaluation'
import { traitsAt } from '../land'
import type { Raster } from '../raster'
import { spraysOf } from '../sprays'
import { BUILT, type Shape } from './shapes'

/** Tiles that are worth the same whenever the new buildings give them the same. */
export interface TileClass {
  /** For each cover, what the tile then is. None where it grows nothing, or cannot be so covered. */
  readonly covers: readonly (Traits | undefined)[]
  /** What the standing buildings give it, as in an `Evaluation`. */
  readonly lamp: number
  readonly tending: number
  readonly boost: number
  readonly spray?: Spray
  /** That of the new buildings. */
  readonly addedSpray?: Spray
  count: number
}

export interface TileClasses {
  /** The first is of the cells on which nothing can grow. */
  readonly classes: readonly TileClass[]
  /** For each cell, an index in `classes`. */
  readonly classAt: Int32Array
}

export function tileClassesOf(
  standing: Evaluation,
  raster: Raster,
  shapes: readonly Shape[],
  planters: readonly Building[],
): TileClasses {
  const { problem, map, lamps, boosts } = standing
  const crop = problem.goal.farm?.crop
  const addedSpray = spraysOf(shapes.map(({ building }) => building)).at(0)
  const coverable = planters.map((planter) => coverableBy(planter, shapes, raster))
  const none = [undefined, undefined, ...planters.map(() => undefined)]
  const classes: TileClass[] = [{ covers: none, lamp: 0, tending: 0, boost: 0, count: 0 }]
  const indexes = new Map<string, number>()

  function classIndexOf(cell: number, index: number): number {
    const ground = map.legend[map.tiles[index]]
    const covers: (Traits | undefined)[] = [...none]
    if (isGrowing(standing, index)) covers[0] = traitsAt(standing, index)
    planters.forEach(({ id }, at) => {
      if (!coverable[at][cell]) return
      covers[BUILT + 1 + at] = plantedTile(problem, ground, { building: id, crop }).traits
    })
    if (covers.every((traits) => !traits)) return 0
    const [lamp, tending, boost] = [lamps[index], standing.tendings[index], boosts[index]]
    const spray = standing.sprayKinds[standing.sprays[index]]
    const plots = covers.flatMap((traits) =>
      [[spray], [spray, addedSpray]].map(
        (sprays) => traits && plotOf(traits, lamp, tending, sprays),
      ),
    )
    const key = [...plots.map((plot) => plot && plotKey(plot)), boost].join(';')
    if (!indexes.has(key)) {
      indexes.set(
        key,
        classes.push({ covers, lamp, tending, boost, spray, addedSpray, count: 0 }) - 1,
      )
    }
    return indexes.get(key) ?? 0
  }

  // Working out a class is slow, so tiles are first told apart by what is quick to read.
  const known = new Map<number | string, number>()
  const kinds = map.legend.length * lampLights.length * tendings.length * standing.sprayKinds.length
  const classAt = new Int32Array(raster.cellCount)
  raster.eachTile((cell, index) => {
    const use = coverable.reduce((bits, mask) => 2 * bits + mask[cell], standing.built[index])
    const kind = use * kinds + tileKindAt(standing, index)
    const key = boosts[index] === 0 ? kind : `${kind} ${boosts[index]}`
    const classIndex = known.get(key) ?? classIndexOf(cell, index)
    known.set(key, classIndex)
    classAt[cell] = classIndex
    classes[classIndex].count++
  })
  return { classes, classAt }
}

function coverableBy(planter: Building, shapes: readonly Shape[], raster: Raster): Uint8Array {
  const mask = new Uint8Array(raster.cellCount)
  for (const { sites, footprint } of shapes.filter(({ building }) => building === planter)) {
    for (const site of sites) for (const offset of footprint) mask[site + offset] = 1
  }
  return mask
}
