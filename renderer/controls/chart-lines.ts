import type { Sample } from '../stores/search'

export interface ChartLine {
  readonly label: string
  readonly kind: 'score' | 'bound' | 'temperature'
  readonly colour: string
  readonly points: readonly { readonly seconds: number; readonly value: number }[]
}

export function chartLineOf(
  samples: readonly Sample[],
  kind: ChartLine['kind'],
  label: string,
  colour: string,
): ChartLine {
  const points = samples.flatMap(({ seconds, [kind]: value }) => {
    // A temperature falls by factors, so it is drawn by its logarithm.
    const drawn = value !== null && kind === 'temperature' ? Math.log10(value) : value
    return drawn !== null && Number.isFinite(drawn) ? { seconds, value: drawn } : []
  })
  return { label, kind, colour, points }
}

/** Frames where the lines end: a first rough bound would squash all that is of interest. */
export function scoreRange(lines: readonly ChartLine[]): [number, number] {
  const scored = lines.filter(({ kind, points }) => kind !== 'temperature' && points.length > 0)
  const values = scored.flatMap(({ points }) =>
    points.slice(Math.floor(points.length / 8)).map(({ value }) => value),
  )
  if (values.length === 0) return [0, 1]
  const [lowest, highest] = [Math.min(...values), Math.max(...values)]
  const margin = (highest - lowest) * 0.2 || Math.abs(highest) * 0.02 || 1
  return [lowest - margin, highest + margin]
}
