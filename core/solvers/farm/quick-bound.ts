import type { CompiledFarm } from '../../scoring/farm/compiled-farm'
import { mostWorthOf, optionsOf } from '../../scoring/farm/options'
import { BUILT, GROUND, type Shape } from '../../scoring/farm/shapes'

/** Doses are tried in steps of this share, each at its least cost and its most worth. */
const DOSE_STEP = 0.05

/**
 * A bound that needs no solver. A building's watts are split between the things that it gives, and
 * each thing's between the tiles that it reaches. No layout then gains more for a watt than the
 * tile that gains most for its shares, or more than if every tile had all that there is.
 */
export function quickBound(farm: CompiledFarm): number {
  const { classes, shapes, table, budget } = farm
  const partOf = ({ watts, supplies, dose, cover }: Shape): number =>
    watts / (supplies.length + Math.sign(dose) + Number(cover !== BUILT))
  const cheapest = (tilesOf: (shape: Shape) => number): number =>
    Math.min(...shapes.filter(tilesOf).map((shape) => partOf(shape) / tilesOf(shape)))
  const ofCover = (cover: number): number =>
    cover === GROUND ? 0 : cheapest((shape) => (shape.cover === cover ? shape.footprint.length : 0))
  const ofService = (wanted: number): number =>
    cheapest(
      ({ supplies }) => supplies.find((one) => one.service === wanted)?.kernel.offsets.length ?? 0,
    )
  const ofDose = cheapest(({ dose, waters }) => dose * (waters?.offsets.length ?? 0))

  let [present, withAll, gainPerWatt] = [0, 0, 0]
  classes.forEach(({ count }, index) => {
    const worth = table.curveOf(index, 0, GROUND)(0)
    present += count * worth
    withAll += count * mostWorthOf(farm, index)
    for (const option of optionsOf(farm, index)) {
      const dry = option.services.reduce((sum, one) => sum + ofService(one), ofCover(option.cover))
      for (let least = 0; least <= table.mostDoses;) {
        const most = Math.min(Math.floor(least * (1 + DOSE_STEP)), table.mostDoses)
        const gain = option.worth(most) - worth
        if (gain > 0)
          gainPerWatt = Math.max(gainPerWatt, gain / (least ? dry + least * ofDose : dry))
        least = most + 1
      }
    }
  })
  return gainPerWatt < Infinity ? Math.min(present + budget * gainPerWatt, withAll) : withAll
}
