import { InputError } from './input-error'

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
