import { expect, test } from 'vitest'
import { planetOf } from '#core/formats/save/planet'

test.for([
  [0.300000012, 119_904, 59_170, 35.19, -8.74],
  [0.5, 295_732, 132_027, 40.29, -9.7],
  [1, 590_492, 458_582, -1.42, -10.12],
])('a planet of coverage %d has %d tiles', ([coverage, tileCount, tile, latitude, longitude]) => {
  const planet = planetOf(coverage)
  expect(planet.tileCount).toBe(tileCount)
  expect(planet.coordinatesOf(tile)).toEqual({
    latitude: expect.closeTo(latitude),
    longitude: expect.closeTo(longitude),
  })
})
