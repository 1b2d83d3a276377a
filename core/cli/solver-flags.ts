import { Option } from 'commander'
import type { SolverSettings } from '../model/project'
import { settingSpecs, type SettingSpec } from '../solvers/settings'
import { parseNumber } from './options'

function flagOf({ id }: SettingSpec): string {
  return id.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)
}

function optionsOf(spec: SettingSpec): Option[] {
  const flag = flagOf(spec)
  const isShown = spec.default !== undefined && spec.kind !== 'switch'
  const help = isShown ? `${spec.help} (default: ${String(spec.default)})` : spec.help
  switch (spec.kind) {
    case 'switch':
      // The second turns off what a project has on.
      return [new Option(`--${flag}`, help), new Option(`--no-${flag}`).hideHelp()]
    case 'choice':
      return [new Option(`--${flag} <name>`, help).choices(spec.choices?.map(({ id }) => id) ?? [])]
    default:
      return [new Option(`--${flag} <number>`, help).argParser(parseNumber)]
  }
}

/** A flag for each row of the solvers' table of settings. */
export function solverOptions(): Option[] {
  return settingSpecs.flatMap((spec) => {
    const group = spec.solvers?.length === 1 ? `With --solver ${spec.solvers[0]}:` : 'Search:'
    return optionsOf(spec).map((option) => option.helpGroup(group))
  })
}

export function settingsIn(flags: object): SolverSettings {
  const given = Object.entries(flags).filter(([name]) => settingSpecs.some(({ id }) => id === name))
  return Object.fromEntries(given)
}

/** A remark for each flag that the solver paid no heed to. */
export function unheededFlags(given: SolverSettings, used: SolverSettings): string[] {
  const solver = String(used.solver)
  return settingSpecs
    .filter(({ id, solvers }) => id in given && solvers?.includes(solver) === false)
    .map((spec) => `--${flagOf(spec)} has no effect on the ${solver} solver.`)
}
