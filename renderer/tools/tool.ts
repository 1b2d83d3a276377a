import type { Point } from '#core/base/geometry'
import type { Component } from 'vue'
import type { Preview } from '../stores/editor'

/** One press, drag and release. Escape drops it, and since only `finish` edits, nothing is undone. */
export interface Gesture {
  moveTo(tile: Point): Preview
  finish(): void
}

export interface Tool {
  readonly id: string
  readonly label: string
  readonly key: string
  readonly icon: Component
  /** How to use it, in a line. */
  readonly hint: string
  /** What the panel offers beside it. */
  readonly options: readonly ('paint' | 'size' | 'building' | 'selection')[]
  /** Dragging where it has nothing to do moves the map. */
  readonly pans?: boolean
  /** The tile may be off the map. Gives no gesture if the press alone did all there is to do. */
  begin(tile: Point): Gesture | undefined
}
