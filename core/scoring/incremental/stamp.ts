import type { Rises } from './rises'

/** The cells that get one dose of water, each given by its offset from a site. */
export interface Layer {
  readonly dose: number
  readonly offsets: Int32Array
  /** What the dose adds to a cell's worth, by its level, and what taking it away adds. */
  readonly rises: Float64Array
  readonly falls: Float64Array
}

/** A cell that a building comes to or leaves. Its dose is `built`, give or take some water. */
export interface Foot {
  readonly offset: number
  readonly dose: number
}

/** A change to the levels of some cells. No cell is in it twice. */
export interface Stamp {
  readonly layers: readonly Layer[]
  readonly feet: readonly Foot[]
}

export function layerOf(dose: number, offsets: Int32Array, rises: Rises): Layer {
  return { dose, offsets, rises: rises.of(dose), falls: rises.of(-dose) }
}

/** Takes pairs of an offset and a dose. */
export function layersOf(doses: Iterable<readonly [number, number]>, rises: Rises): Layer[] {
  const offsetsByDose = new Map<number, number[]>()
  for (const [offset, dose] of doses) {
    const offsets = offsetsByDose.get(dose) ?? []
    offsets.push(offset)
    if (dose !== 0) offsetsByDose.set(dose, offsets)
  }
  return Array.from(offsetsByDose, ([dose, offsets]) =>
    layerOf(dose, new Int32Array(offsets).sort(), rises),
  )
}

/** Lifting a building and setting it down a little way off, as one. Only the rims are left. */
export function shifted(print: Stamp, shift: number, rises: Rises): Stamp {
  const doses = new Map<number, number>()
  eachDose(print, (offset, dose) => {
    doses.set(offset, (doses.get(offset) ?? 0) - dose)
    doses.set(offset + shift, (doses.get(offset + shift) ?? 0) + dose)
  })
  const feet = [0, shift].map((offset) => ({ offset, dose: doses.get(offset) ?? 0 }))
  for (const { offset } of feet) doses.delete(offset)
  return { layers: layersOf(doses, rises), feet }
}

export function eachDose(stamp: Stamp, visit: (offset: number, dose: number) => void): void {
  for (const { offsets, dose } of stamp.layers) {
    for (let at = 0; at < offsets.length; at++) visit(offsets[at], dose)
  }
  for (const { offset, dose } of stamp.feet) visit(offset, dose)
}
