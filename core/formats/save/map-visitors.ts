import type { Allowance } from './allowance'
import { SaveDefs } from './save-defs'
import {
  gridPaths,
  parseGamePoint,
  type GridName,
  type SavedMap,
  type SavedThing,
  type SavedZone,
} from './saved-map'
import type { Visitor, Visitors } from './xml-walker'

const MAP = 'game/maps/li'
const THING = `${MAP}/things/thing`
const ZONE = `${MAP}/zoneManager/allZones/li`

const emptyMap = (): SavedMap => ({ grids: {}, things: [], zones: [] })

/** Gathers each map of a save, and hands it over as soon as it is whole. */
export function mapVisitors(
  allowance: Allowance,
  defs: SaveDefs,
  onMap: (map: SavedMap) => void,
): Visitors {
  let map = emptyMap()
  const grid = (name: GridName, deflated: boolean): Visitor => ({
    text(text) {
      if (text) map.grids[name] = { base64: allowance.copy(text), deflated }
    },
  })
  const grids = (Object.keys(gridPaths) as GridName[]).flatMap((name): [string, Visitor][] => [
    [`${MAP}/${gridPaths[name]}`, grid(name, false)],
    [`${MAP}/${gridPaths[name]}Deflate`, grid(name, true)],
  ])
  return {
    [MAP]: { open: () => (map = emptyMap()), close: () => onMap(map) },
    [`${MAP}/mapInfo/size`]: { text: (text) => (map.size = parseGamePoint(text)) },
    [`${MAP}/mapInfo/parent`]: { text: (text) => (map.parent = allowance.name(text)) },
    ...Object.fromEntries(grids),
    ...thingVisitors(allowance, defs, (thing) => map.things.push(thing)),
    ...zoneVisitors(allowance, (zone) => map.zones.push(zone)),
  }
}

/** The game writes "null" for a def that is not set. */
function plantIn(text: string, allowance: Allowance): string | undefined {
  return text === '' || text === 'null' ? undefined : allowance.name(text)
}

function thingVisitors(
  allowance: Allowance,
  defs: SaveDefs,
  keep: (thing: SavedThing) => void,
): Visitors {
  const blank = (className = ''): SavedThing => ({
    className: allowance.name(className),
    def: '',
    rotation: 0,
    isLoose: false,
    isSolid: false,
  })
  let thing = blank()
  const loose: Visitor = { open: () => (thing.isLoose = true) }
  const solid: Visitor = { open: () => (thing.isSolid = true) }
  return {
    [THING]: {
      open: (attributes) => (thing = blank(attributes.Class)),
      close() {
        if (!defs.isBuilding(thing)) return
        allowance.spend(1)
        keep(thing)
      },
    },
    [`${THING}/def`]: { text: (text) => (thing.def = allowance.name(text)) },
    [`${THING}/pos`]: { text: (text) => (thing.position = parseGamePoint(text)) },
    [`${THING}/rot`]: { text: (text) => (thing.rotation = Number(text) & 3) },
    [`${THING}/plantDefToGrow`]: { text: (text) => (thing.plant = plantIn(text, allowance)) },
    [`${THING}/stackCount`]: loose,
    [`${THING}/growth`]: loose,
    [`${THING}/kindDef`]: loose,
    [`${THING}/faction`]: solid,
    [`${THING}/health`]: solid,
  }
}

function zoneVisitors(allowance: Allowance, keep: (zone: SavedZone) => void): Visitors {
  const blank = (className = ''): SavedZone => ({
    className: allowance.name(className),
    label: 'Growing zone',
    cells: [],
  })
  let zone = blank()
  return {
    [ZONE]: {
      open: (attributes) => (zone = blank(attributes.Class)),
      close() {
        // Mods add growing zones of their own, for sand or water.
        if (!zone.className.includes('Zone_Growing') && zone.plant === undefined) return
        allowance.spend(2)
        keep(zone)
      },
    },
    [`${ZONE}/label`]: { text: (text) => (zone.label = allowance.name(text) || zone.label) },
    [`${ZONE}/plantDefToGrow`]: { text: (text) => (zone.plant = plantIn(text, allowance)) },
    [`${ZONE}/cells/li`]: {
      text(text) {
        const cell = parseGamePoint(text)
        allowance.spend(1)
        if (cell) zone.cells.push(cell)
      },
    },
  }
}
