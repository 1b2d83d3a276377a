import { Option } from 'commander'
import { InputError } from '../base/input-error'
import { readDocument, type Document } from '../formats/document'
import { inFile, quoted } from '../formats/refusals'
import { problemOf, type Project } from '../model/project'
import { hasCountedCrop } from '../model/zones'
import { isSaveFile, readDocumentBytes } from '../node/read-input'
import { unsownNotes } from '../report/unsown'
import { climateOptions, withClimateFlags, type ClimateFlags } from './climate-flags'
import { plansFarm } from './farm-flags'
import { feedOptions, readingFlagsOf, withFeedFlags, type Fed, type FeedFlags } from './feed-flags'
import { withGoalFlags, type GoalFlags } from './goal-flags'
import {
  allZonesOption,
  plantingAdvice,
  readColony,
  saveOptions,
  withZoneFlags,
  type SaveFlags,
} from './save-flags'
import { textMapOptions, withTextMapFlags, type TextMapFlags } from './text-map-flags'

export interface InputFlags extends SaveFlags, TextMapFlags, ClimateFlags, FeedFlags, GoalFlags {
  readonly design?: string
}

export interface Input extends Pick<Fed, 'fields'> {
  readonly format: Document['format'] | 'save'
  /** With every flag applied. */
  readonly project: Project
  /** With their own goals, whatever the flags say. */
  readonly designs: Project['designs']
  readonly notes: readonly string[]
}

export const inputHelp = 'a project, a text map, a save, or a picture that carries a project'

export function inputOptions(): Option[] {
  const design = new Option('--design <name>', "a project's design (default: the one last shown)")
  return [
    design,
    ...saveOptions(),
    allZonesOption(),
    ...feedOptions(),
    ...textMapOptions(),
    ...climateOptions(),
  ].map((one) => one.helpGroup('Input:'))
}

export async function readInput(path: string, flags: InputFlags): Promise<Input> {
  const reading = readingFlagsOf(flags)
  const input: Omit<Input, 'designs'> = (await isSaveFile(path))
    ? { format: 'save', ...(await readColony(path, reading)) }
    : { ...readDocument(await readDocumentBytes(path), path), notes: [] }
  return inFile(path, () => {
    if (input.format !== 'save') refuseAny(saveOptions(), reading, 'saves')
    if (input.format !== 'text') {
      const { crop, ...others } = flags
      const isFarm = plansFarm(problemOf(withDesign(input.project, flags.design)).goal, flags)
      refuseAny(textMapOptions(), isFarm ? others : flags, 'text maps')
    }
    const own = input.format === 'text' ? withTextMapFlags(input.project, flags) : input.project
    const { project, notes } = withClimateFlags(own, flags)
    const fed = withFeedFlags(withDesign(project, flags.design), flags)
    return {
      ...input,
      notes: [...input.notes, ...notes, ...fed.notes],
      fields: fed.fields,
      designs: own.designs,
      project: withGoalFlags(withZoneFlags(fed.project, flags), flags),
    }
  })
}

/** An input that is to be scored, for which a colony with no fields will not do. */
export async function readFarm(path: string, flags: InputFlags): Promise<Input> {
  const input = await readInput(path, flags)
  const advice = input.format === 'save' && !flags.use && plantingAdvice(input.project)
  if (advice) throw new InputError(`${path}: ${advice}`)
  const { project } = input
  const unsown = unsownNotes(project)
  if (unsown.length > 0 && !hasCountedCrop(project) && !problemOf(project).goal.farm) {
    throw new InputError(`${path}: No crop on the map counts. ${unsown.join(' ')}`)
  }
  return input
}

function refuseAny(options: readonly Option[], flags: InputFlags, inputs: string): void {
  const stray = options.find((option) => option.attributeName() in flags)
  if (stray) throw new InputError(`--${stray.name()} is for ${inputs} only.`)
}

function withDesign(project: Project, name: string | undefined): Project {
  if (name === undefined) return project
  const activeDesign = project.designs.findIndex((design) => design.name === name)
  if (activeDesign >= 0) return { ...project, activeDesign }
  const names = project.designs.map((design) => quoted(design.name)).join(', ')
  throw new InputError(`There is no design ${quoted(name)}. Choose from: ${names}.`)
}
