import { sharedNow } from './search-messages'

/** Counts the seconds of a run, leaving out its pauses. */
export class Stopwatch {
  private startedAt = sharedNow()
  private pausedAt: number | undefined

  get seconds(): number {
    return (this.pausedAt ?? sharedNow()) - this.startedAt
  }

  get isPaused(): boolean {
    return this.pausedAt !== undefined
  }

  /** When it will read so many seconds, by the shared clock, unless it is paused first. */
  momentOf(seconds: number): number {
    return sharedNow() + seconds - this.seconds
  }

  add(seconds: number): void {
    this.startedAt -= seconds
  }

  pause(): void {
    this.pausedAt ??= sharedNow()
  }

  resume(): void {
    this.startedAt = sharedNow() - this.seconds
    this.pausedAt = undefined
  }
}
