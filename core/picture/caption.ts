import { plural } from '../base/format'
import { billOf, wattsText } from '../report/bill'
import { leadText, type Report } from '../report/report'
import { amountText } from '../report/units'
import { verdictPhrase } from '../report/verdict'

/** The lines under a picture's title: a design's totals, what is new in it, and any warnings. */
export function captionOf(designName: string, report: Report): string[] {
  const { facts, score, lead, verdict, warnings, guesswork } = report
  const { problem, objective } = facts
  const { gameData, placements } = problem
  // What the new buildings add is on the next line, and is not said twice.
  const isScoreInLead = objective.setsCount === true || (lead !== undefined && facts.gain === score)
  const isCountInLead = lead !== undefined && facts.added.length === placements.length
  const totals = [
    designName,
    score !== undefined && !isScoreInLead && amountText(problem, score),
    !isCountInLead && plural(placements.length, 'building'),
    wattsText(billOf(gameData, placements).watts),
  ]
  return [
    ...[totals, [lead && leadText(lead), verdict && verdictPhrase(verdict)]].map((parts) =>
      parts.filter(Boolean).join('  ·  '),
    ),
    ...warnings
      .filter(({ isNote, isCorrectable }) => !isNote || isCorrectable)
      .map(({ text }) => text),
    guesswork?.text ?? '',
  ].filter(Boolean)
}
