import type { MemoryBudget } from './memory-budget'
import type { SaveDefs } from './save-defs'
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
const FACTION = 'game/world/factionManager/allFactions/li'

const emptyMap = (faction?: string): SavedMap => ({
  faction,
  grids: {},
  things: [],
  colonists: [],
  zones: [],
})
const isFalse = (text: string): boolean => text.toLowerCase() === 'false'
const isTrue = (text: string): boolean => text.toLowerCase() === 'true'

/** Gathers each map of a save, and hands it over as soon as it is whole. */
export function mapVisitors(
  budget: MemoryBudget,
  defs: SaveDefs,
  onMap: (map: SavedMap) => void,
): Visitors {
  let map = emptyMap()
  let faction: string | undefined
  const keep = (thing: SavedThing): void => {
    if (defs.isBuilding(thing)) {
      budget.spend(2)
      map.things.push({ ...thing, id: thing.id && budget.copy(thing.id) })
    } else if (thing.position && isColonist(thing, faction)) {
      budget.spend(1)
      map.colonists.push(thing.position)
    }
  }
  const grid = (name: GridName, deflated: boolean): Visitor => ({
    text(text) {
      if (text) map.grids[name] = { base64: budget.copy(text), deflated }
    },
  })
  const grids = (Object.keys(gridPaths) as GridName[]).flatMap((name): [string, Visitor][] => [
    [`${MAP}/${gridPaths[name]}`, grid(name, false)],
    [`${MAP}/${gridPaths[name]}Deflate`, grid(name, true)],
  ])
  return {
    [MAP]: { open: () => (map = emptyMap(faction)), close: () => onMap(map) },
    [`${MAP}/mapInfo/size`]: { text: (text) => (map.size = parseGamePoint(text)) },
    [`${MAP}/mapInfo/parent`]: { text: (text) => (map.parent = budget.name(text)) },
    [`${MAP}/mapInfo/isPocketMap`]: { text: (text) => (map.isPocketMap = isTrue(text)) },
    ...Object.fromEntries(grids),
    ...factionVisitors((id) => (faction ??= budget.name(id))),
    ...thingVisitors(budget, keep),
    ...zoneVisitors(budget, (zone) => map.zones.push(zone)),
  }
}

/** Finds the player's faction. A mod's scenario may name one of its own. */
function factionVisitors(onPlayer: (id: string) => void): Visitors {
  let scenarioDef: string | undefined
  let faction = { def: '', id: '0' }
  return {
    'game/scenario/playerFaction/factionDef': { text: (text) => (scenarioDef = text) },
    [FACTION]: {
      open: () => (faction = { def: '', id: '0' }),
      close() {
        const { def, id } = faction
        if (def === scenarioDef || /^Player(Colony|Tribe)$/.test(def)) onPlayer(`Faction_${id}`)
      },
    },
    [`${FACTION}/def`]: { text: (text) => (faction.def = text) },
    [`${FACTION}/loadID`]: { text: (text) => (faction.id = text) },
  }
}

/** A mod's robots have stories too, but a class of their own. */
function isColonist(thing: SavedThing, faction: string | undefined): boolean {
  const isPerson = thing.def === 'Human' || (thing.hasStory === true && thing.className === 'Pawn')
  return isPerson && (faction ? thing.faction === faction : thing.pawnKind === 'Colonist')
}

/** The game writes "null" for a def or a reference that is not set. */
function nameIn(text: string, budget: MemoryBudget): string | undefined {
  return text === '' || text === 'null' ? undefined : budget.name(text)
}

function thingVisitors(budget: MemoryBudget, keep: (thing: SavedThing) => void): Visitors {
  const blank = (className = ''): SavedThing => ({
    className: budget.name(className),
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
      close: () => keep(thing),
    },
    [`${THING}/def`]: { text: (text) => (thing.def = budget.name(text)) },
    [`${THING}/pos`]: { text: (text) => (thing.position = parseGamePoint(text)) },
    [`${THING}/rot`]: { text: (text) => (thing.rotation = Number(text) & 3) },
    [`${THING}/plantDefToGrow`]: { text: (text) => (thing.plant = nameIn(text, budget)) },
    [`${THING}/id`]: { text: (text) => (thing.id = text) },
    [`${THING}/allowSow`]: { text: (text) => (thing.sowingOff = isFalse(text)) },
    [`${THING}/switchOn`]: { text: (text) => (thing.switchedOff = isFalse(text)) },
    [`${THING}/buildingToReinstall`]: {
      text: (text) => (thing.moves = nameIn(text, budget)?.replace(/^Thing_/, '')),
    },
    [`${THING}/powerForRange`]: { text: (text) => (thing.powerForRange = Number(text)) },
    [`${THING}/rangeType`]: { text: (text) => (thing.rangeType = Number(text)) },
    [`${THING}/RangeTypeRot`]: { text: (text) => (thing.rangeRotation = Number(text) & 3) },
    [`${THING}/story`]: { open: ({ IsNull = '' }) => (thing.hasStory = !isTrue(IsNull)) },
    [`${THING}/stackCount`]: loose,
    [`${THING}/growth`]: loose,
    [`${THING}/kindDef`]: { ...loose, text: (text) => (thing.pawnKind = budget.name(text)) },
    [`${THING}/faction`]: { ...solid, text: (text) => (thing.faction = nameIn(text, budget)) },
    [`${THING}/health`]: solid,
  }
}

function zoneVisitors(budget: MemoryBudget, keep: (zone: SavedZone) => void): Visitors {
  const blank = (className = ''): SavedZone => ({
    className: budget.name(className),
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
        budget.spend(2)
        keep(zone)
      },
    },
    [`${ZONE}/label`]: { text: (text) => (zone.label = budget.name(text) || zone.label) },
    [`${ZONE}/plantDefToGrow`]: { text: (text) => (zone.plant = nameIn(text, budget)) },
    [`${ZONE}/allowSow`]: { text: (text) => (zone.sowingOff = isFalse(text)) },
    [`${ZONE}/cells/li`]: {
      text(text) {
        const cell = parseGamePoint(text)
        budget.spend(1)
        if (cell) zone.cells.push(cell)
      },
    },
  }
}
