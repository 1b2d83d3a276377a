import { rowOf } from '../base/lookup'
import type { Crop } from '../game/defs'
import type { GameData } from '../game/game-data'

/** By id, or as a player would type it: `Plant_Potato`, `potato` or `potatoes`. */
export function cropNamed({ crops }: GameData, name: string): Crop {
  const typed = [name, `plant_${name}`].map((one) => one.toLowerCase())
  const isNamed = ({ id, label }: Crop): boolean =>
    typed.includes(id.toLowerCase()) || typed.includes(label.toLowerCase())
  return crops.find(isNamed) ?? rowOf(crops, name, 'crop')
}
