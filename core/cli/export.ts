import type { Command } from 'commander'
import { connectOption, powerNotes, withConnectFlag, type ConnectFlag } from './connect-flag'
import { checkDestinations } from './destinations'
import { goalOptions } from './goal-flags'
import { inputHelp, inputOptions, readInput, type InputFlags } from './input'
import { commandWith } from './options'
import {
  outputFlagNames,
  outputOptions,
  outputPaths,
  prepareOutputs,
  type OutputFlags,
} from './outputs'
import { print, remark } from './terminal'

export function exportCommand(): Command {
  return commandWith('export', [
    connectOption(),
    ...outputOptions(),
    ...goalOptions(),
    ...inputOptions(),
  ])
    .description(
      'Write a design as a picture, a text map, a table, a blueprint, a checklist or a marked save.',
    )
    .argument('<input>', inputHelp)
    .action(exportFiles)
}

async function exportFiles(
  path: string,
  flags: InputFlags & OutputFlags & ConnectFlag,
  command: Command,
): Promise<void> {
  const others = outputPaths(flags)
  if (others.length === 0) command.error(`Name at least one output: ${outputFlagNames.join(', ')}.`)
  await checkDestinations({ input: path, others })
  const input = await readInput(path, flags)
  const write = await prepareOutputs(path, input, flags)
  const project = withConnectFlag(input.project, flags)
  const { lines, notes } = await write(project)
  print(lines)
  remark([...input.notes, ...powerNotes(project), ...notes])
}
