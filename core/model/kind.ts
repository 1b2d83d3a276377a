import { InputError } from '../base/input-error'

/** A row of the catalog, shared by all the tiles that name it. */
export interface Kind {
  /** The game's defName, where there is one. */
  readonly id: string
  readonly label: string
  /** It came from a mod, and its figures are a guess that the player has not yet confirmed. */
  readonly assumed?: boolean
}

/** Finds a row of any table by its id, or refuses with the ids that there are. */
export function rowOf<Row extends { readonly id: string }>(
  table: readonly Row[],
  id: string,
  noun: string,
): Row {
  const row = table.find((candidate) => candidate.id === id)
  if (row) return row
  const known = table.map((candidate) => candidate.id).join(', ')
  throw new InputError(`There is no ${noun} ${JSON.stringify(id)}. Choose from: ${known}.`)
}
