import { expect, test } from 'vitest'
import { builtInGameData, starterGameData } from '#core/game/built-in'
import { corrected, isGuess, overlaid, tableIds, uncorrected } from '#core/game/game-data'

const starter = starterGameData()
const [rice] = starter.crops
const withCrop = (crop) => ({ ...starter, crops: [crop] })
const over = (own, newer) => overlaid(withCrop(own), withCrop(newer)).crops[0]
const installed = { ...rice, layer: 'installed', mod: 'Slow rice', growDays: 5, harvestYield: 7 }
const guess = { ...rice, layer: 'assumed' }

test('no built-in id is used twice, and every cost names a material', () => {
  const data = builtInGameData()
  for (const table of tableIds) {
    expect(new Set(data[table].map(({ id }) => id)).size).toBe(data[table].length)
  }
  const named = new Set(data.buildings.flatMap(({ cost }) => Object.keys(cost)))
  expect(data.materials.map(({ id }) => id)).toEqual(expect.arrayContaining([...named]))
})

test('a correction marks only its own figure as the player’s', () => {
  const crop = corrected(installed, { harvestYield: 9 })
  expect([crop.layer, crop.replaced]).toEqual(['installed', { harvestYield: 7 }])
})

test('undoing brings back the first value, however many corrections followed it', () => {
  const twice = corrected(corrected(rice, { growDays: 4 }), { growDays: 8, marketValue: 2 })
  expect(uncorrected(twice)).toEqual(rice)
})

test('installed figures lie over the built-in ones, and under a correction', () => {
  const crop = over(corrected(rice, { harvestYield: 20 }), installed)
  expect(crop).toMatchObject({ layer: 'installed', growDays: 5, harvestYield: 20 })
  expect(uncorrected(crop)).toEqual(installed)
})

test('what was read from the game outlasts an update without it', () => {
  expect([over(installed, guess), over(installed, rice)]).toEqual([installed, installed])
})

test('a confirmed guess stays confirmed, until the true figures are known', () => {
  const confirmed = corrected(guess, {})
  expect([guess, confirmed, over(confirmed, guess)].map(isGuess)).toEqual([true, false, false])
  expect(over(confirmed, installed)).toEqual(installed)
})
