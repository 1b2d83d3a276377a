import { clipped, pointsIn, type Point } from '../base/geometry'
import { buildingOf } from '../game/game-data'
import { indexOf, pointOf, tileAt } from '../model/farm-map'
import { positionOf } from '../model/placement'
import { liveTiles, wireArea } from '../model/power'
import { nearestTo } from '../report/changes'
import type { Evaluation } from '../scoring/evaluation'
import { traitsAt } from '../scoring/land'
import type { Context2D } from './surface'
import type { Theme } from './theme'
import { strokeWith } from './tracing'
import { centreOf, type View } from './view'

type Segment = readonly [Point, Point]

/** Lines between the centres of tiles. */
export interface PowerLines {
  /** The colony's own. */
  readonly network: readonly Segment[]
  readonly conduits: readonly Segment[]
  /** From each new building to the nearest tile that it can draw from. */
  readonly wires: readonly Segment[]
}

export function powerLinesOf(evaluation: Evaluation, conduits: readonly Point[]): PowerLines {
  const { map, gameData, placements } = evaluation.problem
  const laid = new Uint8Array(map.tiles.length)
  for (const tile of conduits) laid[indexOf(map, tile)] = 1
  const carries = (index: number): boolean =>
    laid[index] === 1 || map.legend[map.tiles[index]].saved?.power !== undefined
  // Lines across a generator would draw a grating, so they stop at its edge.
  const isMachine = (index: number): boolean =>
    traitsAt(evaluation, index).obstacle?.transmitsPower === true

  const [network, fresh]: Segment[][] = [[], []]
  for (let index = 0; index < laid.length; index++) {
    if (!carries(index)) continue
    const tile = pointOf(map, index)
    const east = tile.x + 1 < map.width ? [index + 1] : []
    const south = tile.y + 1 < map.height ? [index + map.width] : []
    for (const other of [index, ...east, ...south].filter(carries)) {
      if (laid[index] || laid[other]) fresh.push([tile, pointOf(map, other)])
      else if (!isMachine(index) || !isMachine(other)) network.push([tile, pointOf(map, other)])
    }
  }

  const live = liveTiles(map, laid)
  const wires = placements
    .filter(({ building, inGame }) => !inGame && buildingOf(gameData, building).watts > 0)
    .flatMap((one): Segment[] => {
      const from = positionOf(gameData, one)
      const sources = pointsIn(clipped(wireArea(gameData, one), map)).filter(
        (tile) => live[indexOf(map, tile)] && tileAt(map, tile).saved?.power !== 'switch',
      )
      const to = nearestTo(from, sources)
      return to ? [[from, to]] : []
    })
  return { network, conduits: fresh, wires }
}

export function drawPowerLines(
  context: Context2D,
  { network, conduits, wires }: PowerLines,
  theme: Theme,
  view: View,
): void {
  const width = Math.max(view.scale / 5, 1.5)
  trace(context, network, view)
  strokeWith(context, theme.network, 0.7 * width)
  trace(context, wires, view)
  strokeWith(context, theme.conduit, Math.max(width / 3, 1), [width, width])
  trace(context, conduits, view)
  strokeWith(context, theme.paper, width + 2)
  strokeWith(context, theme.conduit, width)
}

function trace(context: Context2D, segments: readonly Segment[], view: View): void {
  context.beginPath()
  for (const [from, to] of segments) {
    const [start, end] = [centreOf(view, from), centreOf(view, to)]
    context.moveTo(start.left, start.top)
    // A line of no length is not drawn, and a lone tile should be.
    context.lineTo(end.left + 0.01, end.top)
  }
}
