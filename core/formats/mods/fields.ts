// What is kept of a def: the few fields that figures come from.
import { detached, type XmlNode } from './xml-tree'

export interface Field {
  readonly name: string
  readonly attributes?: Readonly<Record<string, string | undefined>>
  readonly text?: string
  readonly children: readonly Field[]
}

/** The children to keep, by name. `*` stands for any other. */
type Wanted = ReadonlyMap<string, Wanted>

const LONGEST_TEXT = 300
const NO_CHILDREN: readonly Field[] = []
const LEAF: Wanted = new Map()

function wanted(leaves: string, branches: Record<string, Wanted> = {}): Wanted {
  const names = leaves.split(/\s+/).filter(Boolean)
  return new Map([...names.map((name) => [name, LEAF] as const), ...Object.entries(branches)])
}

const list = wanted('li')

const wantedOfDef = wanted(
  `defName label category thingClass size blockLight fertility saveCompressible
   specialDisplayRadius designationCategory costStuffCount
   holdsRoof layerable bridge`,
  {
    affordances: list,
    tags: list,
    stuffCategories: list,
    costList: wanted('*'),
    statBases: wanted('MarketValue Nutrition'),
    ingestible: wanted('drugCategory', { foodType: list }),
    building: wanted('isEdifice isNaturalRock isResourceRock sowTag'),
    plant: wanted(
      `growDays harvestYield harvestedThingDef harvestAfterGrowth harvestTag forceIsTree
       fertilityMin fertilitySensitivity growMinGlow growOptimalGlow minGrowthTemperature
       minOptimalGrowthTemperature maxOptimalGrowthTemperature maxGrowthTemperature
       blockAdjacentSow dieIfLeafless diesToLight completelyIgnoreFertility
       harvestYieldAffectedByDifficulty pollution`,
      { sowTags: list },
    ),
    comps: wanted('', {
      li: wanted(
        `basePowerConsumption transmitsPower overlightRadius startTime endTime
         effectRadius radius`,
      ),
    }),
    modExtensions: wanted('', {
      li: wanted('TickFrequencyDivisor GrowRate squareAreaRadius SquareJobRadius'),
    }),
  },
)

export function isReadField(name: string): boolean {
  return wantedOfDef.has(name)
}

/** A mod's own class of def has its namespace in its tag, and may well be a kind of thing. */
export function isReadType(tag: string): boolean {
  return /\.|ThingDef|TerrainDef/.test(tag)
}

/** Copies the wanted fields out of defs. Most values recur, and are kept once for all. */
export class FieldCopier {
  private readonly texts = new Map<string, string>()
  private readonly leaves = new Map<string, Map<string | undefined, Field>>()

  copy(element: XmlNode, keep = wantedOfDef): Field {
    let children: Field[] | undefined
    let text: string | undefined
    for (let child = element.firstChild; child; child = child.nextSibling) {
      const inner = child.isElement && (keep.get(child.nodeName) ?? keep.get('*'))
      if (inner) (children ??= []).push(this.copy(child, inner))
      else if (!child.isElement) text = (text ?? '') + child.nodeValue
    }
    text = text?.trim().slice(0, LONGEST_TEXT)
    let attributes: Record<string, string> | undefined
    for (const { nodeName, nodeValue } of element.attributeNodes) {
      ;(attributes ??= {})[nodeName] = this.shared(nodeValue)
    }
    const name = this.shared(element.nodeName)
    if (!children && !attributes) return this.leaf(name, text)
    // A list that grew by `push` has room to spare, and a copy has none.
    return {
      name,
      attributes,
      text: text && detached(text),
      children: children?.slice() ?? NO_CHILDREN,
    }
  }

  private leaf(name: string, text: string | undefined): Field {
    let byText = this.leaves.get(name)
    if (!byText) this.leaves.set(name, (byText = new Map<string | undefined, Field>()))
    let leaf = byText.get(text)
    if (!leaf) {
      leaf = { name, attributes: undefined, text: text && detached(text), children: NO_CHILDREN }
      byText.set(leaf.text, leaf)
    }
    return leaf
  }

  private shared(text: string): string {
    let kept = this.texts.get(text)
    if (kept === undefined) this.texts.set((kept = detached(text)), kept)
    return kept
  }
}

export function fieldCount({ children }: Field): number {
  return children.reduce((count, child) => count + fieldCount(child), 1)
}

/** Where a name is repeated the last holds, as in the game. */
export function childOf(field: Field | undefined, name: string): Field | undefined {
  const children = field?.children ?? NO_CHILDREN
  for (let index = children.length - 1; index >= 0; index--) {
    if (children[index].name === name) return children[index]
  }
  return undefined
}

export function textIn(field: Field | undefined, name: string): string | undefined {
  return childOf(field, name)?.text
}

/** Text that is no number gives `NaN`, which no schema lets through. */
export function numberIn(field: Field | undefined, name: string): number | undefined {
  const text = textIn(field, name)
  return text ? Number(text) : undefined
}

export function flagIn(field: Field | undefined, name: string): boolean | undefined {
  const text = textIn(field, name)
  return text ? text.toLowerCase() === 'true' : undefined
}

export function listIn(field: Field | undefined, name: string): string[] {
  return childOf(field, name)?.children.flatMap(({ text }) => text ?? []) ?? []
}
