export const shapes = ['disc', 'square'] as const
export type Shape = (typeof shapes)[number]

export interface Reach {
  readonly shape: Shape
  readonly radius: number
  /** It spreads like light, round walls and not through them. */
  readonly blockedByWalls: boolean
}

/** Buildings of one family do one job, and are planned together while the others stand. */
export const families = [
  { id: 'sprinkler', label: 'Sprinklers', verb: 'Water', served: 'watered', unserved: 'dry' },
  { id: 'lamp', label: 'Sun lamps', verb: 'Light', served: 'lit', unserved: 'without a lamp' },
  { id: 'cultivator', label: 'Cultivators', verb: 'Tend', served: 'tended', unserved: 'untended' },
  { id: 'pump', label: 'Moisture pumps', verb: 'Drain', served: 'drained', unserved: 'undrained' },
  { id: 'custom', label: 'Your own', verb: 'Reach', served: 'reached', unserved: 'missed' },
] as const

export type Family = (typeof families)[number]

export interface Materials {
  readonly steel: number
  readonly plasteel: number
  readonly components: number
}

/** Every building takes one tile. */
export interface Building {
  readonly id: string
  readonly label: string
  readonly family: Family['id']
  /** What the game calls it. Without one it cannot go into a blueprint. */
  readonly defName?: string
  readonly reach: Reach
  readonly watts: number
  /** Absent where it is not known. */
  readonly cost?: Materials
  readonly watering?: { readonly ticksPerVisit: number; readonly growthTicks: number }
  readonly light?: 'daylight' | 'constant'
}

const disc = (radius: number): Reach => ({ shape: 'disc', radius, blockedByWalls: false })

function cultivator(
  id: string,
  label: string,
  defName: string,
  radius: number,
  watts: number,
): Building {
  const reach: Reach = { shape: 'square', radius, blockedByWalls: false }
  return { id, label, family: 'cultivator', defName, reach, watts }
}

const lit = (building: Building): Building => ({ ...building, light: 'constant' })

export const defaultBuilding = 'sprinkler-2'

export const gameBuildings: readonly Building[] = [
  {
    id: 'sprinkler-1',
    label: 'Sprinkler Mk I',
    family: 'sprinkler',
    defName: 'PRF_Sprinkler_I',
    reach: disc(12),
    watts: 250,
    cost: { steel: 50, plasteel: 10, components: 4 },
    watering: { ticksPerVisit: 50, growthTicks: 2000 },
  },
  {
    id: 'sprinkler-2',
    label: 'Sprinkler Mk II',
    family: 'sprinkler',
    defName: 'PRF_Sprinkler_II',
    reach: disc(12),
    watts: 350,
    cost: { steel: 50, plasteel: 10, components: 8 },
    watering: { ticksPerVisit: 25, growthTicks: 2500 },
  },
  {
    id: 'sun-lamp',
    label: 'Sun lamp',
    family: 'lamp',
    defName: 'SunLamp',
    reach: { ...disc(5.8), blockedByWalls: true },
    watts: 2900,
    cost: { steel: 40, plasteel: 0, components: 0 },
    light: 'daylight',
  },
  cultivator('drone-cultivator-1', 'Drone cultivator', 'PRF_DroneCultivator_I', 5, 400),
  cultivator('drone-cultivator-2', 'Drone cultivator Mk II', 'PRF_DroneCultivator_II', 5, 600),
  lit(
    cultivator(
      'drone-cultivator-2-sun',
      'Drone cultivator Mk II, lit',
      'PRF_DroneCultivator_II_sun',
      5,
      1000,
    ),
  ),
  cultivator('nano-cultivator-1', 'Nano cultivator', 'PRF_OldTypeCultivator_I', 5, 600),
  lit(
    cultivator('nano-cultivator-sun', 'Nano cultivator, lit', 'PRF_OldTypeCultivator_Sun', 5, 1000),
  ),
  cultivator('nano-cultivator-2', 'Nano cultivator Mk II', 'PRF_OldTypeCultivator_Xl', 11, 2400),
  {
    id: 'moisture-pump',
    label: 'Moisture pump',
    family: 'pump',
    defName: 'MoisturePump',
    reach: disc(6.9),
    watts: 150,
    cost: { steel: 75, plasteel: 0, components: 4 },
  },
]
