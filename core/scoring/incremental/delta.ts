import type { RiseTables } from './rises'

/** The cells that get one dose of water, each given by its offset from a site. */
export interface DoseGroup {
  readonly dose: number
  readonly offsets: Int32Array
  /** What the dose adds to a cell's worth, by its level, and what taking it away adds. */
  readonly rises: Float64Array
  readonly falls: Float64Array
}

/** A cell that a building comes to or leaves. Its dose is `built`, give or take some water. */
export interface SiteChange {
  readonly offset: number
  readonly dose: number
}

/** A change to the levels of some cells. No cell is in it twice. */
export interface Delta {
  readonly groups: readonly DoseGroup[]
  readonly siteChanges: readonly SiteChange[]
}

export function doseGroupOf(dose: number, offsets: Int32Array, rises: RiseTables): DoseGroup {
  return { dose, offsets, rises: rises.of(dose), falls: rises.of(-dose) }
}

/** Takes pairs of an offset and a dose. */
export function doseGroupsOf(
  doses: Iterable<readonly [number, number]>,
  rises: RiseTables,
): DoseGroup[] {
  const offsetsByDose = new Map<number, number[]>()
  for (const [offset, dose] of doses) {
    const offsets = offsetsByDose.get(dose) ?? []
    offsets.push(offset)
    if (dose !== 0) offsetsByDose.set(dose, offsets)
  }
  return Array.from(offsetsByDose, ([dose, offsets]) =>
    doseGroupOf(dose, new Int32Array(offsets).sort(), rises),
  )
}

/** A building's move by a short way, as one change: the tiles in reach of both ends cancel out. */
export function moveDelta(kernel: Delta, shift: number, rises: RiseTables): Delta {
  const doses = new Map<number, number>()
  eachDose(kernel, (offset, dose) => {
    doses.set(offset, (doses.get(offset) ?? 0) - dose)
    doses.set(offset + shift, (doses.get(offset + shift) ?? 0) + dose)
  })
  const siteChanges = [0, shift].map((offset) => ({ offset, dose: doses.get(offset) ?? 0 }))
  for (const { offset } of siteChanges) doses.delete(offset)
  return { groups: doseGroupsOf(doses, rises), siteChanges }
}

export function eachDose(delta: Delta, visit: (offset: number, dose: number) => void): void {
  for (const { offsets, dose } of delta.groups) {
    for (let at = 0; at < offsets.length; at++) visit(offsets[at], dose)
  }
  for (const { offset, dose } of delta.siteChanges) visit(offset, dose)
}
