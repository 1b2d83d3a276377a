export interface Cooling {
  readonly tmax: number
  readonly tmin: number
  readonly factor: number
}

export interface Schedule {
  readonly id: string
  readonly label: string
  /** At step `k` since the last reheat, counted from 0, out of `steps`. */
  temperature(cooling: Cooling, k: number, steps: number): number
}

export const geometric: Schedule = {
  id: 'geometric',
  label: 'Geometric',
  temperature: ({ tmax, tmin }, k, steps) => tmax * (tmin / tmax) ** (k / steps),
}

export const schedules: readonly Schedule[] = [
  geometric,
  {
    id: 'exponential',
    label: 'Exponential',
    temperature: ({ tmax, factor }, k) => tmax * factor ** k,
  },
  { id: 'fast', label: 'Fast', temperature: ({ tmax }, k) => tmax / (k + 1) },
  {
    id: 'boltzmann',
    label: 'Boltzmann',
    temperature: ({ tmax }, k) => tmax / Math.log(k + Math.E),
  },
  {
    id: 'logarithmic',
    label: 'Logarithmic',
    temperature: ({ tmax }, k) => (tmax * Math.LN2) / Math.log(k + 2),
  },
]
