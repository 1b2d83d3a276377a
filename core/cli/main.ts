import { Command, CommanderError, InvalidArgumentError } from 'commander'
import { description, version } from '../../package.json'
import { InputError, messageOf } from '../base/input-error'
import { oneLine } from '../formats/refusals'
import { exportCommand } from './export'
import { importCommand } from './import'
import { optimizeCommand } from './optimize'
import { scoreCommand } from './score'

const [BAD_INPUT, BAD_USAGE] = [1, 2]

function complain(message: string): void {
  process.stderr.write(`furrow: ${oneLine(message).trim()}\n`)
}

const program = new Command('furrow')
  .description(`${description}.`)
  .version(version)
  .exitOverride()
  .configureOutput({ outputError: (text) => complain(text.replace(/^error: /, '')) })

for (const command of [optimizeCommand(), scoreCommand(), importCommand(), exportCommand()]) {
  program.addCommand(command.copyInheritedSettings(program))
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early.
  if (error.code === 'EPIPE') return
  complain(`The result cannot be printed: ${error.message}`)
  process.exitCode = BAD_INPUT
})

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    // Commander has printed its own, but not those found once the input is read.
    if (error instanceof InvalidArgumentError) complain(error.message)
    process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE
    return
  }
  complain(error instanceof InputError ? error.message : `Unexpected error: ${messageOf(error)}`)
  process.exitCode = BAD_INPUT
})
