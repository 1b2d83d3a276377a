import { z } from 'zod'

// Zod would otherwise try `new Function`, which the window's security policy forbids.
z.config({ jitless: true })

/** A failed check ends the validation, so a huge damaged file cannot pile up complaints. */
export const abort = true
/** Far above any real figure, and low enough that no product of figures overflows. */
export const HUGE = 1e12

function within(schema: z.ZodNumber, least: number, most: number): z.ZodNumber {
  return schema
    .min(least, { abort, error: ({ input }) => `${String(input)} is below the least of ${least}` })
    .max(most, { abort, error: ({ input }) => `${String(input)} is above the limit of ${most}` })
}

export const anyNumber = (least: number, most: number): z.ZodNumber =>
  within(z.number(), least, most)

export const wholeNumber = (least: number, most: number): z.ZodNumber =>
  within(z.int({ abort }), least, most)

export const listOf = <Item extends z.ZodType>(item: Item, most: number): z.ZodArray<Item> =>
  z.array(item).max(most, { abort, error: `there are more than the limit of ${most}` })

export const amount = anyNumber(0, HUGE)
