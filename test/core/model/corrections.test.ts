import { describe, expect, test } from 'vitest'
import { parseProject, writeProject } from '#core/formats/project-file'
import { buildingOf, corrected, isGuess, withoutIdleCorrections } from '#core/game/game-data'
import { withDefReplaced } from '#core/model/corrections'
import { compacted, gamePointOf, pointOf, repainted } from '#core/model/farm-map'
import { updateFromSave } from '#core/model/later-save'
import { traitsOf } from '#core/model/traits'
import { cellsOf, madeUpSave } from '../../made-up-save'
import { importBytes } from '../formats/save/importing'

async function colonyWith(things, zones = []) {
  const save = madeUpSave({ maps: [{ width: 40, height: 40, things, zones }] })
  return (await importBytes(Buffer.from(save))).maps[0].project
}

const millOf = ({ gameData }) => gameData.obstacles.find(({ id }) => id === 'ModMill')
const resized = (project, width, height) =>
  withDefReplaced(
    project,
    'obstacles',
    withoutIdleCorrections(corrected(millOf(project), { size: { width, height } })),
  )

const indexesOf = ({ map }, id) =>
  [...map.tiles.keys()].filter((at) => map.legend[map.tiles[at]].obstacle === id)
const tilesOf = (project, id) =>
  indexesOf(project, id).map((at) => gamePointOf(project.map.origin, pointOf(project.map, at)))

describe('a corrected size', () => {
  test.each([0, 1, 2, 3])('lies as the game would lay it when turned by %i', async (rot) => {
    const at = { x: 20, z: 20, rot }
    const basin = await colonyWith([
      { def: 'AncientBed', ...at },
      { def: 'AncientAPC', ...at, x: 30 },
    ])
    const mill = await colonyWith([{ def: 'ModMill', ...at }])
    expect(tilesOf(resized(mill, 1, 2), 'ModMill')).toEqual(tilesOf(basin, 'AncientBed'))
    const shifted = tilesOf(basin, 'AncientAPC').map(({ x, z }) => ({ x: x - 10, z }))
    expect(tilesOf(resized(mill, 5, 3), 'ModMill')).toEqual(shifted)
  })

  const things = [
    { def: 'ModMill', x: 20, z: 20 },
    { def: 'Wall', x: 21, z: 20 },
  ]

  test('spares walls, outlasts saving and a later save, and is undone without trace', async () => {
    const project = await colonyWith(things)
    const larger = parseProject(writeProject(resized(project, 3, 3)), 'a')
    expect(tilesOf(larger, 'ModMill')).toHaveLength(8)
    expect(tilesOf(updateFromSave(larger, project).project, 'ModMill')).toHaveLength(8)
    const undone = resized(larger, 1, 1)
    expect(isGuess(millOf(undone))).toBe(true)
    expect({ ...undone, map: compacted(undone.map) }).toEqual(project)
  })

  test('stops the crops that it covers, until it is undone', async () => {
    const project = await colonyWith(things.slice(0, 1), [{ cells: cellsOf(18, 18, 2, 5) }])
    const growing = (one) =>
      [...one.map.tiles].filter((entry) => traitsOf(one, one.map.legend[entry]).crop).length
    const larger = resized(project, 3, 3)
    expect([project, larger, resized(larger, 1, 1)].map(growing)).toEqual([10, 7, 10])
  })

  test('does not bring back what the player rubbed out', async () => {
    const project = await colonyWith(things)
    const map = repainted(project.map, indexesOf(project, 'ModMill'), (tile) => ({
      ...tile,
      obstacle: undefined,
    }))
    expect(tilesOf(resized({ ...project, map }, 3, 3), 'ModMill')).toEqual([])
  })

  test('is refused for a building that would then stand on another', async () => {
    const project = await colonyWith([20, 21].map((x) => ({ def: 'SunLamp', x, z: 20 })))
    const wider = corrected(buildingOf(project.gameData, 'sun-lamp'), {
      size: { width: 2, height: 1 },
    })
    expect(() => withDefReplaced(project, 'buildings', wider)).toThrow(/no room to be 2 × 1/)
  })
})
