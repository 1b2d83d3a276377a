import type { Obstacle, Terrain } from '../game/defs'

export interface Theme {
  readonly paper: string
  readonly ink: string
  readonly faintInk: string
  readonly gridLine: string
  readonly fieldEdge: string
  readonly ring: string
  readonly dry: string
  readonly target: string
  readonly alarm: string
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
    ring: 'rgba(16, 34, 58, 0.62)',
    dry: '#f0ae4f',
    target: '#b5179e',
    alarm: '#d02f2f',
    richSoil: '#c2ab86',
    poorSoil: '#dcd8cd',
    terrains: {
      soil: '#e0d5bc',
      sand: '#f0e7c9',
      stone: '#cbcac6',
      ice: '#e4eef2',
      mud: '#aaa58a',
      water: '#b3c8d6',
      floor: '#ece8e1',
      bridge: '#bd9a72',
      basin: '#b9c4c6',
    },
    obstacles: { wall: '#45494f', rock: '#8e8d8b', building: '#aaa5b0', fog: '#727274' },
  },
  dark: {
    paper: '#1c1f21',
    ink: '#e9ece9',
    faintInk: '#9ba5a0',
    gridLine: 'rgba(0, 0, 0, 0.2)',
    fieldEdge: 'rgba(5, 10, 10, 0.65)',
    ring: 'rgba(255, 255, 255, 0.75)',
    dry: '#dc9a3c',
    target: '#ff7be5',
    alarm: '#f25555',
    richSoil: '#54432e',
    poorSoil: '#3c3b38',
    terrains: {
      soil: '#3d382e',
      sand: '#57513d',
      stone: '#36383a',
      ice: '#4e5b62',
      mud: '#303226',
      water: '#263b4c',
      floor: '#494845',
      bridge: '#6b5339',
      basin: '#566366',
    },
    obstacles: { wall: '#b4b7bb', rock: '#64666a', building: '#7a7584', fog: '#26272a' },
  },
} as const satisfies Record<string, Theme>
