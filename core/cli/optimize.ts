import { Option, type Command } from 'commander'
import { formatNumber, plural } from '../base/format'
import { decodeText } from '../formats/document-text'
import { inFile, inFileLater } from '../formats/refusals'
import type { GameData } from '../game/game-data'
import { footprintOf } from '../model/placement'
import { problemOf, type Project, type RunRecord } from '../model/project'
import { readDocumentBytes } from '../node/read-input'
import { baselineOf } from '../report/baseline'
import { reportOf } from '../report/report'
import { evaluate } from '../scoring/evaluation'
import { checkSolvable } from '../scoring/validity/checks'
import { withRunLayout } from '../scoring/validity/delivery'
import type { RunRequest, RunResult } from '../solvers/run'
import { checkSettings } from '../solvers/settings'
import { connectOption, withConnectFlag, type ConnectFlag } from './connect-flag'
import { checkDestinations, checkNoHandworkLost, saveProject } from './destinations'
import { farmOptions } from './farm-flags'
import { countOptions, goalOptions } from './goal-flags'
import { inputHelp, inputOptions, readFarm, type InputFlags } from './input'
import { commandWith } from './options'
import { outputOptions, outputPaths, prepareOutputs, type OutputFlags } from './outputs'
import { reportLines, reportNotes } from './report'
import { prepareRun, runInTerminal } from './run'
import { settingsIn, solverOptions, unheededFlags } from './solver-flags'
import { print, printJson, remark } from './terminal'

interface OptimizeFlags extends InputFlags, OutputFlags, ConnectFlag {
  readonly keepImproving?: boolean
  readonly checkpoint?: string
  readonly resume?: string
  readonly out?: string
  readonly json?: boolean
}

export function optimizeCommand(): Command {
  const search = [
    new Option('--keep-improving', "start from the design's layout"),
    new Option('--checkpoint <file>', 'keep the state of the run here, every 10 s and at Ctrl-C'),
    new Option('--resume <file>', 'go on from a checkpoint, with its search settings'),
  ]
  const results = [
    new Option('--json', 'print the result as one JSON object'),
    new Option('--out <project>', 'a project with the layout'),
  ]
  return commandWith('optimize', [
    ...goalOptions(),
    ...countOptions(),
    ...farmOptions(),
    ...inputOptions(),
    ...results.map((option) => option.helpGroup('Output:')),
    connectOption(),
    ...outputOptions(),
    ...solverOptions(),
    ...search.map((option) => option.helpGroup('Search:')),
  ])
    .description('Find the best layout. Ctrl-C ends the run and keeps the best so far.')
    .argument('<input>', inputHelp)
    .action(optimize)
}

async function optimize(path: string, flags: OptimizeFlags): Promise<void> {
  const { out, checkpoint, resume } = flags
  prepareRun()
  const others = [...outputPaths(flags), ...(checkpoint === undefined ? [] : [checkpoint])]
  await checkDestinations({ input: path, out, others })
  const input = await readFarm(path, flags)
  const { project, designs, notes, fields } = input
  const request = await requestOf(project, flags, path)
  const writeOutputs = await prepareOutputs(path, input, flags)
  if (out !== undefined) await checkNoHandworkLost(out, project)

  const { colony, gameData } = project
  const baseline = baselineOf(request.problem, colony)
  const result = await inFileLater(resume ?? path, () =>
    runInTerminal(request, baseline, checkpoint),
  )
  const { placements, record, idle } = result
  const placed = withRunLayout({ ...project, designs }, project.activeDesign, {
    goal: record.goal,
    placements,
    run: record,
  })
  const solved = withConnectFlag(placed, flags)
  const { conduits } = solved.designs[solved.activeDesign]
  const report = reportOf(evaluate(problemOf(solved)), { colony, proof: record, idle, conduits })
  // Printed first, so that a disk that filled up meanwhile does not cost the layout.
  if (flags.json) printJson({ ...jsonOf(result, gameData), conduits, fields })
  else print([...reportLines(report), searchLine(record)])
  const saved = out === undefined ? [] : [await saveProject(out, solved)]
  const written = await writeOutputs(solved)
  if (!flags.json) print([...saved, ...written.lines])
  remark([
    ...(result.mismatch ? [result.mismatch] : []),
    ...notes,
    ...unheededFlags(settingsIn(flags), record.settings),
    ...reportNotes(report),
    ...written.notes,
    // The JSON has no room to say that a marked save is untried.
    ...(flags.json && flags.markedSave !== undefined ? written.lines.slice(-1) : []),
  ])
}

async function requestOf(
  project: Project,
  flags: OptimizeFlags,
  path: string,
): Promise<RunRequest> {
  const { keepImproving, resume } = flags
  const problem = problemOf(project)
  const settings = { ...project.settings, ...settingsIn(flags) }
  inFile(path, () => {
    checkSettings(settings)
    checkSolvable(problem)
  })
  const checkpoint =
    resume === undefined ? undefined : decodeText(await readDocumentBytes(resume), resume)
  return { problem, settings, keepImproving, checkpoint }
}

function jsonOf(result: RunResult, gameData: GameData): object {
  const { goal, score, bound, optimal, evaluations, seconds, stop } = result.record
  const placements = result.placements.map((one) => {
    const { building, x, y, pinned } = one
    const { width, height } = footprintOf(gameData, one)
    return { building, x, y, pinned, ...(width * height > 1 && { width, height }) }
  })
  return {
    objective: goal.objective,
    score,
    bound,
    optimal,
    placements,
    evaluations,
    seconds,
    stop,
  }
}

function searchLine({ evaluations, seconds, stop, settings }: RunRecord): string {
  const search = `Solver ${String(settings.solver)}, seed ${String(settings.seed)}`
  return `${search}: ${plural(evaluations, 'evaluation')} in ${formatNumber(seconds, 2)} s (${stop})`
}
