import { areaAround, type Area, type Point } from '../base/geometry'
import { InputError } from '../base/input-error'
import { buildingOf } from '../game/game-data'
import { yetToBuild } from '../report/bill'
import { problemOf, type Colony, type Project } from '../model/project'
import { safeFileName, stemOf } from './file-name'

/** The mod expects a version. This is the newest whose blueprints the format was checked against. */
const noColony: Colony = {
  gameVersion: '1.5.4241 rev599',
  modIds: [],
  modSteamIds: [],
  modNames: [],
}

interface Order extends Point {
  readonly defName: string
}

/** A name that the Blueprints mod accepts. The file must be called this, with `.xml`. */
export function blueprintName(fileName: string): string {
  const stem = /\.xml$/i.test(fileName) ? stemOf(fileName) : fileName
  const name = stem.normalize().replace(/[^\p{L}\p{M}\p{Nd}_]+/gu, '_')
  return /[^_]/.test(name) ? safeFileName(name) : 'Sprinklers'
}

function ordersOf(project: Project): Order[] {
  return yetToBuild(problemOf(project).placements).flatMap(({ building, x, y }) => {
    const { defName } = buildingOf(project.gameData, building)
    return defName ? [{ defName, x, y }] : []
  })
}

/** The mod rounds towards the south-west corner, which on a map is the bottom left. */
function cursorIn({ x, y, width, height }: Area): Point {
  return { x: x + ((width - 1) >> 1), y: y + height - 1 - ((height - 1) >> 1) }
}

/** The tile to click when placing the blueprint; none if nothing is left to build. */
export function blueprintAnchor(project: Project): Point | undefined {
  const area = areaAround(ordersOf(project))
  return area && cursorIn(area)
}

/** The active design's unbuilt buildings, as a file of the Blueprints mod. */
export function writeBlueprint(project: Project, name: string): string {
  const orders = ordersOf(project)
  const area = areaAround(orders)
  if (!area) {
    throw new InputError(
      'There is nothing for a blueprint: the design has no building of the game that is still to build.',
    )
  }
  const cursor = cursorIn(area)
  const things = orders.flatMap(({ defName, x, y }) =>
    parent('li', [
      leaf('ThingDef', defName),
      leaf('Position', `(${x - cursor.x}, 0, ${cursor.y - y})`),
    ]),
  )
  const colony = project.colony ?? noColony
  const mods = (['modIds', 'modSteamIds', 'modNames'] as const).flatMap((list) =>
    parent(
      list,
      colony[list].map((mod) => leaf('li', mod)),
    ),
  )
  const lines = parent('Blueprint', [
    ...parent('meta', [leaf('gameVersion', colony.gameVersion), ...mods]),
    ...parent('Blueprint', [
      ...parent('BuildableThings', things),
      leaf('Name', blueprintName(name)),
      leaf('Size', `(${area.width}, ${area.height})`),
    ]),
  ])
  return `\ufeff<?xml version="1.0" encoding="utf-8"?>\n${lines.join('\n')}\n`
}

function parent(tag: string, lines: readonly string[]): string[] {
  if (lines.length === 0) return [`<${tag} />`]
  return [`<${tag}>`, ...lines.map((line) => `\t${line}`), `</${tag}>`]
}

function leaf(tag: string, text: string): string {
  // XML has no way at all to write these.
  const writable = text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '')
  const escaped = writable.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
  return `<${tag}>${escaped}</${tag}>`
}
