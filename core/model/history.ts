import type { Point } from '../base/geometry'
import type { Project } from './project'

export interface Version {
  readonly project: Project
  /** Where the map's corner lies on the map first opened, so work begun before a crop can follow. */
  readonly corner: Point
  /** Equal only for the same state of the document. */
  readonly revision: symbol
}

/** The way to a neighbouring version. Of the map's tiles it keeps only those that differ. */
interface Step {
  readonly label: string
  readonly version: Version
  /** Start, length and legend entry of each run; null where the tiles are the very same. */
  readonly runs: Uint32Array | null
}

export interface History {
  readonly present: Version
  readonly past: readonly Step[]
  readonly future: readonly Step[]
}

const undoDepth = 1000

const NO_TILES = new Uint16Array(0)
const NO_SHIFT: Point = { x: 0, y: 0 }

export function historyOf(project: Project): History {
  return { present: { project, corner: NO_SHIFT, revision: Symbol() }, past: [], future: [] }
}

/** `shift` is where the new map's corner lay on the old map. */
export function committed(
  history: History,
  label: string,
  project: Project,
  shift = NO_SHIFT,
): History {
  const { corner } = history.present
  const present = {
    project,
    corner: { x: corner.x + shift.x, y: corner.y + shift.y },
    revision: Symbol(label),
  }
  const past = [...history.past, stepBetween(present, history.present, label)].slice(-undoDepth)
  return { present, past, future: [] }
}

/** Looking at another design is no edit, so it makes no step. */
export function withDesignShown(history: History, activeDesign: number): History {
  const project = { ...history.present.project, activeDesign }
  return { ...history, present: { ...history.present, project } }
}

export function undone(history: History): History {
  const step = history.past.at(-1)
  if (!step) return history
  const present = taken(history.present, step)
  const future = [...history.future, stepBetween(present, history.present, step.label)]
  return { present, past: history.past.slice(0, -1), future }
}

export function redone(history: History): History {
  return reversed(undone(reversed(history)))
}

function reversed({ present, past, future }: History): History {
  return { present, past: future, future: past }
}

function withTiles(version: Version, tiles: Uint16Array): Version {
  return { ...version, project: { ...version.project, map: { ...version.project.map, tiles } } }
}

function stepBetween(from: Version, to: Version, label: string): Step {
  const [have, want] = [from.project.map.tiles, to.project.map.tiles]
  const version = withTiles(to, NO_TILES)
  if (have === want) return { label, version, runs: null }
  const isResized = have.length !== want.length
  const runs: number[] = []
  for (let start = 0, end = 1; start < want.length; start = end++) {
    if (!isResized && have[start] === want[start]) continue
    while (end < want.length && want[end] === want[start]) end++
    runs.push(start, end - start, want[start])
  }
  return { label, version, runs: Uint32Array.from(runs) }
}

function taken(from: Version, { version, runs }: Step): Version {
  const have = from.project.map.tiles
  if (!runs) return withTiles(version, have)
  const { width, height } = version.project.map
  const tiles = have.length === width * height ? have.slice() : new Uint16Array(width * height)
  for (let at = 0; at < runs.length; at += 3)
    tiles.fill(runs[at + 2], runs[at], runs[at] + runs[at + 1])
  return withTiles(version, tiles)
}
