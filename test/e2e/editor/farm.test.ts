import { loadImage } from '@napi-rs/canvas'
import { expect, test } from 'vitest'
import { problemOf } from '#core/model/project'
import { evaluate, isGrowing } from '#core/scoring/evaluation'
import { walledRoom } from '../../core/farm/small-farms'
import { play } from './player'

test('an empty walled room becomes a lit, watered greenhouse, a picture and a blueprint', async () => {
  const player = await play({ rows: walledRoom(13) })
  await player.button('Design my farm').click()
  await player.sees('A room of 169 tiles')
  await player.type('Power budget, watts', '5600')
  await player.optimize()
  for (const line of ['Power by night', 'Pays for its materials in', /^Feeds/])
    await player.sees(line)

  const problem = problemOf(await player.project())
  const countOf = (id) => problem.placements.filter(({ building }) => building === id).length
  const evaluation = evaluate(problem)
  const crops = [...problem.map.tiles.keys()].filter((index) => isGrowing(evaluation, index))
  const served = crops.filter((index) => evaluation.lamps[index] && evaluation.waterings[index])
  expect(countOf('sun-lamp')).toBe(1)
  expect(crops).toHaveLength(4 * countOf('hydroponics-basin'))
  expect(served.length).toBeGreaterThanOrEqual(Math.max(0.9 * crops.length, 60))

  await player.button('Export PNG').click()
  const png = await player.written('png', () => player.button('Save PNG…').click())
  expect((await loadImage(png)).width).toBeGreaterThan(400)
  await player.button('Take into the game').click()
  const xml = `${await player.written('xml', () => player.button('Save blueprint…').click())}`
  expect(xml.match(/<ThingDef>HydroponicsBasin</g)).toHaveLength(countOf('hydroponics-basin'))
  expect(xml.match(/<Position>/g)).toHaveLength(problem.placements.length)
  await player.keys('Escape')

  await player.button('What does more power buy?').click()
  await player.button(/^1,500 W: No farm/).waitFor()
  await player.button(/^4,500 W: \d/).click()
  await expect.poll(() => player.field('Power budget, watts').inputValue()).toMatch(/^4,?500$/)
  expect(await player.score()).toBeGreaterThan(200)
})
