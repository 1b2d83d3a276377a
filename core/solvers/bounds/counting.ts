import type { CompiledProblem } from '../../scoring/incremental/compiled-problem'
import { reachSize } from '../common/scales'

/** A loose bound that takes no search: as if every watering fell where it does the most good. */
export function countingBound(compiled: CompiledProblem): number {
  const { form, worth, levels, tiles, levelsPerCurve, classes, fixedCount } = compiled
  let [sum, full] = [0, 0]
  const isHeld = new Uint8Array(compiled.built)
  for (let at = 0; at < tiles.length; at++) {
    const level = levels[tiles[at]]
    isHeld[level] = 1
    sum += worth[level]
    full += worth[level - (level % levelsPerCurve) + levelsPerCurve - 1]
  }
  if (form === 'cover') return Math.floor(sum / reachSize(compiled)) - fixedCount
  const gains = classes.map(({ count, definition, kernel }) => {
    const dose = Math.min(...kernel.groups.map((group) => group.dose))
    const steepest = isHeld.reduce(
      (most, held, level) => (held ? Math.max(most, worth[level + dose] - worth[level]) : most),
      0,
    )
    return (count * definition.totalDose * steepest) / dose
  })
  const most = Math.min(
    full,
    gains.reduce((total, gain) => total + gain, sum),
  )
  if (form === 'floor') return Math.floor(most / Math.max(tiles.length - compiled.count, 1)) + 1
  return form === 'ratio' ? most / (1 + fixedCount) : most
}
