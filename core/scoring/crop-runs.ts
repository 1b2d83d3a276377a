import type { Evaluation } from './evaluation'

/**
 * Calls `visit` for each run of growing tiles that are alike in every way, so that what is worked
 * out for the first holds for all. Fields come in long runs, which makes a large map quick.
 */
export function eachCropRun(
  evaluation: Evaluation,
  visit: (start: number, length: number) => void,
): void {
  const { map, traits, built, waterings, boosts, lampShares } = evaluation
  const { tiles } = map
  for (let start = 0, end = 1; start < tiles.length; start = end++) {
    if (built[start] || !traits[tiles[start]].crop) continue
    while (
      end < tiles.length &&
      tiles[end] === tiles[start] &&
      waterings[end] === waterings[start] &&
      boosts[end] === boosts[start] &&
      lampShares[end] === lampShares[start] &&
      built[end] === 0
    ) {
      end++
    }
    visit(start, end - start)
  }
}
