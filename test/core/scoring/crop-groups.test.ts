import { test } from '@fast-check/vitest'
import { expect } from 'vitest'
import { sumOverSpans } from '#core/scoring/crop-groups'
import { evaluate, silverPerDayAt, sumOverCrops } from '#core/scoring/evaluation'
import { smallProblems } from '../small-problems'

test.prop([smallProblems('harvest')])('a sum by runs equals the sum by tiles', (problem) => {
  const evaluation = evaluate(problem)
  const silverAt = (index) => silverPerDayAt(evaluation, index)
  expect(sumOverSpans(evaluation, silverAt)).toBe(sumOverCrops(evaluation, silverAt))
})
