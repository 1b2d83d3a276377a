import type { Area, Point } from '../base/geometry'
import conduit from '../game/data/conduit.json'
import { buildingOf } from '../game/game-data'
import { gamePointOf, pointOf, type FarmMap } from '../model/farm-map'
import { newZonesOf, rectanglesOf } from '../model/new-zones'
import { footprintOf, type Placement } from '../model/placement'
import { conduitsOf, problemOf, type Project } from '../model/project'
import { changesOf } from '../report/changes'
import { evaluate, isGrowing, silverPerDayAt } from '../scoring/evaluation'
import { traitsAt } from '../scoring/land'

type Cell = string | number | boolean

/** Without it, Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = '\ufeff'
/** A spreadsheet would run it as a formula, or turn it into a number, a date or a truth value. */
const NOT_PLAIN_TEXT = /^\s*([=+\-@＝＋－＠]|(true|false)\s*$|\.?\d[\d\s.,:/e%+-]*$)|^[\t\r\n]/i

function cellText(cell: Cell): string {
  if (typeof cell === 'number') return String(Number(cell.toFixed(6)))
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no'
  const text = NOT_PLAIN_TEXT.test(cell) ? `'${cell}` : cell
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

const line = (cells: readonly Cell[]): string => `${cells.map(cellText).join(',')}\r\n`

function placeHeadings({ origin }: FarmMap): string[] {
  return origin ? ['x', 'y', 'game x', 'game z'] : ['x', 'y']
}

function placeCells({ origin }: FarmMap, point: Point): number[] {
  const inGame = origin && gamePointOf(origin, point)
  return inGame ? [point.x, point.y, inGame.x, inGame.z] : [point.x, point.y]
}

/** Rows for the active design: its buildings, those that it takes down, conduit, and new zones. */
export function buildingsCsv(project: Project): string {
  const { map, gameData, placements } = problemOf(project)
  const design = project.designs[project.activeDesign].name
  const { build, move, takeDown } = changesOf(project)
  const toBuild = new Set(build)
  const movedFrom = new Map(move.map(({ from, to }) => [to, from]))
  const headings = [
    ...['building', 'name', ...placeHeadings(map), 'pinned', 'in game', 'watts', 'design'],
    ...['action', ...placeHeadings(map).map((heading) => `from ${heading}`)],
    ...['width', 'height', 'rotation'],
  ]
  const row = (one: Placement, action: string): string => {
    const { id, label, watts } = buildingOf(gameData, one.building)
    const { width, height } = footprintOf(gameData, one)
    const from = movedFrom.get(one)
    const isInGame = action === 'keep' || action === 'take down'
    return line([
      ...[id, label, ...placeCells(map, one), one.pinned, isInGame, watts, design],
      ...[action, ...(from ? placeCells(map, from) : placeHeadings(map).map(() => ''))],
      ...[width, height, one.rotation ?? 0],
    ])
  }
  const areaRow = (id: string, label: string, action: string, area: Area): string =>
    line([
      ...[id, label, ...placeCells(map, area), false, false, 0, design],
      ...[action, ...placeHeadings(map).map(() => ''), area.width, area.height, 0],
    ])
  const rows = [
    ...placements.map((one) =>
      row(one, toBuild.has(one) ? 'build' : movedFrom.has(one) ? 'move' : 'keep'),
    ),
    ...takeDown.map((one) => row(one, 'take down')),
    ...conduitsOf(project).map((tile) =>
      areaRow(conduit.id, conduit.label, 'build', { ...tile, width: 1, height: 1 }),
    ),
    ...newZonesOf(project).flatMap((zone) =>
      rectanglesOf(map, zone).map((area) => areaRow('zone', zone.crop.label, 'sow', area)),
    ),
  ]
  return BYTE_ORDER_MARK + line(headings) + rows.join('')
}

/** A row for each tile that grows a crop. */
export function heatmapCsv(project: Project): string {
  const evaluation = evaluate(problemOf(project))
  const { map } = evaluation
  const rows = [line([...placeHeadings(map), 'zone', 'crop', 'waterings', 'boost', 'silver a day'])]
  map.tiles.forEach((entry, index) => {
    if (!isGrowing(evaluation, index)) return
    const names = [map.legend[entry].zone ?? '', traitsAt(evaluation, index).crop?.label ?? '']
    const figures = [
      evaluation.waterings[index],
      evaluation.boosts[index],
      silverPerDayAt(evaluation, index),
    ]
    rows.push(line([...placeCells(map, pointOf(map, index)), ...names, ...figures]))
  })
  return BYTE_ORDER_MARK + rows.join('')
}
