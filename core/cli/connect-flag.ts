import { Option } from 'commander'
import { problemOf, type Project } from '../model/project'
import { withPowerLines } from '../planners/power-lines'
import { powerWarnings } from '../report/power-lines'
import { designReport } from '../report/report'
import { evaluate } from '../scoring/evaluation'

export interface ConnectFlag {
  readonly connect?: boolean
}

export function connectOption(): Option {
  const help = "lay conduit from the colony's power network to the new buildings"
  return new Option('--connect', help).helpGroup('Output:')
}

/** A design that already has power lines has them renewed, with or without the flag. */
export function withConnectFlag(project: Project, { connect }: ConnectFlag): Project {
  const { conduits } = project.designs[project.activeDesign]
  return connect === true || conduits ? withPowerLines(project) : project
}

/** For a command that prints no report of its own. */
export function powerNotes(project: Project): string[] {
  if (!project.designs[project.activeDesign].conduits) return []
  const { facts } = designReport(project, evaluate(problemOf(project)))
  return powerWarnings(facts).map(({ text }) => text)
}
