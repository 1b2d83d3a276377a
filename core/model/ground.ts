import type { Kind } from './kind'

export const terrainLooks = [
  'soil',
  'sand',
  'stone',
  'ice',
  'mud',
  'water',
  'floor',
  'bridge',
  'basin',
] as const

export interface Terrain extends Kind {
  readonly look: (typeof terrainLooks)[number]
  readonly fertility: number
  readonly buildable: boolean
}

export const obstacleLooks = ['wall', 'rock', 'building', 'fog'] as const

/** Anything on a tile that Furrow does not plan: a wall, rock, a workbench, fog. */
export interface Obstacle extends Kind {
  readonly look: (typeof obstacleLooks)[number]
  readonly blocksBuilding: boolean
  readonly blocksLight: boolean
}

export const basicTerrains: readonly Terrain[] = [
  { id: 'Soil', label: 'Soil', look: 'soil', fertility: 1, buildable: true },
  { id: 'SoilRich', label: 'Rich soil', look: 'soil', fertility: 1.4, buildable: true },
  { id: 'Gravel', label: 'Gravel', look: 'soil', fertility: 0.7, buildable: true },
  { id: 'Sand', label: 'Sand', look: 'sand', fertility: 0.1, buildable: true },
  { id: 'HydroponicsBasin', label: 'Hydroponics', look: 'basin', fertility: 2.8, buildable: false },
  { id: 'WaterDeep', label: 'Water', look: 'water', fertility: 0, buildable: false },
]

export const basicObstacles: readonly Obstacle[] = [
  { id: 'Wall', label: 'Wall', look: 'wall', blocksBuilding: true, blocksLight: true },
  { id: 'Rock', label: 'Rock', look: 'rock', blocksBuilding: true, blocksLight: true },
  { id: 'Fog', label: 'Undiscovered', look: 'fog', blocksBuilding: true, blocksLight: true },
]
