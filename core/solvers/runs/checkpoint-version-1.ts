// Version 1 stored the solvers' objects as they were, under these names.

interface Layout {
  readonly sites: unknown
  readonly batches: unknown
}

/** Empty for a thread that had not begun. */
interface Chain {
  readonly random?: unknown
  readonly tally?: unknown
  readonly best?: { readonly state?: Layout }
  readonly layout?: Layout
  readonly filling?: { readonly isDone: unknown }
  readonly annealer?: { readonly tuning: unknown; readonly heatedAt: unknown }
  readonly candidates?: { readonly site: unknown }
  readonly cover?: { readonly most: unknown }
  readonly grid?: { readonly rank: unknown }
}

interface Checkpoint {
  readonly best?: { readonly layout: Layout; readonly score: unknown }
  readonly chains: readonly Chain[]
}

/**
 * The JSON of version 2. `auto` and `exact` keep their layouts, bound and spent budget, and begin
 * a new round of search and of proof from there.
 */
export function fromVersion1(body: string): unknown {
  const checkpoint = JSON.parse(body, (_, value: unknown) => unwrapped(value)) as Checkpoint
  const { best, chains } = checkpoint
  // Timed threads of `grid` could split different totals, so that some layouts were nobody's.
  const agree = chains.every(({ cover }) => cover?.most === chains[0].cover?.most)
  return {
    ...checkpoint,
    best: best && { solution: layoutFrom(best.layout), score: best.score },
    chains: chains.map((chain) => (agree && chain.random ? chainFrom(chain) : null)),
  }
}

function chainFrom({ random, tally, best, layout, ...parts }: Chain): unknown {
  const { filling, annealer, candidates, cover, grid } = parts
  return {
    random,
    statistics: tally,
    best: { ...best, solution: layoutFrom(best?.state) },
    search: {
      layout: layoutFrom(layout),
      constructed: filling?.isDone ?? false,
      annealer: annealer && { tuning: annealer.tuning, reheatedAt: annealer.heatedAt },
      sampling: candidates && { ...candidates, cell: candidates.site },
      enumeration: { coverSize: cover?.most, rank: grid?.rank },
    },
  }
}

function layoutFrom(layout: Layout | undefined): unknown {
  return layout && { cells: layout.sites, classes: layout.batches }
}

/** An infinity or a typed array was `{ $: its type, text }`, and is now that text alone. */
function unwrapped(value: unknown): unknown {
  const isWrapped = typeof value === 'object' && value !== null && '$' in value && 'text' in value
  return isWrapped ? value.text : value
}
