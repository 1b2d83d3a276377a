import { CoverField } from './cover-field'
import type { Farm } from './farm'
import { Field, type Layout } from './field'
import { FloorField } from './floor-field'
import { RatioField } from './ratio-field'

const fields: Record<Farm['form'], typeof Field> = {
  sum: Field,
  ratio: RatioField,
  floor: FloorField,
  cover: CoverField,
}

export function fieldOf(farm: Farm, layout?: Layout): Field {
  const field = new fields[farm.form](farm)
  if (layout) field.take(layout)
  return field
}

/** What a field's score is multiplied by to give the objective's own. */
export function scoreFactor({ form, scale }: Farm): number {
  return form === 'cover' ? -scale : scale
}
