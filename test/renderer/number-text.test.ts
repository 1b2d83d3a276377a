import { expect, test } from 'vitest'
import { readNumber } from '../../renderer/controls/number-text'

const radius = { label: 'Radius', least: 1, most: 56 }
const watts = { label: 'Watts', whole: true, least: 0 }

test.for([
  ['5,8', radius, 5.8],
  [' 5.8 ', radius, 5.8],
  ['１２', radius, 12],
  ['1,500', radius, 1.5],
  ['1,500', watts, 1500],
  ['1.500', watts, 1500],
  ['1 500', watts, 1500],
  ['1e6', watts, 1_000_000],
])('%s', ([text, rule, value]) => {
  expect(readNumber(text, rule)).toBe(value)
})

test.for(['', 'five', '0x10', '1,2,3', '57', 'Infinity'])('“%s” is no radius', (text) => {
  expect(() => readNumber(text, radius)).toThrow(
    `Radius must be a number from 1 to 56, not “${text}”.`,
  )
})

test.for(['-3', '2,5'])('“%s” is no power', (text) => {
  expect(() => readNumber(text, watts)).toThrow('Watts must be a whole number of at least 0')
})
