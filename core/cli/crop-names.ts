import type { Catalog } from '../model/catalog'
import type { Crop } from '../model/crops'
import { rowOf } from '../model/kind'

/** By id, or as a player would type it: `Plant_Potato`, `potato` or `potatoes`. */
export function cropNamed({ crops }: Catalog, name: string): Crop {
  const typed = [name, `plant_${name}`].map((one) => one.toLowerCase())
  const isNamed = ({ id, label }: Crop): boolean =>
    typed.includes(id.toLowerCase()) || typed.includes(label.toLowerCase())
  return crops.find(isNamed) ?? rowOf(crops, name, 'crop')
}
