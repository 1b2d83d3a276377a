import type { CompiledFarm } from './compiled-farm'
import { BUILT, services } from './shapes'

/** One way for the new buildings to treat a tile, but for its water. */
export interface TileOption {
  readonly cover: number
  /** Indexes in `services`: at most one light and one cultivator, since only the best counts. */
  readonly services: readonly number[]
  worth(doses: number): number
}

/** Every way in which a tile of this class can be worth anything. */
export function optionsOf(
  { shapes, classes, table }: CompiledFarm,
  classIndex: number,
): TileOption[] {
  const supplied = new Set(shapes.flatMap(({ supplies }) => supplies.map(({ service }) => service)))
  const choicesOf = (...names: (typeof services)[number][]): number[][] => [
    [],
    ...names.map((name) => [services.indexOf(name)]).filter(([service]) => supplied.has(service)),
  ]
  const lists = choicesOf('daylight', 'constant').flatMap((light) =>
    choicesOf('drone', 'nano').flatMap((tending) =>
      choicesOf('spray').map((spray) => [...light, ...tending, ...spray]),
    ),
  )
  return classes[classIndex].covers
    .flatMap((traits, cover) => {
      if (!traits || cover === BUILT) return []
      return lists.map((list) => {
        const serviceSet = list.reduce((bits, service) => bits | (1 << service), 0)
        return { cover, services: list, worth: table.curveOf(classIndex, serviceSet, cover) }
      })
    })
    .filter((option) => option.worth(table.mostDoses) > 0)
}

/** No layout makes a tile of this class worth more. */
export function mostWorthOf(farm: CompiledFarm, classIndex: number): number {
  return Math.max(0, ...optionsOf(farm, classIndex).map((one) => one.worth(farm.table.mostDoses)))
}
