import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { cellsOf, madeUpSave } from '../../made-up-save'
import { describeWithSamples, samplePath } from '../../samples'
import { countTiles } from '../formats/save/importing'
import { folderWith } from './furrow'

describe('a save with a zone where sowing is off', () => {
  const map = {
    width: 30,
    height: 30,
    zones: [
      { label: 'Fallow', plant: 'Plant_Rice', cells: cellsOf(10, 10, 3, 2), allowSow: 'False' },
      { plant: 'Plant_Rice', cells: cellsOf(15, 15, 2, 1) },
    ],
  }
  const later = { ...map, things: [{ def: 'Wall', x: 6, z: 6 }] }
  const files = { 'a.rws': madeUpSave({ maps: [map] }), 'b.rws': madeUpSave({ maps: [later] }) }

  test('counts it with --all-zones, as its project does', async () => {
    const { json, run } = folderWith(files)
    expect(await json('import a.rws --out a.furrow')).toMatchObject({
      zones: 2,
      zoneTiles: 8,
      warnings: ['Left out, since sowing is off: 6 tiles in Fallow.'],
    })
    const { score } = await json('score a.rws')
    expect((await json('score a.rws --all-zones')).score).toBeCloseTo(4 * score)
    expect((await json('score a.furrow --all-zones')).score).toBeCloseTo(4 * score)
    expect((await run('score a.furrow')).stderr).toMatch(/sowing is off: 6 tiles/)
  })

  test('keeps what was planted through an update, and lists what is built over', async () => {
    const { run, project } = folderWith(files)
    await run('import a.rws --out a.furrow --plant corn')
    const { stderr } = await run('import b.rws --into a.furrow')
    expect(stderr).toContain('1 painted tile (corn) from x 6, z 6: now built over (wall).')
    expect(countTiles(project('a.furrow'), ({ crop }) => crop?.id === 'Plant_Corn')).toBe(
      400 - 8 - 1,
    )
  })
})

test('a save in which no crop can be sown says why', async () => {
  const map = { zones: [{ cells: [[0, 0]] }], pollution: () => true }
  const { code, stderr } = await folderWith({ 'a.rws': madeUpSave({ maps: [map] }) }).run(
    'score a.rws',
  )
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/No crop on the map counts.*polluted ground/),
  ])
})

describeWithSamples('the saves that release 1 got wrong', () => {
  async function answer(line) {
    const name = readdirSync(samplePath('faults')).find((one) => line.includes(` ${one}`))
    const folder = folderWith({ [name]: readFileSync(samplePath('faults', name)) })
    const { stdout, stderr, code } = await folder.run(`${line} --json`)
    expect(code, stderr).toBe(0)
    return { ...JSON.parse(stdout), stderr }
  }
  const quickly = '--threads 1 --time 2'

  test.for([
    ['sowing-off.rws', 74.05, /sowing is off/],
    ['polluted.rws', 74.05, /polluted ground/],
    ['other-crops.rws', 40.74, /needs pollution/],
    ['nutrifungus.rws', 131.2, /dark/],
    ['soil-like-a-floor.rws', 139.99, /unknown soil/],
    ['old-names.rws', 93.24, /^(?![^]*unknown)/],
    ['zipped.zip', 139.99, /^(?![^]*unknown)/],
    ['water-zone.rws', 139.99, /water in a zone/],
    ['mod-planter.rws', (139.99 * 5) / 121, /unknown planter/],
  ])('%s scores %d', async ([name, right, note]) => {
    const { score, stderr } = await answer(`score ${name}`)
    expect(score).toBeCloseTo(right, 2)
    expect(stderr).toMatch(note)
  })

  test.for([
    'nutrifungus.rws --building sun-lamp --objective indoors-fewest',
    'lit-cultivator.rws --building sun-lamp --objective indoors-fewest',
    'wall-lamp.rws --building sun-lamp --objective indoors-fewest',
    'cultivator-mk3.rws --building drone-cultivator-2 --objective fewest',
  ])('%s adds nothing', async (line) => {
    const { placements } = await answer(`optimize ${line} ${quickly}`)
    expect(placements.filter(({ pinned }) => !pinned)).toEqual([])
  })

  test('map-edge.rws builds nothing within 10 tiles of the edge', async () => {
    const { placements } = await answer(`optimize map-edge.rws ${quickly}`)
    expect(placements).toHaveLength(4)
    expect(placements.filter(({ x, y }) => Math.min(x, y, 59 - x, 59 - y) < 10)).toEqual([])
  })

  test('reinstall.rws has its sprinkler once, where it is going', async () => {
    const { placements } = await answer(`optimize reinstall.rws --count 0 ${quickly}`)
    expect(placements).toMatchObject([{ x: 30, y: 22, pinned: true }])
  })
})
