import { Command, type Option } from 'commander'

export function commandWith(name: string, options: readonly Option[]): Command {
  return options.reduce((command, option) => command.addOption(option), new Command(name))
}
