import { Option } from 'commander'
import type { SolverSettings } from '../model/project'
import { settingFields, type SettingField } from '../solvers/settings'
import { parseNumber } from './flag-values'

function flagOf({ id }: SettingField): string {
  return id.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)
}

function optionsOf(field: SettingField): Option[] {
  const flag = flagOf(field)
  const isShown = field.default !== undefined && field.kind !== 'switch'
  const help = isShown ? `${field.help} (default: ${String(field.default)})` : field.help
  switch (field.kind) {
    case 'switch':
      // The second turns off what a project has on.
      return [new Option(`--${flag}`, help), new Option(`--no-${flag}`).hideHelp()]
    case 'choice':
      return [
        new Option(`--${flag} <name>`, help).choices(field.choices?.map(({ id }) => id) ?? []),
      ]
    default:
      return [new Option(`--${flag} <number>`, help).argParser(parseNumber)]
  }
}

/** A flag for each row of the solvers' table of settings. */
export function solverOptions(): Option[] {
  return settingFields.flatMap((field) => {
    const group = field.solvers?.length === 1 ? `With --solver ${field.solvers[0]}:` : 'Search:'
    return optionsOf(field).map((option) => option.helpGroup(group))
  })
}

export function settingsIn(flags: object): SolverSettings {
  const given = Object.entries(flags).filter(([name]) =>
    settingFields.some(({ id }) => id === name),
  )
  return Object.fromEntries(given)
}

/** A remark for each flag that the solver paid no heed to. */
export function unheededFlags(given: SolverSettings, used: SolverSettings): string[] {
  const solver = String(used.solver)
  return settingFields
    .filter(({ id, solvers }) => id in given && solvers?.includes(solver) === false)
    .map((field) => `--${flagOf(field)} has no effect on the ${solver} solver.`)
}
