import { conduitsOf, type Project } from '../model/project'
import { billOf, materialsOf, wattsText } from '../report/bill'
import { changesOf } from '../report/changes'
import { stepsOf } from '../report/steps'
import { oneLine } from './refusals'

/** What to take down, move, build and sow for the active design, to tick off in the game. */
export function writeChecklist(project: Project): string {
  const { map, gameData } = project
  const items = stepsOf(project).map(({ text }) => `[ ] ${text}`)
  const { build, takeDown } = changesOf(project)
  const bill = billOf(gameData, build, conduitsOf(project))
  const freed = billOf(gameData, takeDown).watts
  const lines = [
    `${project.name}: ${project.designs[project.activeDesign].name}`,
    map.origin
      ? 'Game coordinates: x runs east and z runs north, from 0.'
      : 'Map coordinates: x runs right and y runs down, from 0.',
    '',
    ...(items.length > 0 ? items : ['Nothing is left to build.']),
    '',
    `Power: ${wattsText(bill.watts)}${freed > 0 ? `, and ${wattsText(freed)} is freed` : ''}`,
    `Materials: ${materialsOf(gameData, bill).join(', ') || 'none'}`,
  ]
  return lines.map((line) => `${oneLine(line)}\n`).join('')
}
