import type { Area, Point } from '#core/base/geometry'
import type { MapFragment } from '#core/model/map-fragment'
import type { Placement } from '#core/model/placement'
import type { Project } from '#core/model/project'
import type { Tile } from '#core/model/tile'
import type { TileSet } from '#core/model/tile-set'
import type { Theme } from '#core/picture/theme'
import type { Evaluation } from '#core/scoring/evaluation'
import type { Component } from 'vue'
import type { Paint, PaintSettings } from './paints'

export const sides = ['north', 'east', 'south', 'west'] as const
export type Side = (typeof sides)[number]

/** What the player has chosen to put on the map. */
export interface Palette {
  readonly paint: Paint
  readonly settings: PaintSettings
  readonly brushSize: number
  readonly door: Side | 'none'
  readonly hasRoof: boolean
  /** The chosen building, as it would stand with its top left on a tile. */
  placementAt(tile: Point): Placement
  /** Chooses a paint, with the settings that would make a tile again. */
  takeUp(paint: Paint, tile: Tile): void
}

/** All that a tool may read and do. */
export interface Editor {
  readonly project: Project
  /** The buildings of the design on screen. */
  readonly placements: readonly Placement[]
  readonly evaluation: Evaluation
  readonly theme: Theme
  readonly palette: Palette
  readonly selection: Area | undefined
  readonly pendingPaste: MapFragment | undefined

  buildingAt(tile: Point): Placement | undefined
  /** Either replaces the whole selection. With no argument, nothing is selected. */
  selectArea(area?: Area): void
  selectBuilding(site?: Point): void
  pickTool(id: string): void
  /** One step that can be undone. */
  commit(label: string, change: Partial<Project>): void
  /** The same for a change of tiles, less what the game would not allow. */
  paint(label: string, change: Pick<Project, 'map' | 'gameData'>): void
  /** Puts a piece of map down, taking it from `from` if that is given. */
  put(label: string, fragment: MapFragment, area: Area, from?: Area): void
  tell(text: string): void
}

/** What a gesture would do if it ended now. The document is untouched until it does. */
export interface Preview {
  readonly stroke?: { readonly tiles: TileSet; readonly colour: string }
  readonly selection?: Area
  /** Its size in words, to be shown beside an area. */
  readonly measure?: { readonly area: Area; readonly text: string }
  readonly carried?: { readonly fragment: MapFragment; readonly corner: Point }
  readonly placements?: readonly Placement[]
}

/** A tool's state from a press to its release. Only `finish` edits, so Escape just drops it. */
export interface Gesture {
  moveTo(tile: Point): Preview
  finish(): void
}

/** A state machine: idle until `begin`, then in the gesture that it gives, then idle again. */
export interface Tool {
  readonly id: string
  readonly label: string
  readonly key: string
  readonly icon: Component
  /** How to use it, in a line. */
  readonly hint: string
  /** What the panel offers beside it. */
  readonly options: readonly (
    'paint' | 'paintSettings' | 'size' | 'room' | 'building' | 'selection'
  )[]
  /** Dragging where it has nothing to do moves the map. */
  readonly pans?: boolean
  /** The tile may be off the map. Gives no gesture if the press alone did all there is to do. */
  begin(editor: Editor, tile: Point): Gesture | undefined
}
