import { readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { growthByDay } from '#core/game/growth'
import { defaultConditions } from '#core/model/conditions'
import { updateFromSave } from '#core/model/later-save'
import { traitsOf } from '#core/model/traits'
import { madeUpSave } from '../../../made-up-save'
import { onPlanet } from '../../../made-up-world'
import { describeWithSamples, samplePath } from '../../../samples'
import { gameTile, importBytes } from './importing'

const firstMapOf = async (content) => (await importBytes(content)).maps[0]
const mapOn = (world) =>
  firstMapOf(onPlanet(madeUpSave({ maps: [{ width: 30, height: 30 }] }), world))
const climate = { latitude: 43.01, longitude: 0, temperature: 13 }

test.for([0, '0,0'])('a map on the tile %s has its climate and date', async (tile) => {
  const { project, warnings } = await mapOn({ tile, ticks: 60_000 * 127 })
  expect(project.conditions).toEqual({ ...defaultConditions, climate, today: 7 })
  expect(warnings).toEqual([])
})

test('a pocket map has no climate, wherever its way in lies', async () => {
  const { warnings } = await firstMapOf(onPlanet(madeUpSave()))
  expect(warnings).toEqual([expect.stringMatching(/underground/)])
})

test('a save with no world is steady', async () => {
  const { project, warnings } = await firstMapOf(madeUpSave())
  expect([project.conditions, warnings]).toEqual([defaultConditions, []])
})

test.for([
  [{ tileCount: 1000 }, /does not match.* 3,787 tiles at 5% coverage where this has 1,000/],
  [{ tile: 4000 }, /no tile 4,000/],
  [{ tile: '5,1' }, /in orbit/],
  [{ id: 99 }, /underground/],
  [{ coverage: 7 }, /how much of the planet/],
  [{ celsius: 2000 }, /2,000 °C/],
])('a world with %o gives no climate, and says why', async ([world, cause]) => {
  const { project, warnings } = await mapOn(world)
  expect(project.conditions).toEqual(defaultConditions)
  expect(warnings).toEqual([expect.stringMatching(cause)])
})

test.for([
  ['<difficulty>Easy</difficulty>', 1.2, 0],
  ['<difficulty>Rough</difficulty>', undefined, 0],
  [
    '<difficulty>Custom</difficulty><customDifficulty><cropYieldFactor>0.35</cropYieldFactor></customDifficulty>',
    0.35,
    0,
  ],
  ['<difficulty>ModNightmare</difficulty>', undefined, 1],
])('%s scales the harvest by %s', async ([storyteller, factor, warningCount]) => {
  const { project, warnings } = await mapOn({ storyteller })
  expect([project.conditions.cropYieldFactor, warnings.length]).toEqual([factor, warningCount])
})

test("an update takes the save's climate, and keeps the player's where it has none", async () => {
  const own = { ...defaultConditions, climate: { latitude: 5, temperature: 30 }, skill: 12 }
  const { project } = await mapOn({})
  const updatedBy = async (world) =>
    updateFromSave({ ...project, conditions: own }, (await mapOn(world)).project).project.conditions
  expect(await updatedBy({})).toEqual({ ...own, climate, today: 0 })
  expect(await updatedBy({ tile: '5,1' })).toEqual(own)
})

describeWithSamples('real saves', () => {
  const xmlOf = (name) => String(gunzipSync(readFileSync(samplePath('saves', `${name}.rws.gz`))))

  test('one of 1.6 gives its climate and date', async () => {
    const { conditions } = (await firstMapOf(xmlOf('landing-1.6'))).project
    const climate = { latitude: 35.19, longitude: -8.74, temperature: 13 }
    expect(conditions).toEqual({ ...defaultConditions, climate, today: 5 })
  })

  test('the model predicts the growth of sown pines from their ages', async () => {
    const xml = xmlOf('colony-1.3')
    const { project } = await firstMapOf(xml)
    const { conditions, gameData } = project
    expect(conditions).toMatchObject({
      climate: { latitude: 40.29, longitude: -9.7, temperature: 1.5 },
      cropYieldFactor: 1.2,
      today: 36,
    })
    const numberIn = (text, tag) => Number(new RegExp(`<${tag}>(.*?)<`).exec(text)?.[1])
    const now = (numberIn(xml, 'ticksGame') + numberIn(xml, 'gameStartAbsTick') - 2500) / 60_000
    const crop = gameData.crops.find(({ id }) => id === 'Plant_TreePine')
    const pines = xml
      .match(/<def>Plant_TreePine<\/def>\s*<id>.*?<\/thing>/gs)
      .filter((pine) => pine.includes('<sown>True') && numberIn(pine, 'growth') < 1)

    const medianRatio = (under) => {
      const ratios = pines.map((pine) => {
        const [x, , z] = /<pos>\((.*)\)/.exec(pine)[1].split(',').map(Number)
        const { terrain, indoors } = traitsOf(project, gameTile(project, x, z))
        const plot = { crop, fertility: terrain.fertility, indoors, lamp: 'none', tending: 'none' }
        const growth = growthByDay(plot, 0, under)
        const sown = now - numberIn(pine, 'age') / 60_000
        let predicted = 0
        for (let day = Math.floor(sown); day < now; day++) {
          predicted += growth[day % growth.length] * (Math.min(day + 1, now) - Math.max(day, sown))
        }
        return predicted / numberIn(pine, 'growth')
      })
      return ratios.sort((a, b) => a - b)[pines.length >> 1]
    }
    expect(pines).toHaveLength(116)
    expect(Math.abs(medianRatio(conditions) - 1)).toBeLessThan(0.05)
    expect(medianRatio(defaultConditions)).toBeGreaterThan(1.4)
  })
})
