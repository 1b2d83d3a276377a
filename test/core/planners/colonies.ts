import { starterGameData } from '#core/game/built-in'
import { newProject, problemOf } from '#core/model/project'
import { openGround } from '#core/model/tile'

const signs = {
  _: {},
  '.': { crop: 'Plant_Rice', zone: 'Field' },
  R: { terrain: 'SoilRich' },
  g: { terrain: 'Gravel' },
  s: { terrain: 'Sand' },
  '~': { terrain: 'WaterDeep' },
  '#': { obstacle: 'Rock' },
  '?': { obstacle: 'Fog' },
  W: { obstacle: 'Wall' },
  '^': { light: 'roofed' },
  '!': { protected: true },
  e: { saved: { noBuildEdge: true } },
  z: { saved: { noBuildEdge: true, noZoneEdge: true } },
  p: { saved: { polluted: true } },
  N: { saved: { power: 'transmitter' } },
  X: { saved: { power: 'switch' } },
}

/** A project as if from a save, drawn with the signs above. */
export function colonyOf(rows, placements = []) {
  const map = {
    width: rows[0].length,
    height: rows.length,
    origin: { x: 0, z: rows.length - 1 },
    legend: Object.values(signs).map((tile) => ({ ...openGround, saved: {}, ...tile })),
    tiles: Uint16Array.from(rows.join(''), (sign) => Object.keys(signs).indexOf(sign)),
  }
  return newProject('Colony', map, placements)
}

export const cropOf = (name) => starterGameData().crops.find(({ id }) => id === `Plant_${name}`)

/** The rules of power, stated apart from the product's, for one-tile buildings and no switch. */
export function plainPowerProblem(project) {
  const { map, gameData, placements } = problemOf(project)
  const { width, height } = map
  const tiles = Array.from(map.tiles, (entry) => map.legend[entry])
  const takesConduit = ({ terrain, obstacle, saved, ...tile }) => {
    const ground = gameData.terrains.find(({ id }) => id === terrain)
    const look = gameData.obstacles.find(({ id }) => id === obstacle)?.look
    const isBarred = saved.power || saved.noBuildEdge || tile.protected
    return (
      (ground.buildable || ground.look === 'basin') && !['rock', 'fog'].includes(look) && !isBarred
    )
  }
  const sources = [...tiles.keys()].filter((index) => tiles[index].saved.power === 'transmitter')
  const isInReach = ({ x, y }) =>
    sources.some(
      (at) => Math.abs((at % width) - x) <= 6 && Math.abs(Math.floor(at / width) - y) <= 6,
    )
  return {
    ...{ width, height },
    roots: Uint8Array.from(tiles, ({ saved }) => Number(saved.power === 'transmitter')),
    open: Uint8Array.from(tiles, (tile) => Number(takesConduit(tile))),
    groups: placements
      .filter((one) => !one.inGame && !isInReach(one))
      .map(({ x, y }) => ({ x: x - 6, y: y - 6, width: 13, height: 13 })),
  }
}
