export interface Acceptance {
  readonly id: string
  readonly label: string
  /** The chance of taking a move that is worse by `loss`. */
  chance(loss: number, temperature: number): number
}

export const metropolis: Acceptance = {
  id: 'metropolis',
  label: 'Metropolis',
  chance: (loss, temperature) => Math.exp(-loss / temperature),
}

export const acceptances: readonly Acceptance[] = [
  metropolis,
  {
    id: 'logistic',
    label: 'Logistic',
    chance: (loss, temperature) => 1 / (1 + Math.exp(loss / temperature)),
  },
]
