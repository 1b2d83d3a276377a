import { plural } from '../base/format'
import type { Point } from '../base/geometry'
import { placeName, type FarmMap } from '../model/farm-map'
import type { Placement } from '../model/placement'
import { conduitGround, hasNetwork, liveTiles, powerSupplyOf, unpoweredBy } from '../model/power'
import type { Problem } from '../model/problem'
import { billOf, materialsOf } from './bill'
import { sitesOf } from './changes'
import type { Facts } from './facts'
import type { Row } from './rows'
import type { Warning } from './warnings'

export function conduitRows({ problem, changes, conduits }: Facts): Row[] {
  if (!conduits) return []
  const { map, gameData } = problem
  const row = { label: 'Conduit', value: conduits.length }
  if (conduits.length > 0) {
    const materials = materialsOf(gameData, billOf(gameData, [], conduits))
    return [{ ...row, text: [plural(conduits.length, 'tile'), ...materials].join(', ') }]
  }
  const sites = sitesOf(changes)
  const isInReach = sites.length > 0 && unpoweredBy(problem, sites, liveTiles(map)).length === 0
  return [isInReach ? { ...row, text: 'None needed' } : row]
}

export function powerWarnings({ problem, changes, conduits }: Facts): Warning[] {
  if (!conduits) return []
  const { map } = problem
  if (!hasNetwork(map)) {
    const outcome = conduits.length > 0 ? 'its conduit cannot be checked' : 'no conduit is laid'
    const origin = map.origin ? '' : ' Only a map from a save has one.'
    return [{ text: `This map has no power network, so ${outcome}.${origin}` }]
  }
  const { unpowered, stray } = powerSupplyOf(problem, sitesOf(changes), conduits)
  const cutOff = unpowered.length > 0 ? beyondAnyConduit(problem, unpowered) : []
  const warnings: Warning[] = []
  if (cutOff.length > 0) {
    const subject = `${plural(cutOff.length, 'new building')}, ${firstPlace(map, cutOff)}`
    warnings.push({ text: `There is no way through for conduit from the network to ${subject}.` })
  }
  if (stray.length > 0 || unpowered.length > cutOff.length) {
    const where = firstPlace(map, [...unpowered.filter((one) => !cutOff.includes(one)), ...stray])
    warnings.push({
      text: `The conduit no longer fits this design, ${where}. Lay the power lines again.`,
    })
  }
  return warnings
}

function beyondAnyConduit(problem: Problem, buildings: readonly Placement[]): Placement[] {
  return unpoweredBy(problem, buildings, liveTiles(problem.map, conduitGround(problem)))
}

function firstPlace(map: FarmMap, points: readonly Point[]): string {
  return `${points.length > 1 ? 'first ' : ''}at ${placeName(map, points[0])}`
}
