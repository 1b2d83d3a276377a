import loadHighs from 'highs'
import { buildingOf } from '#core/game/game-data'
import { indexOf } from '#core/model/farm-map'
import { areaOfEffectOf } from '#core/scoring/area-of-effect'
import { evaluate } from '#core/scoring/evaluation'
import { gainsOf } from '#core/scoring/incremental/gains'
import { eachReached, traitsAt } from '#core/scoring/land'
import { scoreFromScratch } from '#core/scoring/objectives/table'
import { MipModel } from '#core/solvers/mip/model'
import { freeSites } from '../core/small-problems'

export const hasTextbookModel = ({ goal }) => ['coverage', 'fewest'].includes(goal.objective)

/** Maximal covering or set covering as a book gives them: a column a useful site, a row a crop. */
function textbookModel(problem, sites) {
  const evaluation = evaluate(problem)
  const [{ building, count }] = problem.goal.quota
  const areaOfEffect = areaOfEffectOf(problem, buildingOf(problem.gameData, building))
  const isCover = problem.goal.objective === 'fewest'
  const isDry = (index) => traitsAt(evaluation, index).crop && !evaluation.waterings[index]
  const mip = new MipModel()
  const servers = Array.from(problem.map.tiles, () => [])
  const columns = sites.map((site) => {
    const own = indexOf(problem.map, site)
    const column = mip.addColumn(isCover || traitsAt(evaluation, own).crop ? -1 : 0, 1, true)
    servers[own].push(column)
    eachReached(evaluation, areaOfEffect, site, (index) => servers[index].push(column))
    return column
  })
  if (!isCover) mip.addRow(0, count, columns)
  servers.forEach((own, index) => {
    if (own.length === 0 || !isDry(index)) return
    if (isCover) return mip.addRow(1, Infinity, own)
    const watered = mip.addColumn(1, 1, false)
    mip.addRow(0, Infinity, [...own, watered], [...own.map(() => 1), -1])
  })
  return mip.forHighs()
}

export async function solveTextbook({ problem, seconds }) {
  const highs = await loadHighs()
  const { callbackType, modelStatus } = highs.constants
  const gains = gainsOf(evaluate(problem), problem.goal.quota[0].building)
  const sites = freeSites(problem).filter((site) => gains.at(site) > 0)
  const [{ building }] = problem.goal.quota
  const model = highs.createModel(textbookModel(problem, sites))
  model.options.set({ output_flag: false, mip_rel_gap: 0, time_limit: seconds })
  let score
  const result = model.run({
    [callbackType.mipImprovingSolution]({ data }) {
      const chosen = sites.filter((_, column) => data.mip_solution[column] > 0.5)
      const placements = [...problem.placements, ...chosen.map((site) => ({ building, ...site }))]
      score = scoreFromScratch({ ...problem, placements })
      process.send({ score })
    },
  })
  return { score, optimal: result.modelStatus === modelStatus.optimal }
}
