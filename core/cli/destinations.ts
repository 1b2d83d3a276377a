import { stat } from 'node:fs/promises'
import { resolve } from 'node:path'
import { InputError } from '../base/input-error'
import { writeProject } from '../formats/project-file'
import { quoted } from '../formats/refusals'
import type { Design, Project } from '../model/project'
import { checkHoldsNoProject, projectAt } from '../node/project-on-disk'
import { holdsColony } from '../node/read-input'
import { checkWritable, writeSafely } from '../node/safe-write'
import { withBetterDesigns } from '../scoring/validity/delivery'

export interface Destinations {
  readonly input: string
  /** Where the project goes. It may be the input, if that is a project too. */
  readonly out?: string
  readonly others: readonly string[]
}

/** Refuses, before any long work, a file that cannot be written or that must not be replaced. */
export async function checkDestinations({ input, out, others }: Destinations): Promise<void> {
  const paths = out === undefined ? others : [out, ...others]
  const inputIdentity = await identityOf(input)
  const taken = new Set<string>()
  for (const path of paths) {
    await checkWritable(path)
    const identity = await identityOf(path)
    if (taken.has(identity)) throw new InputError(`${path} is named for two outputs.`)
    taken.add(identity)
    for (const replaced of path === out ? [path, `${path}.bak`] : [path]) {
      if (await holdsColony(replaced)) {
        throw new InputError(`${replaced} is a game save, and Furrow never writes over one.`)
      }
    }
    const isProjectOut = path === out && (await projectAt(path)) !== undefined
    if (identity === inputIdentity && !isProjectOut) {
      throw new InputError(`${path} is the input. Write to another file.`)
    }
    if (path !== out) await checkHoldsNoProject(path)
  }
}

/** Refuses to replace a project that has a hand-made layout which this one lacks. */
export async function checkNoHandworkLost(out: string, project: Project): Promise<void> {
  const keysOf = ({ placements }: Design): string[] =>
    placements.filter(({ inGame }) => !inGame).map(({ building, x, y }) => `${building} ${x} ${y}`)
  const layouts = project.designs.map((design) => new Set(keysOf(design)))
  const isKept = (design: Design): boolean =>
    layouts.some((layout) => keysOf(design).every((key) => layout.has(key)))
  const lost = (await projectAt(out))?.designs.find((design) => design.byHand && !isKept(design))
  if (!lost) return
  throw new InputError(
    `${out} holds the hand-made design ${quoted(lost.name)}, which would be lost. Write to another file.`,
  )
}

/** Keeps any design there that answers the same problem better. Returns a line that says so. */
export async function saveProject(out: string, project: Project): Promise<string> {
  const replaced = await projectAt(out)
  const whole = replaced ? withBetterDesigns(project, replaced) : project
  await writeSafely(out, writeProject(whole), { backup: true })
  const kept = whole.designs.slice(project.designs.length).map(({ name }) => quoted(name))
  return `Wrote ${out}.${kept.length > 0 ? ` The better layout that it held is kept as ${kept.join(' and ')}.` : ''}`
}

/** Equal for two names of one file. */
async function identityOf(path: string): Promise<string> {
  const found = await stat(path, { bigint: true }).catch(() => undefined)
  return found?.ino ? `${found.dev} ${found.ino}` : resolve(path)
}
