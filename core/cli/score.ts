import { Option, type Command } from 'commander'
import type { Point } from '../base/geometry'
import { InputError } from '../base/input-error'
import { checkBuildingCount } from '../base/limits'
import { inFile } from '../formats/refusals'
import { withDesignChanged } from '../model/designs'
import { indexOf } from '../model/farm-map'
import type { Problem } from '../model/problem'
import { problemOf } from '../model/project'
import { reportOf } from '../report/report'
import { evaluate } from '../scoring/evaluation'
import { checkScorable, siteRefusal } from '../scoring/validity/checks'
import { connectOption, withConnectFlag, type ConnectFlag } from './connect-flag'
import { goalOptions } from './goal-flags'
import { inputHelp, inputOptions, readFarm, type InputFlags } from './input'
import { commandWith, parsePoints } from './options'
import { reportLines, reportNotes } from './report'
import { print, printJson, remark } from './terminal'

interface ScoreFlags extends InputFlags, ConnectFlag {
  readonly at?: readonly Point[]
  readonly json?: boolean
}

export function scoreCommand(): Command {
  return commandWith('score', [
    new Option('--at <X,Y...>', 'add a building on each of these tiles').argParser(parsePoints),
    new Option('--json', 'print {objective, score}'),
    connectOption(),
    ...goalOptions(),
    ...inputOptions(),
  ])
    .description("Score the input's buildings, with any that are added by --at.")
    .argument('<input>', inputHelp)
    .action(score)
}

async function score(path: string, flags: ScoreFlags): Promise<void> {
  const { project, notes, fields } = await readFarm(path, flags)
  const evaluation = evaluate(
    inFile(path, () => withBuildingsAt(problemOf(project), flags.at ?? [])),
  )
  inFile(path, () => checkScorable(evaluation))
  const { goal, placements } = evaluation.problem
  const built = withDesignChanged(project, project.activeDesign, { placements })
  const { conduits } = withConnectFlag(built, flags).designs[project.activeDesign]
  const report = reportOf(evaluation, { colony: project.colony, conduits })
  if (flags.json) printJson({ objective: goal.objective, score: report.score, conduits, fields })
  else print(reportLines(report))
  remark([...notes, ...reportNotes(report)])
}

function withBuildingsAt(problem: Problem, sites: readonly Point[]): Problem {
  checkBuildingCount(problem.placements.length + sites.length)
  const evaluation = evaluate(problem)
  const built = evaluation.built.slice()
  const added = sites.map((site) => {
    const refusal = siteRefusal({ ...evaluation, built }, site)
    if (refusal) throw new InputError(`Nothing can be built at ${site.x},${site.y}: ${refusal}.`)
    built[indexOf(problem.map, site)] = 1
    return { building: problem.goal.quota[0].building, ...site, pinned: false }
  })
  return { ...problem, placements: [...problem.placements, ...added] }
}
