import type { Size } from '../base/geometry'
import type { Def } from './defs'

export const shapes = ['disc', 'square'] as const
export type Shape = (typeof shapes)[number]

export interface Reach {
  readonly shape: Shape
  readonly radius: number
  /** It spreads like light, round walls and not through them. */
  readonly blockedByWalls: boolean
  /** For a lamp: light costs 1 at the lamp and 1 a step, and lights the tiles below this. */
  readonly floodLimit?: number
  /** Where its middle lies, if not on the building. Only for one that is `importOnly`. */
  readonly centre?: { readonly dx: number; readonly dy: number }
}

export const lightSchedules = ['daylight', 'constant'] as const

/** One thing that a building does. */
export type Effect =
  | {
      readonly kind: 'waters'
      readonly reach: Reach
      readonly ticksPerVisit: number
      readonly growthTicks: number
    }
  /** A flat share of a plant's growth, once a day. Two never add up. */
  | {
      readonly kind: 'sprays'
      readonly reach: Reach
      readonly growthPerDay: number
      /** The defNames of the only buildings whose tiles it does not skip. */
      readonly planters: readonly string[]
    }
  | {
      readonly kind: 'lights'
      readonly reach: Reach
      readonly schedule: (typeof lightSchedules)[number]
    }
  | { readonly kind: 'tends'; readonly reach: Reach; readonly by: 'drone' | 'nano' }
  /** It changes no harvest, so only the crops in its reach are counted. */
  | { readonly kind: 'reaches'; readonly reach: Reach }
  | { readonly kind: 'holds-crops'; readonly fertility: number; readonly sowTag: string }
  | { readonly kind: 'carries-power' }

export type Spray = Extract<Effect, { kind: 'sprays' }>

/** Buildings of one family do one job, and are planned together while the others stand. */
export const families = [
  { id: 'sprinkler', label: 'Sprinklers', verb: 'Water', served: 'watered', unserved: 'dry' },
  { id: 'lamp', label: 'Sun lamps', verb: 'Light', served: 'lit', unserved: 'without a lamp' },
  { id: 'cultivator', label: 'Cultivators', verb: 'Tend', served: 'tended', unserved: 'untended' },
  { id: 'pump', label: 'Moisture pumps', verb: 'Drain', served: 'drained', unserved: 'undrained' },
  { id: 'planter', label: 'Basins', verb: 'Plant', served: 'planted', unserved: 'unplanted' },
  { id: 'custom', label: 'Your own', verb: 'Reach', served: 'reached', unserved: 'missed' },
] as const

export type Family = (typeof families)[number]

/** How many of each material, by its id. */
export type Cost = Readonly<Record<string, number>>

export interface Building extends Def {
  readonly family: Family['id']
  /** What the game calls it. Without one it cannot go into a blueprint. */
  readonly defName?: string
  /** Facing north. */
  readonly size: Size
  /** It counts where a save has it, but is never planned, as a lamp that sits inside a wall. */
  readonly importOnly?: boolean
  readonly watts: number
  /** In the game its radius can be raised, a tile a step, for more power. */
  readonly adjustableReach?: { readonly most: number; readonly wattsPerStep: number }
  /** Absent where it is not known. */
  readonly cost?: Cost
  /** It also takes parts of its mod's own, which the cost leaves out. */
  readonly hasOtherParts?: boolean
  /** In silver, where the game gives one. */
  readonly marketValue?: number
  /** The first is the job of its family. */
  readonly effects: readonly Effect[]
}

export const defaultBuilding = 'sprinkler-2'

const NO_REACH: Reach = { shape: 'disc', radius: 0, blockedByWalls: false }

export function effectOf<Kind extends Effect['kind']>(
  { effects }: Building,
  kind: Kind,
): Extract<Effect, { kind: Kind }> | undefined {
  return effects.find((effect): effect is Extract<Effect, { kind: Kind }> => effect.kind === kind)
}

/** Whether it takes other tiles once it is turned. */
export function canTurn({ size }: Building): boolean {
  return size.width !== size.height
}

/** Whether it changes what grows, and so can be part of a whole farm. */
export function affectsHarvest({ effects }: Building): boolean {
  return effects.some(({ kind }) => kind !== 'reaches' && kind !== 'carries-power')
}

/** The reach of a lamp whose light is known only by its limit. */
export function floodOf(floodLimit: number): Reach {
  return { shape: 'disc', radius: Math.max(floodLimit - 1, 1), blockedByWalls: true, floodLimit }
}

/** The tiles on which a building does the job of its family. */
export function mainReachOf({ effects: [main] }: Building): Reach {
  return 'reach' in main ? main.reach : NO_REACH
}

/** For a building of the player's own, whose effects all share one reach. */
export function withReach(building: Building, reach: Reach): Building {
  const effects = building.effects.map((one) => ('reach' in one ? { ...one, reach } : one))
  return { ...building, effects }
}

/** An id for a building of the player's own. */
export function freeBuildingId(taken: readonly string[]): string {
  let number = 1
  while (taken.includes(`custom-${number}`)) number++
  return `custom-${number}`
}
