// The buildings that do something for a farm, and so can be planned.
import { floodOf, type Building, type Effect, type Family, type Reach } from '../../game/buildings'
import type { Def } from '../../game/defs'
import { figuresOf } from '../../game/game-data'
import { marketValueOf } from './crop-figures'
import { childOf, listIn, numberIn, textIn, type Field } from './fields'
import { sizeOf } from './ground-figures'

/** What a building of any stuff is priced in, by the first of these kinds that it takes. */
const STUFFS = { Metallic: 'Steel', Woody: 'WoodLog', Stony: 'BlocksSandstone' }

/** What Vanilla Furniture Expanded's code does with every sprinkler of its kind. */
const SPRAY_IN_CODE = { growthPerDay: 0.04, planters: ['VFE_PlanterBox', 'VFE_PlanterBox_Tilable'] }

const familyByEffect: Record<Effect['kind'], Family['id']> = {
  waters: 'sprinkler',
  sprays: 'sprinkler',
  tends: 'cultivator',
  'holds-crops': 'planter',
  lights: 'lamp',
  reaches: 'pump',
  'carries-power': 'custom',
}

/**
 * Nothing for a building that does nothing for crops.
 * @param builtIn Has what the mod sets in its code and not in XML.
 */
export function buildingFigures(
  thing: Field,
  builtIn: Building | undefined,
  hasPrice: (material: string) => boolean,
): Omit<Building, keyof Def> | undefined {
  const read = effectsOf(thing, builtIn)
  const main = read.find(({ kind }) => kind === builtIn?.effects[0].kind) ?? builtIn?.effects[0]
  const effects = [...new Set([...(main ? [main] : []), ...read])]
  if (effects.length === 0) return undefined
  const parts = partsOf(thing)
  const priced = parts.filter(([material]) => hasPrice(material))
  const marketValue = marketValueOf(thing)
  const { hasOtherParts: _, ...inCode } = builtIn ? figuresOf(builtIn) : { hasOtherParts: false }
  return {
    family: familyByEffect[effects[0].kind],
    ...inCode,
    defName: textIn(thing, 'defName'),
    size: sizeOf(thing),
    watts: Math.max(compNumber(thing, 'basePowerConsumption') ?? 0, 0),
    cost: Object.fromEntries(priced),
    ...(priced.length < parts.length && { hasOtherParts: true }),
    ...(marketValue !== undefined && { marketValue }),
    ...(!builtIn && !canBePlanned(thing) && { importOnly: true }),
    effects,
  }
}

/** Not what the colony cannot build, nor a flower pot. */
function canBePlanned(thing: Field): boolean {
  const sowTag = textIn(childOf(thing, 'building'), 'sowTag') ?? ''
  return textIn(thing, 'designationCategory') !== undefined && !sowTag.startsWith('Decorative')
}

function partsOf(thing: Field): [string, number][] {
  const parts = new Map(
    childOf(thing, 'costList')?.children.map(({ name, text }) => [name, Number(text)]),
  )
  const stuffCount = numberIn(thing, 'costStuffCount') ?? 0
  const kinds = listIn(thing, 'stuffCategories')
  const stuff = Object.entries(STUFFS).find(([kind]) => kinds.includes(kind))?.[1] ?? kinds.at(0)
  if (stuff !== undefined) parts.set(stuff, (parts.get(stuff) ?? 0) + stuffCount)
  return [...parts].filter(([, count]) => count > 0)
}

/** The first is the building's main job. */
function effectsOf(thing: Field, builtIn: Building | undefined): Effect[] {
  const effects = [wateringOf, sprayOf, tendingOf, plantingOf, lightOf].map((read) =>
    read(thing, builtIn),
  )
  // Only the game's own pump is known to do what its comp says.
  const pump = builtIn && entryOf(thing, 'comps', /CompProperties_TerrainPumpDry$/)
  const radius = numberIn(pump, 'radius')
  if (radius) effects.push({ kind: 'reaches', reach: throughWalls('disc', radius) })
  return effects.filter((effect) => effect !== undefined)
}

function wateringOf(thing: Field): Effect | undefined {
  if (!/^ProjectRimFactory\..*Building_Sprinkler$/.test(textIn(thing, 'thingClass') ?? '')) {
    return undefined
  }
  const extension = entryOf(thing, 'modExtensions', /\.CultivatorDefModExtension$/)
  return {
    kind: 'waters',
    reach: throughWalls('disc', numberIn(thing, 'specialDisplayRadius') ?? 0),
    ticksPerVisit: numberIn(extension, 'TickFrequencyDivisor') ?? (extension ? 200 : 50),
    growthTicks: numberIn(extension, 'GrowRate') ?? 2500,
  }
}

function sprayOf(thing: Field): Effect | undefined {
  const radius = numberIn(
    entryOf(thing, 'comps', /^VFEF\.CompProperties_Sprinkler$/),
    'effectRadius',
  )
  if (!radius) return undefined
  return { kind: 'sprays', reach: throughWalls('disc', radius), ...SPRAY_IN_CODE }
}

function tendingOf(thing: Field): Effect | undefined {
  const thingClass = textIn(thing, 'thingClass') ?? ''
  const isDrone = /^ProjectRimFactory\..*Building_DroneCultivator$/.test(thingClass)
  if (!isDrone && !/^ProjectRimFactory\..*Building_Cultivator$/.test(thingClass)) return undefined
  const radius = isDrone
    ? numberIn(entryOf(thing, 'modExtensions', /_DroneStation$/), 'SquareJobRadius')
    : numberIn(entryOf(thing, 'modExtensions', /\.CultivatorDefModExtension$/), 'squareAreaRadius')
  if (!radius) return undefined
  return { kind: 'tends', reach: throughWalls('square', radius), by: isDrone ? 'drone' : 'nano' }
}

function plantingOf(thing: Field): Effect | undefined {
  const fertility = numberIn(thing, 'fertility') ?? 0
  const sowTag = textIn(childOf(thing, 'building'), 'sowTag')
  return fertility > 0 && sowTag ? { kind: 'holds-crops', fertility, sowTag } : undefined
}

function lightOf(thing: Field, builtIn: Building | undefined): Effect | undefined {
  const floodLimit = compNumber(thing, 'overlightRadius') ?? 0
  // Light costs 1 on the building's own tile, which is of use only to a planter, and 2 on the next.
  if (floodLimit <= (plantingOf(thing) ? 1 : 2)) return undefined
  const known = builtIn?.effects.find((effect) => effect.kind === 'lights')?.reach
  const timer = entryOf(thing, 'comps', /CompProperties_Schedule$/)
  const isTimed = (numberIn(timer, 'endTime') ?? 1) - (numberIn(timer, 'startTime') ?? 0) < 1
  return {
    kind: 'lights',
    reach: known?.floodLimit === floodLimit ? known : floodOf(floodLimit),
    schedule: isTimed ? 'daylight' : 'constant',
  }
}

function throughWalls(shape: Reach['shape'], radius: number): Reach {
  return { shape, radius, blockedByWalls: false }
}

/** The game takes the first entry of a class. */
function entryOf(thing: Field, list: string, className: RegExp): Field | undefined {
  return childOf(thing, list)?.children.find((one) => className.test(one.attributes?.Class ?? ''))
}

/** By the field alone, since mods give power and glow their own classes. */
function compNumber(thing: Field, name: string): number | undefined {
  const comp = childOf(thing, 'comps')?.children.find((one) => numberIn(one, name))
  return numberIn(comp, name)
}
