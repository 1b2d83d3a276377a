import { plural } from '../base/format'
import { areaAround, pointsIn, type Area, type Point } from '../base/geometry'
import { InputError } from '../base/input-error'
import conduit from '../game/data/conduit.json'
import { buildingOf, type GameData } from '../game/game-data'
import { placeName } from '../model/farm-map'
import { newZonesOf } from '../model/new-zones'
import { footprintOf, positionOf, type Placement } from '../model/placement'
import { conduitsOf, type Colony, type Project } from '../model/project'
import { changesOf, sitesOf } from '../report/changes'
import { safeFileName, stemOf } from './file-name'

/** The mod expects a version. This is the newest whose blueprints the format was checked against. */
const noColony: Colony = {
  gameVersion: '1.5.4241 rev599',
  modIds: [],
  modSteamIds: [],
  modNames: [],
}

interface Order {
  readonly defName: string
  readonly footprint: Area
  readonly position: Point
  readonly rotation: number
}

/** A name that the Blueprints mod accepts. The file must be called this, with `.xml`. */
export function blueprintName(fileName: string): string {
  const stem = /\.xml$/i.test(fileName) ? stemOf(fileName) : fileName
  const name = stem.normalize().replace(/[^\p{L}\p{M}\p{Nd}_]+/gu, '_')
  return /[^_]/.test(name) ? safeFileName(name) : 'Sprinklers'
}

function ordersOf(project: Project): Order[] {
  const conduits = conduitsOf(project).map((position) => {
    const footprint = { ...position, width: 1, height: 1 }
    return { defName: conduit.defName, footprint, position, rotation: 0 }
  })
  return [...buildingOrdersOf(project.gameData, sitesOf(changesOf(project))), ...conduits]
}

function buildingOrdersOf(gameData: GameData, sites: readonly Placement[]): Order[] {
  return sites.flatMap((one) => {
    const { defName } = buildingOf(gameData, one.building)
    const rotation = one.rotation ?? 0
    const [footprint, position] = [footprintOf(gameData, one), positionOf(gameData, one)]
    return defName ? [{ defName, footprint, position, rotation }] : []
  })
}

function areaOf(orders: readonly Order[]): Area | undefined {
  return areaAround(orders.flatMap(({ footprint }) => pointsIn(footprint)))
}

/** The mod rounds towards the south-west corner, which on a map is the bottom left. */
function cursorIn({ x, y, width, height }: Area): Point {
  return { x: x + ((width - 1) >> 1), y: y + height - 1 - ((height - 1) >> 1) }
}

/** The tile to click when placing the blueprint; none if nothing is left to build. */
export function blueprintAnchor(project: Project): Point | undefined {
  const area = areaOf(ordersOf(project))
  return area && cursorIn(area)
}

/** How to place the blueprint, and what it cannot do. */
export function blueprintAdvice(project: Project): string[] {
  const anchor = blueprintAnchor(project)
  const placing = anchor
    ? [`Place it by clicking the tile at ${placeName(project.map, anchor)}.`]
    : []
  return [...placing, ...blueprintLimits(project)]
}

/** What is left to do by hand. */
export function blueprintLimits(project: Project): string[] {
  const changes = changesOf(project)
  const { move, takeDown } = changes
  const left = [...takeDown, ...move.map(({ from }) => from)]
  const sites = sitesOf(changes)
  const unnamed = sites.length - buildingOrdersOf(project.gameData, sites).length
  const zones = newZonesOf(project).length
  const places = left.map((one) => placeName(project.map, one)).join('; ')
  return [
    left.length > 0 &&
      `It only builds: take down the ${left.length > 1 ? 'buildings' : 'building'} at ${places}.`,
    move.length > 0 &&
      `${plural(move.length, 'order')} can be cancelled if you move what stands, as the checklist says.`,
    unnamed > 0 && `It leaves out ${plural(unnamed, 'building')} of your own with no defName.`,
    zones > 0 &&
      `A blueprint cannot hold zones: draw ${plural(zones, 'new growing zone')} by hand, as the checklist says.`,
  ].filter((sentence) => typeof sentence === 'string')
}

/** The active design's unbuilt buildings and conduit, as a file of the Blueprints mod. */
export function writeBlueprint(project: Project, name: string): string {
  const orders = ordersOf(project)
  const area = areaOf(orders)
  if (!area) {
    const zones =
      newZonesOf(project).length > 0 ? ' It cannot hold zones, but the checklist has them.' : ''
    throw new InputError(
      `There is nothing for a blueprint: the design has no building of the game that is still to build.${zones}`,
    )
  }
  const cursor = cursorIn(area)
  const things = orders.flatMap((order) => {
    const { x, y } = order.position
    return parent('li', [
      leaf('ThingDef', order.defName),
      leaf('Position', `(${x - cursor.x}, 0, ${cursor.y - y})`),
      ...(order.rotation ? [leaf('Rotation', String(order.rotation))] : []),
    ])
  })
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
