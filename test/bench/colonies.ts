import { openGround, riceField } from '#core/model/tile'
import { Random, seedWords } from '#core/search/random'
import { countryside } from './cases'

const SIDE = 130
const crops = ['Rice', 'Potato', 'Corn', 'Strawberry', 'Haygrass', 'Cotton', 'Healroot', 'Psychoid']
const [OPEN, WALL, FIRST_CROP] = [0, 1, 2]
const legend = [
  openGround,
  { ...openGround, obstacle: 'Wall' },
  ...crops.flatMap((name) =>
    ['Soil', 'SoilRich'].map((terrain) => ({ ...riceField, crop: `Plant_${name}`, terrain })),
  ),
]

/**
 * The map of a made-up colony: 100 to 1000 crop tiles in 3 to 10 fields of mixed crops, among rock
 * and rooms. Half of the fields lie beside another, as players draw them, and some soil is rich.
 */
export function madeUpColony(seed) {
  const random = new Random(seedWords(seed, 1))
  const between = (least, most) => least + random.below(most - least + 1)
  const ground = countryside(SIDE, 0.15, seed).join('')
  const tiles = Uint16Array.from(ground, (sign) => (sign === '#' ? WALL : OPEN))
  const indexesIn = ({ x, y, width, height }) =>
    Array.from(
      { length: width * height },
      (_, at) => (y + Math.floor(at / width)) * SIDE + x + (at % width),
    )
  const anywhere = (width, height) => ({
    x: between(25, 100 - width),
    y: between(25, 100 - height),
    width,
    height,
  })

  for (let room = 0; room < 8; room++) {
    const { x, y, width, height } = anywhere(between(7, 15), between(7, 15))
    for (const index of indexesIn({ x, y, width, height })) tiles[index] = WALL
    for (const index of indexesIn({ x: x + 1, y: y + 1, width: width - 2, height: height - 2 }))
      tiles[index] = OPEN
  }

  const weights = Array.from({ length: between(3, 10) }, () => 1 + 2 * random.fraction())
  const tilesAWeight = between(130, 950) / weights.reduce((a, b) => a + b)
  const fields = []
  while (fields.length < weights.length) {
    const size = weights[fields.length] * tilesAWeight
    const width = Math.max(Math.round(Math.sqrt(size) * 2 ** (random.fraction() - 0.5)), 2)
    const field = anywhere(width, Math.max(Math.round(size / width), 2))
    if (fields.length > 0 && random.fraction() < 0.5) {
      const { x, y, width: across, height: down } = random.pick(fields)
      const beside =
        random.fraction() < 0.5
          ? { x: x + across + between(0, 2), y }
          : { x, y: y + down + between(0, 2) }
      if (Math.max(beside.x + width, beside.y + field.height) < SIDE) Object.assign(field, beside)
    }
    const indexes = indexesIn(field)
    const free = indexes.filter((index) => tiles[index] === OPEN)
    if (free.length < 0.9 * indexes.length) continue
    const entry = FIRST_CROP + 2 * random.below(crops.length)
    for (const index of free) tiles[index] = entry + Number(ground[index] === '.')
    fields.push(field)
  }
  return { width: SIDE, height: SIDE, legend, tiles }
}
