export interface Acceptance {
  readonly id: string
  readonly label: string
  /** Whether to take a move that is worse by `loss` temperatures, given a draw from 0 to 1. */
  accepts(loss: number, draw: number): boolean
}

export const metropolis: Acceptance = {
  id: 'metropolis',
  label: 'Metropolis',
  // 1 − x ≤ exp(−x) ≤ 1 ÷ (1 + x + x²/2), which settles most draws without the slow function.
  accepts: (loss, draw) =>
    draw < 1 - loss || (draw * (1 + loss * (1 + loss / 2)) < 1 && draw < Math.exp(-loss)),
}

export const acceptances: readonly Acceptance[] = [
  metropolis,
  {
    id: 'logistic',
    label: 'Logistic',
    accepts: (loss, draw) => draw < 1 / (1 + Math.exp(loss)),
  },
]
