/** Plain data and typed arrays, by name. */
export type Memories = Record<string, unknown>

/**
 * Where a search keeps all that changes as it runs. Each part takes its state from here and edits
 * it in place, so a checkpoint is a copy of the memories and no part needs code to save itself.
 */
export class Memory {
  constructor(readonly memories: Memories = {}) {}

  keep<Solution extends object>(name: string, fresh: () => Solution): Solution {
    this.memories[name] ??= fresh()
    return this.memories[name] as Solution
  }

  /** Keeps a state that its owner made, and hands back what a checkpoint held in its place. */
  exchange<Solution extends object>(name: string, state: Solution): Solution | undefined {
    const earlier = this.memories[name] as Solution | undefined
    this.memories[name] = state
    return earlier
  }
}
