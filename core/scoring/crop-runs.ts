import { isGrowing, tileKindAt, type Evaluation } from './evaluation'

/**
 * Calls `visit` for each run of growing tiles that are alike in every way, so that what is worked
 * out for the first holds for all. Fields come in long runs, which makes a large map quick.
 */
export function eachCropRun(
  evaluation: Evaluation,
  visit: (start: number, length: number) => void,
): void {
  const { built, waterings, boosts } = evaluation
  for (let start = 0, end = 1; start < built.length; start = end++) {
    if (!isGrowing(evaluation, start)) continue
    const kind = tileKindAt(evaluation, start)
    while (
      end < built.length &&
      tileKindAt(evaluation, end) === kind &&
      waterings[end] === waterings[start] &&
      boosts[end] === boosts[start] &&
      built[end] === built[start]
    ) {
      end++
    }
    visit(start, end - start)
  }
}
