import { formatNumber } from '#core/base/format'
import { InputError } from '#core/base/input-error'

export interface NumberRule {
  readonly label: string
  readonly whole?: boolean
  readonly least?: number
  readonly most?: number
}

/** Reads a number as players type it, with a decimal point or a decimal comma. */
export function readNumber(text: string, rule: NumberRule): number {
  const { label, whole = false, least = -Infinity, most = Infinity } = rule
  const typed = text.normalize('NFKC').replace(/\s/g, '').replace('−', '-')
  // Where only whole numbers will do, 1,500 and 1.500 can only mean fifteen hundred.
  const isGrouped = whole && /^[1-9]\d{0,2}([.,]\d{3})+$/.test(typed)
  const plain = isGrouped ? typed.replace(/[.,]/g, '') : typed.replace(',', '.')
  const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN
  const isOfKind = whole ? Number.isSafeInteger(value) : Number.isFinite(value)
  if (isOfKind && value >= least && value <= most) return value

  const from =
    least === -Infinity
      ? ''
      : most === Infinity
        ? ` of at least ${formatNumber(least, 6)}`
        : ` from ${formatNumber(least, 6)}`
  const to = most === Infinity ? '' : ` ${from ? 'to' : 'up to'} ${formatNumber(most, 6)}`
  throw new InputError(
    `${label} must be a ${whole ? 'whole ' : ''}number${from}${to}, not “${text}”.`,
  )
}
