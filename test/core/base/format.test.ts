import { expect, test } from 'vitest'
import * as format from '#core/base/format'

test.for([
  [format.formatNumber(1234.5, 2), '1,234.5'],
  [format.formatNumber(-0.2), '0'],
  [format.formatNumber(-0.2, 1), '-0.2'],
  [format.formatFixed(1234.5, 2), '1,234.50'],
  [format.formatFixed(-0.001, 1), '0.0'],
  [format.formatCompact(1_234_567), '1.2M'],
  [format.formatPercent(0.125, 1), '12.5%'],
  [format.formatFertility(1.4), '140% fertile'],
  [format.formatSize({ width: 1000, height: 48 }), '1,000 × 48'],
  [format.formatList(['rice', 'corn', 'hops']), 'rice, corn and hops'],
  [format.plural(0, 'building'), '0 buildings'],
  [format.plural(1, 'building'), '1 building'],
  [format.plural(1.2, 'colonist'), '1 colonist'],
  [format.plural(1200, 'tile is', 'tiles are'), '1,200 tiles are'],
  [format.signed(-3, format.formatNumber), '−3'],
  [format.signed(0.2, format.formatNumber), '0'],
])('%s is written as %s', ([written, expected]) => {
  expect(written).toBe(expected)
})
