/** Colours for a number on each tile, ready to draw. */
export interface Heatmap {
  readonly title: string
  /** NaN where the tile shows its ground. */
  readonly values: Float32Array
  readonly lowest: number
  readonly highest: number
  /** From `lowest` to `highest`. */
  readonly ramp: readonly string[]
  /** What to call a tile whose value is 0, if such tiles are to stand out. */
  readonly dryLabel?: string
  /** It colours bare ground as well as crops. */
  readonly coversGround?: boolean
  format(value: number): string
}

const RAMP_STEPS = 64

/** Samples part of a d3 scale, leaving out ends that would vanish into the ground. */
export function rampOf(scale: (share: number) => string, from: number, to: number): string[] {
  return Array.from({ length: RAMP_STEPS }, (_, step) =>
    scale(from + ((to - from) * step) / (RAMP_STEPS - 1)),
  )
}

export type ValueRange = Pick<Heatmap, 'lowest' | 'highest'>

export function rampStep({ lowest, highest }: ValueRange, value: number): number {
  const share = highest > lowest ? (value - lowest) / (highest - lowest) : 0.3
  return Math.round(Math.min(Math.max(share, 0), 1) * (RAMP_STEPS - 1))
}

export function rampColour(scale: ValueRange & Pick<Heatmap, 'ramp'>, value: number): string {
  return scale.ramp[rampStep(scale, value)]
}

export function rangeOf(values: Float32Array, skipZero: boolean): ValueRange {
  let [lowest, highest] = [Infinity, -Infinity]
  for (let index = 0; index < values.length; index++) {
    const value = values[index]
    if (skipZero && value === 0) continue
    if (value < lowest) lowest = value
    if (value > highest) highest = value
  }
  return lowest > highest ? { lowest: 0, highest: 0 } : { lowest, highest }
}
