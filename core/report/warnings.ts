import { formatNumber, plural } from '../base/format'
import { indexOf, placeName } from '../model/farm-map'
import { eachCropSpan } from '../scoring/crop-groups'
import { sumOverCrops } from '../scoring/evaluation'
import { sitesKeptDark } from '../scoring/kept-dark'
import { traitsAt } from '../scoring/land'
import { misplaced } from '../scoring/validity/checks'
import { causeOfNothing } from './causes'
import { reachableIn, type Facts } from './facts'
import { lampsInTheRain } from './farm'
import { guessedGround } from './guesses'
import { powerWarnings } from './power-lines'
import { fieldsRipening, ripeningWarnings } from './ripening'
import { unsownNotes } from './unsown'

/** What the score alone would hide. */
export interface Warning {
  readonly text: string
  /** It explains something, and nothing is wrong. */
  readonly isNote?: boolean
  /** It follows from a figure or a condition that the player can correct. */
  readonly isCorrectable?: boolean
}

/** In the order shown. Each gives no warning where it has nothing to say. */
const warningSources: readonly ((facts: Facts) => Warning[])[] = [
  incompleteLayout,
  blockedBuildings,
  powerWarnings,
  lampsInTheRain,
  wastedBuildings,
  unreachableCrops,
  unripeFields,
  ({ problem }) => unsownNotes(problem).map((text) => ({ text, isNote: true })),
  roomToImprove,
  unlitRoofs,
  guessedGround,
]

export function warningsOf(facts: Facts): Warning[] {
  const { map, traits } = facts.evaluation
  // A whole farm may begin from bare ground, with basins.
  if (!facts.problem.goal.farm && !map.tiles.some((entry) => traits[entry].crop)) {
    const text = map.tiles.some((entry) => map.legend[entry].crop)
      ? 'No crop counts: each field is switched off, or its ground does not suit its crop.'
      : 'There are no crops yet. Paint a field first.'
    return [{ text }]
  }
  if (facts.refusal) return [{ text: facts.refusal }]
  return warningSources.flatMap((source) => source(facts))
}

function incompleteLayout({ shortfall, family }: Facts): Warning[] {
  if (shortfall === 0) return []
  const left = `${plural(shortfall, 'crop')} still ${family.unserved}`
  return [{ text: `The layout is incomplete: ${left}.` }]
}

function blockedBuildings({ evaluation, problem }: Facts): Warning[] {
  const blocked = misplaced(evaluation, problem.placements)
  if (blocked.length === 0) return []
  const subject = plural(blocked.length, 'building stands', 'buildings stand')
  const where = `${blocked.length > 1 ? 'the first ' : ''}at ${placeName(problem.map, blocked[0])}`
  return [{ text: `${subject} where nothing can be built, ${where}.` }]
}

function wastedBuildings(facts: Facts): Warning[] {
  const cause = causeOfNothing(facts)
  if (cause) return [cause]
  const { idle = 0 } = facts
  return idle > 0 ? [{ text: `${plural(idle, 'building adds', 'buildings add')} nothing.` }] : []
}

function unreachableCrops(facts: Facts): Warning[] {
  const { evaluation, problem } = facts
  // A whole farm picks its crops, and leaves the rest.
  if (problem.goal.farm) return []
  // Only a crop that cannot be built on can be out of reach, and most farms have none.
  const keepsDark = sitesKeptDark(evaluation, problem).size > 0
  if (!keepsDark && !evaluation.traits.some(({ crop, buildable }) => crop && !buildable)) return []
  const reachable = reachableIn(facts)
  const stranded = sumOverCrops(evaluation, (index) => {
    const { crop, indoors } = traitsAt(evaluation, index)
    const wantsNone =
      keepsDark && (crop?.diesToLight === true || (facts.objective.family === 'lamp' && !indoors))
    return wantsNone || reachable[index] || evaluation.waterings[index] ? 0 : 1
  })
  if (stranded === 0) return []
  const how = keepsDark ? 'without lighting a crop that light kills' : 'from any free tile'
  return [{ text: `${plural(stranded, 'crop')} cannot be reached ${how}.` }]
}

function unripeFields({ evaluation, problem }: Facts): Warning[] {
  if (problem.goal.model === 'classic') return []
  return ripeningWarnings(fieldsRipening(evaluation)).map((text) => ({ text }))
}

/** Every crop is served, and yet the layout is not known to be the best. */
function roomToImprove(facts: Facts): Warning[] {
  const { evaluation, objective, family, waterings, movable, proof, gain } = facts
  if (facts.problem.goal.farm) return []
  if (waterings.dry > 0 || objective.setsCount || !proof || proof.optimal || gain <= 0) return []
  const taken = movable.filter((one) => traitsAt(evaluation, indexOf(evaluation.map, one)).crop)
  const reasons = [
    taken.length > 0 && `${plural(taken.length, 'building takes', 'buildings take')} a crop’s tile`,
    objective.family === 'sprinkler' && 'overlaps add up',
  ].filter(Boolean)
  if (reasons.length === 0) return []
  const all = `All ${formatNumber(waterings.watered)} crops are ${family.served}`
  const opening = waterings.watered > 1 ? all : `The one crop is ${family.served}`
  return [
    { text: `${opening}, but it may still improve: ${reasons.join(', and ')}.`, isNote: true },
  ]
}

function unlitRoofs({ evaluation, problem, objective }: Facts): Warning[] {
  const { map, lamps } = evaluation
  const { underRoof } = problem.conditions
  if (underRoof === 'dark' || !objective.itemValue) return []
  if (!map.legend.some(({ crop, light }) => crop && light === 'roofed')) return []
  let crops = 0
  eachCropSpan(evaluation, (start, length) => {
    const isAssumedLit =
      map.legend[map.tiles[start]].light === 'roofed' &&
      traitsAt(evaluation, start).lighting !== 'dark'
    if (isAssumedLit && !lamps[start]) crops += length
  })
  if (crops === 0) return []
  const subject = plural(crops, 'roofed crop has', 'roofed crops have')
  const light = underRoof === 'constant' ? 'all day' : 'by day'
  const text = `${subject} no known lamp in reach, and ${crops === 1 ? 'is' : 'are'} assumed to be lit ${light}.`
  return [{ text, isNote: true, isCorrectable: true }]
}
