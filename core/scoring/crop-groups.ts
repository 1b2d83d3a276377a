import type { Plot } from '../game/growth'
import { isHarvested, plotAt, tileKindAt, type Evaluation } from './evaluation'

/** Harvested tiles of one zone that all yield the same. */
export interface PlotGroup {
  readonly plot: Plot
  readonly boost: number
  readonly zone: string | undefined
  readonly tiles: number
}

/**
 * Calls `visit` for each span of growing tiles that are alike in every way, so that what is worked
 * out for the first holds for all. Fields come in long spans, which makes a large map quick.
 */
export function eachCropSpan(
  evaluation: Evaluation,
  visit: (start: number, length: number) => void,
): void {
  const spans = knownSpans.get(evaluation) ?? findSpans(evaluation)
  knownSpans.set(evaluation, spans)
  for (let at = 0; at < spans.length; at += 2) visit(spans[at], spans[at + 1])
}

/** Starts and lengths in turn. A score, a heatmap and a report all go over the same spans. */
const knownSpans = new WeakMap<Evaluation, readonly number[]>()

function findSpans(evaluation: Evaluation): number[] {
  const {
    map: { tiles },
    traits,
    built,
    waterings,
    boosts,
    lamps,
    tendings,
    sprays,
  } = evaluation
  const hasCrop = traits.map(({ crop }) => crop !== undefined)
  const spans: number[] = []
  for (let start = 0, end = 1; start < tiles.length; start = end++) {
    const entry = tiles[start]
    if (!hasCrop[entry] || built[start]) continue
    // All that `tileKindAt` goes by is compared directly, since this visits every tile at each edit.
    while (
      end < tiles.length &&
      tiles[end] === entry &&
      waterings[end] === waterings[start] &&
      boosts[end] === boosts[start] &&
      built[end] === 0 &&
      lamps[end] === lamps[start] &&
      tendings[end] === tendings[start] &&
      sprays[end] === sprays[start]
    ) {
      end++
    }
    spans.push(start, end - start)
  }
  return spans
}

/** The same as `sumOverCrops`, to the last digit, for a value that is equal along a span. */
export function sumOverSpans(evaluation: Evaluation, valueAt: (index: number) => number): number {
  let total = 0
  eachCropSpan(evaluation, (start, length) => {
    const value = valueAt(start)
    let sum = total
    for (let tile = 0; tile < length; tile++) sum += value
    total = sum
  })
  return total
}

/** The year, the food and the fields of one result all start from these. */
const knownGroups = new WeakMap<Evaluation, readonly PlotGroup[]>()

export function plotGroupsOf(evaluation: Evaluation): readonly PlotGroup[] {
  const groups = knownGroups.get(evaluation) ?? groupedPlots(evaluation)
  knownGroups.set(evaluation, groups)
  return groups
}

function groupedPlots(evaluation: Evaluation): PlotGroup[] {
  const { map, boosts } = evaluation
  const byKind = new Map<number, Map<number, { first: number; tiles: number }>>()
  eachCropSpan(evaluation, (start, length) => {
    const kind = tileKindAt(evaluation, start)
    const byBoost = byKind.get(kind) ?? new Map<number, { first: number; tiles: number }>()
    const group = byBoost.get(boosts[start]) ?? { first: start, tiles: 0 }
    group.tiles += length
    byKind.set(kind, byBoost.set(boosts[start], group))
  })
  return [...byKind.values()]
    .flatMap((byBoost) => [...byBoost.values()])
    .flatMap(({ first, tiles }) => {
      const plot = plotAt(evaluation, first)
      const { zone } = map.legend[map.tiles[first]]
      return plot && isHarvested(evaluation.problem, plot)
        ? [{ plot, boost: boosts[first], zone, tiles }]
        : []
    })
}
