import { pollutionRules, type Crop, type Def } from '../../game/defs'
import { childOf, flagIn, listIn, numberIn, textIn, type Field } from './fields'

/** The game's `OmnivoreHuman`. */
const HUMAN_FOOD =
  /VegetableOrFruit|Fluid|Meat|Seed|AnimalProduct|Meal|Processed|Liquor|Kibble|Fungus/

export function isCrop(thing: Field): boolean {
  return listIn(childOf(thing, 'plant'), 'sowTags').length > 0
}

export function productNameOf(thing: Field): string | undefined {
  return textIn(childOf(thing, 'plant'), 'harvestedThingDef')
}

export function marketValueOf(thing: Field | undefined): number | undefined {
  return numberIn(childOf(thing, 'statBases'), 'MarketValue')
}

/** What a def leaves out has the game's own default. */
export function cropFigures(thing: Field, product: Field | undefined): Omit<Crop, keyof Def> {
  const plant = childOf(thing, 'plant')
  const number = (name: string, fallback: number): number => numberIn(plant, name) ?? fallback
  const flag = (name: string, fallback = false): boolean => flagIn(plant, name) ?? fallback
  return {
    sowTags: [...new Set(listIn(plant, 'sowTags'))],
    growDays: number('growDays', 2),
    harvestYield: number('harvestYield', 0),
    harvestAfterGrowth: number('harvestAfterGrowth', 0),
    marketValue: marketValueOf(product) ?? 0,
    nutrition: nutritionOf(product),
    fertilityMin: number('fertilityMin', 0.9),
    fertilitySensitivity: number('fertilitySensitivity', 0.5),
    growMinGlow: number('growMinGlow', 0.51),
    growOptimalGlow: number('growOptimalGlow', 1),
    minGrowthTemperature: number('minGrowthTemperature', 0),
    minOptimalGrowthTemperature: number('minOptimalGrowthTemperature', 6),
    maxOptimalGrowthTemperature: number('maxOptimalGrowthTemperature', 42),
    maxGrowthTemperature: number('maxGrowthTemperature', 58),
    blockAdjacentSow: flag('blockAdjacentSow'),
    dieIfLeafless: flag('dieIfLeafless'),
    diesToLight: flag('diesToLight'),
    completelyIgnoreFertility: flag('completelyIgnoreFertility'),
    harvestYieldAffectedByDifficulty: flag('harvestYieldAffectedByDifficulty', true),
    ...((textIn(plant, 'harvestTag') === 'Wood' || flag('forceIsTree')) && { isTree: true }),
    pollution: pollutionRules.find((rule) => rule === textIn(plant, 'pollution')) ?? 'CleanOnly',
  }
}

function nutritionOf(product: Field | undefined): number {
  const ingestible = childOf(product, 'ingestible')
  const foodTypes = [textIn(ingestible, 'foodType'), ...listIn(ingestible, 'foodType')].join()
  const isDrug = (textIn(ingestible, 'drugCategory') ?? 'None') !== 'None'
  if (isDrug || !HUMAN_FOOD.test(foodTypes)) return 0
  return numberIn(childOf(product, 'statBases'), 'Nutrition') ?? 0
}
