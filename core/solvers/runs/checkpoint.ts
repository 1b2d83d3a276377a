// The checkpoint's format, as docs/file-format.md states it.
import { hashOf } from '../../base/hashing'
import { InputError } from '../../base/input-error'
import type { Problem } from '../../model/problem'
import type { SolverSettings } from '../../model/project'
import { compareFingerprint } from '../../scoring/validity/release-1-fingerprint'
import { noBest, type Best } from '../../search/search-space'
import type { Statistics } from '../../search/statistics'
import {
  damagedCheckpoint,
  flag,
  int32s,
  list,
  nullable,
  number,
  object,
  optional,
  record,
  text,
  type Codec,
} from '../common/codec'
import type { Incumbent, Instance, ProblemKind } from '../common/problem-kind'
import type { ChainState } from './chain'
import { fromVersion1 } from './checkpoint-version-1'

const VERSION = 2
const HEADER = /^furrow-checkpoint (\d+) (-?\d+)\r?\n/

export interface Checkpoint {
  readonly fingerprint: string
  readonly settings: SolverSettings
  readonly keepImproving: boolean
  /** Already spent. */
  readonly seconds: number
  readonly best?: Incumbent
  /** One for each thread; none for a thread that had not begun. */
  readonly chains: (ChainState | undefined)[]
}

const statistics = record<Statistics>({
  moves: ['moves', number],
  layouts: ['layouts', number],
  bounds: ['bounds', number],
  planned: ['planned', nullable(number)],
  accepted: ['accepted', number],
  improved: ['improved', number],
  lastAccept: ['lastAccept', number],
  temperature: ['temperature', nullable(number)],
  current: ['current', nullable(number)],
  activity: ['activity', text],
})

function codecFor({ solutionCodec, stateCodec }: ProblemKind): Codec<Checkpoint> {
  const best = record<Best<unknown>>({
    solution: ['solution', optional(solutionCodec)],
    score: ['score', number],
    step: ['step', number],
    bound: ['bound', number],
  })
  const chain = record<ChainState>({
    randomWords: ['random', int32s],
    statistics: ['statistics', statistics],
    best: ['best', best],
    search: ['search', optional(stateCodec)],
  })
  const incumbent = record<Incumbent>({
    solution: ['solution', solutionCodec],
    score: ['score', number],
  })
  return record<Checkpoint>({
    fingerprint: ['fingerprint', text],
    // They are checked as those of any other run are.
    settings: ['settings', object as Codec<SolverSettings>],
    keepImproving: ['keepImproving', flag],
    seconds: ['seconds', number],
    best: ['best', optional(incumbent)],
    chains: ['chains', list(optional(chain))],
  })
}

/** A line with the version and a checksum, and then a line of JSON. */
export function checkpointText(checkpoint: Checkpoint, kind: ProblemKind): string {
  const body = JSON.stringify(codecFor(kind).write(checkpoint))
  return `furrow-checkpoint ${VERSION} ${hashOf(body)}\n${body}\n`
}

export function parseCheckpoint(contents: string, kind: ProblemKind, problem: Problem): Checkpoint {
  const header = HEADER.exec(contents)
  if (!header) throw new InputError('That is not a Furrow checkpoint.')
  const version = Number(header[1])
  if (version > VERSION) {
    throw new InputError('The checkpoint is from a newer Furrow. Update, or start a new run.')
  }
  const body = contents.slice(header[0].length).trimEnd()
  if (hashOf(body) !== Number(header[2])) throw damagedCheckpoint()
  const json = object.read(version === 1 ? fromVersion1(body) : JSON.parse(body))
  if (compareFingerprint(problem, text.read(json.fingerprint)) === 'other') {
    throw new InputError('The checkpoint is from another map, goal or set of pinned buildings.')
  }
  return codecFor(kind).read(json)
}

/**
 * For a checkpoint whose figures may have been edited since: its best layouts, scored again, and
 * the budget that it has spent. Every bound goes, and every search begins again.
 */
export function withLayoutsOnly(checkpoint: Checkpoint, instance: Instance): Checkpoint {
  const rescored = (solution: unknown): Incumbent => ({
    solution,
    score: instance.assess(solution).score / instance.scoreFactor,
  })
  const chainFrom = (chain: ChainState): ChainState => {
    const { solution, step } = chain.best
    const best = solution ? { ...noBest(), ...rescored(solution), step } : noBest()
    return { ...chain, best, search: undefined }
  }
  return {
    ...checkpoint,
    best: checkpoint.best && rescored(checkpoint.best.solution),
    chains: checkpoint.chains.map((chain) => chain && chainFrom(chain)),
  }
}
