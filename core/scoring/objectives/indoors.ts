import type { Traits } from '../../model/traits'
import type { Evaluation } from '../evaluation'
import { coverage, coverageOf } from './coverage'
import { fewest, fewestFor } from './fewest'
import type { Objective } from './objective'

const wantsLamp = ({ indoors, crop }: Traits): boolean => indoors && !crop?.diesToLight

function refusal({ map, traits }: Evaluation): string | undefined {
  if (map.tiles.some((entry) => traits[entry].crop && traits[entry].indoors)) return undefined
  return 'No crop is under a roof or in the dark, so none needs a lamp.'
}

/** The sun lights the rest for nothing. */
export const indoors: Objective = {
  ...coverage,
  ...coverageOf(wantsLamp),
  id: 'indoors',
  label: () => 'Light the most indoor crops',
  explanation: () => 'Counts only the crops under a roof or in the dark, each once.',
  unit: () => 'indoor crops lit',
  unitOfOne: () => 'indoor crop lit',
  family: 'lamp',
  refusal,
}

export const indoorsFewest: Objective = {
  ...fewest,
  ...fewestFor(wantsLamp),
  id: 'indoors-fewest',
  label: () => 'Light all indoors with the fewest',
  explanation: () => 'Finds how few lamps reach every crop under a roof or in the dark.',
  family: 'lamp',
  forCount: indoors,
  refusal,
}
