import type { Obstacle, Terrain } from '../game/defs'

export interface Theme {
  readonly paper: string
  readonly ink: string
  readonly faintInk: string
  readonly gridLine: string
  readonly fieldEdge: string
  /** The reach of what waters, lights or tends, and of anything else. */
  readonly rings: Record<'waters' | 'lights' | 'tends' | 'other', string>
  readonly ripple: string
  /** Each is blended into the ground that it lies over. */
  readonly roof: string
  readonly pollution: string
  readonly edgeStrip: string
  readonly dry: string
  readonly target: string
  readonly alarm: string
  /** The colony's own power lines, and the new ones. */
  readonly network: string
  readonly conduit: string
  readonly richSoil: string
  readonly poorSoil: string
  readonly terrains: Record<Terrain['look'], string>
  readonly obstacles: Record<Obstacle['look'], string>
}

export const themes = {
  light: {
    paper: '#fbfaf7',
    ink: '#1f2523',
    faintInk: '#626b66',
    gridLine: 'rgba(40, 35, 20, 0.1)',
    fieldEdge: 'rgba(30, 45, 35, 0.5)',
    rings: { waters: '#10223aa0', lights: '#a86a00', tends: '#14592f', other: '#6741a8' },
    ripple: 'rgba(255, 255, 255, 0.5)',
    roof: '#4a4560',
    pollution: '#7d8a2a',
    edgeStrip: '#a5574a',
    dry: '#f0ae4f',
    target: '#b5179e',
    alarm: '#d02f2f',
    network: '#8a6a3c',
    conduit: '#b3261e',
    richSoil: '#c2ab86',
    poorSoil: '#dcd8cd',
    terrains: {
      soil: '#e0d5bc',
      sand: '#f7ecbd',
      stone: '#cbcac6',
      ice: '#e4eef2',
      mud: '#aaa58a',
      water: '#9cc3e0',
      floor: '#ece8e1',
      bridge: '#bd9a72',
      basin: '#f0e8f4',
    },
    obstacles: {
      wall: '#45494f',
      door: '#a9703f',
      rock: '#8e8d8b',
      building: '#aaa5b0',
      fog: '#727274',
    },
  },
  dark: {
    paper: '#1c1f21',
    ink: '#e9ece9',
    faintInk: '#9ba5a0',
    gridLine: 'rgba(0, 0, 0, 0.2)',
    fieldEdge: 'rgba(5, 10, 10, 0.65)',
    rings: { waters: '#ffffffc0', lights: '#ffe066', tends: '#8af0b0', other: '#c9a8ff' },
    ripple: 'rgba(170, 210, 255, 0.25)',
    roof: '#0c0a24',
    pollution: '#8c9a2e',
    edgeStrip: '#c96a5c',
    dry: '#dc9a3c',
    target: '#ff7be5',
    alarm: '#f25555',
    network: '#b39a62',
    conduit: '#ffe94d',
    richSoil: '#3b2a1a',
    poorSoil: '#5e5a51',
    terrains: {
      soil: '#4d4433',
      sand: '#85794f',
      stone: '#3f4348',
      ice: '#8199a6',
      mud: '#303a22',
      water: '#244662',
      floor: '#6f625c',
      bridge: '#8a5f35',
      basin: '#b3abc4',
    },
    obstacles: {
      wall: '#bfc2c6',
      door: '#b57f52',
      rock: '#6c7177',
      building: '#878096',
      fog: '#222326',
    },
  },
} as const satisfies Record<string, Theme>
