/** Plain data and typed arrays, by name. */
export type Memories = Record<string, unknown>

/**
 * Where a search keeps all that changes as it runs. Each part takes its state from here and edits
 * it in place, so a checkpoint is a copy of the memories and no part needs code to save itself.
 */
export class Memory {
  constructor(readonly memories: Memories = {}) {}

  keep<State extends object>(name: string, fresh: () => State): State {
    this.memories[name] ??= fresh()
    return this.memories[name] as State
  }

  /** Keeps a state that its owner made, and hands back what a checkpoint held in its place. */
  exchange<State extends object>(name: string, state: State): State | undefined {
    const earlier = this.memories[name] as State | undefined
    this.memories[name] = state
    return earlier
  }
}
