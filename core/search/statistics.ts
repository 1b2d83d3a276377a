/** What one chain has done so far. Solvers write it, and the run loop reads it. */
export interface Statistics {
  /** Moves and whole states scored. Together they are the steps that an iteration budget counts. */
  moves: number
  layouts: number
  /** Passes of a relaxation and nodes of a proof. */
  bounds: number
  /** All the steps that there are to take, where a solver knows that. */
  planned: number | null
  accepted: number
  improved: number
  /** The step of the last accepted move. */
  lastAccept: number
  temperature: number | null
  current: number | null
  /** In a word or two, such as "annealing". */
  activity: string
}

export function newStatistics(): Statistics {
  return {
    moves: 0,
    layouts: 0,
    bounds: 0,
    planned: null,
    accepted: 0,
    improved: 0,
    lastAccept: 0,
    temperature: null,
    current: null,
    activity: 'starting',
  }
}

export function stepsOf(statistics: Statistics): number {
  return statistics.moves + statistics.layouts
}
