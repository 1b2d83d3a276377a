import { formatNumber } from '../../base/format'
import { InputError } from '../../base/input-error'
import { quoted } from '../refusals'
import type { RawDef } from './def-document'
import { fieldCount, textIn, type Field } from './fields'
import type { ActiveMods } from './mod-list'

const MOST_ANCESTORS = 100
const MOST_CHILDREN = 300
/** Each child has its parent's fields as well, so a small file could multiply a large parent. */
const MOST_FIELDS_A_MOD = 3_000_000

const tooManyFields = `the rest of its defs were left out, since they inherit more than the limit of ${formatNumber(MOST_FIELDS_A_MOD)} fields.`

export interface ResolvedDef extends RawDef {
  readonly defName: string
  /** Any figure that this parent would have given is missing too. */
  readonly missingParent?: string
}

interface Resolution {
  readonly fields: Field
  readonly missingParent?: string
}

/** Lays each def over its parents, and drops what is abstract or needs a mod that is not active. */
export function resolveDefs(
  rawDefs: readonly RawDef[],
  active: ActiveMods,
  note: (mod: number, cause: string) => void,
): ResolvedDef[] {
  const isAllowed = ({ attributes }: Field): boolean =>
    !attributes || active.allows((name) => attributes[name])
  const allowed = rawDefs.filter(({ fields }) => isAllowed(fields))
  const named = new Map<string, RawDef[]>()
  for (const def of allowed) {
    const name = def.fields.attributes?.Name
    if (name === undefined) continue
    const namesakes = named.get(name) ?? []
    // Of those of one mod, only the first can be chosen.
    const isRepeat = namesakes.some(
      (one) => one.mod === def.mod && one.isPatchedIn === def.isPatchedIn,
    )
    if (!isRepeat) named.set(name, [...namesakes, def])
  }

  const resolvedParents = new Map<RawDef, Resolution>()
  const resolve = (def: RawDef, descendants: readonly RawDef[]): Resolution => {
    if (descendants.includes(def)) throw new InputError('its parents go round in a circle')
    if (descendants.length > MOST_ANCESTORS) {
      throw new InputError(`it has more than the limit of ${MOST_ANCESTORS} parents`)
    }
    const parentName = def.fields.attributes?.ParentName
    if (parentName === undefined) return { fields: def.fields }
    const parent = parentAmong(named.get(parentName) ?? [], def)
    if (!parent) return { fields: def.fields, missingParent: parentName }
    const inherited = resolvedParents.get(parent) ?? resolve(parent, [...descendants, def])
    resolvedParents.set(parent, inherited)
    return { ...inherited, fields: laidOver(inherited.fields, def.fields) }
  }

  const fieldsByMod = new Map<number, number>()
  return allowed.flatMap((def) => {
    const fieldsSoFar = fieldsByMod.get(def.mod) ?? 0
    if (fieldsSoFar > MOST_FIELDS_A_MOD) {
      note(def.mod, tooManyFields)
      return []
    }
    if (def.fields.attributes?.Abstract?.toLowerCase() === 'true') return []
    try {
      const { fields, missingParent } = resolve(def, [])
      fieldsByMod.set(def.mod, fieldsSoFar + fieldCount(fields))
      const defName = textIn(fields, 'defName')
      if (!defName) return []
      return { ...def, fields: filtered(fields, isAllowed), defName, missingParent }
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      fieldsByMod.set(def.mod, fieldsSoFar + MOST_ANCESTORS)
      const name = quoted(textIn(def.fields, 'defName') ?? def.fields.name)
      note(def.mod, `${name} was left out, since ${error.message}.`)
      return []
    }
  })
}

/** That of the latest mod not after the child's. What a patch added belongs to no mod in the game. */
function parentAmong(namesakes: readonly RawDef[], child: RawDef): RawDef | undefined {
  let latest: RawDef | undefined
  for (const def of namesakes) {
    if (!def.isPatchedIn && def.mod <= child.mod && def.mod > (latest?.mod ?? -1)) latest = def
  }
  const patchedIn = (): RawDef | undefined => namesakes.find(({ isPatchedIn }) => isPatchedIn)
  return child.isPatchedIn ? (patchedIn() ?? latest ?? namesakes.at(0)) : (latest ?? patchedIn())
}

function laidOver(parent: Field, child: Field): Field {
  if (child.attributes?.Inherit?.toLowerCase() === 'false' || child.text !== undefined) return child
  if (parent.children.length === 0) return child
  if (parent.children.length + child.children.length > MOST_CHILDREN) {
    throw new InputError(`one of its lists is longer than the limit of ${MOST_CHILDREN}`)
  }
  const children = [...parent.children]
  for (const field of child.children) {
    const index = field.name === 'li' ? -1 : children.findIndex(({ name }) => name === field.name)
    if (index < 0) children.push(field)
    else children[index] = laidOver(children[index], field)
  }
  return { ...child, children }
}

/** The same field where nothing is dropped, so that defs go on sharing their parents' fields. */
function filtered(field: Field, isKept: (field: Field) => boolean): Field {
  if (field.children.length === 0) return field
  const children = field.children.filter(isKept).map((child) => filtered(child, isKept))
  const isSame = field.children.every((child, index) => child === children[index])
  return isSame ? field : { ...field, children }
}
