/** Why a run ended, with the words that a player sees. */
export const stopReasons = {
  iterations: 'Searched for all its iterations',
  time: 'Searched for its full time',
  target: 'Reached the target score',
  'no-accept': 'No move was accepted for too long',
  'no-best': 'Found nothing better for too long',
  cold: 'Cooled to the lowest temperature',
  finished: 'Finished',
  optimal: 'Ruled out any better layout',
  cancelled: 'Stopped',
} satisfies Record<string, string>

export type StopReason = keyof typeof stopReasons
