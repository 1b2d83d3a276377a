import { test } from '@fast-check/vitest'
import { describe, expect } from 'vitest'
import { compacted } from '#core/model/farm-map'
import { standingPlacements } from '#core/model/problem'
import { scoreFromScratch } from '#core/scoring/objectives/table'
import { fingerprintOf } from '#core/scoring/validity/fingerprint'
import { freeSites, smallProblems } from '../small-problems'

const otherWords = {
  shape: ['disc', 'square'],
  schedule: ['daylight', 'constant'],
  light: ['daylight', 'constant'],
  underRoof: ['daylight', 'dark'],
  model: ['game', 'classic'],
  by: ['drone', 'nano'],
  pollution: ['CleanOnly', 'PollutedOnly'],
  terrain: ['Soil', 'SoilRich'],
  crop: ['Plant_Rice', 'Plant_Corn'],
}

/** Copies of a value with one field changed, for every field at any depth. */
function* withEachFieldChanged(value, path = []) {
  const name = path.at(-1)
  if (typeof value === 'boolean') yield { path, changed: !value }
  else if (typeof value === 'number') yield { path, changed: value + 1 }
  else if (typeof value === 'string' && name in otherWords) {
    yield { path, changed: otherWords[name].find((word) => word !== value) }
  } else if (typeof value === 'object' && !ArrayBuffer.isView(value)) {
    for (const [key, item] of Object.entries(value)) {
      if (['width', 'height', 'x', 'y', 'pinned'].includes(key)) continue
      for (const { changed, ...inner } of withEachFieldChanged(item, [...path, key])) {
        const copy = Array.isArray(value) ? value.with(key, changed) : { ...value, [key]: changed }
        yield { ...inner, changed: copy }
      }
    }
  }
}

/** With a building of the player's own that both lights and waters, and only the defs in use. */
function withOwnBuilding(problem) {
  const reach = { shape: 'disc', radius: 2, blockedByWalls: false }
  const own = {
    ...{ id: 'custom-1', label: 'Own', layer: 'player', family: 'custom', watts: 1 },
    size: { width: 1, height: 1 },
    effects: [
      { kind: 'waters', reach, ticksPerVisit: 30, growthTicks: 90 },
      { kind: 'lights', reach, schedule: 'daylight' },
    ],
  }
  const [site] = freeSites(problem)
  const placements = [...problem.placements, { building: own.id, ...site, pinned: true }]
  const map = compacted(problem.map)
  const named = JSON.stringify([map.legend, placements, problem.goal])
  const inUse = (defs) => defs.filter(({ id }) => named.includes(`"${id}"`))
  const { crops, buildings } = problem.gameData
  const gameData = {
    ...problem.gameData,
    crops: inUse(crops),
    buildings: [...inUse(buildings), own],
  }
  return { ...problem, map, gameData, placements: site ? placements : problem.placements }
}

/** Those of the layouts with no more and with one more building, which tell what a bound rests on. */
function scoresOf(problem) {
  const standing = standingPlacements(problem)
  const [{ building }] = problem.goal.quota
  const added = freeSites({ ...problem, placements: standing }).map((site) => [
    { building, ...site, pinned: false },
  ])
  return [[], ...added].map((layout) =>
    scoreFromScratch({ ...problem, placements: [...standing, ...layout] }),
  )
}

describe.for(['harvest', 'coverage', 'region'])('for %s', (objective) => {
  const problems = smallProblems(objective, 4).map(withOwnBuilding)

  test.prop([problems], { numRuns: 12 })('no field changes a score unnoticed', (problem) => {
    const [fingerprint, scores] = [fingerprintOf(problem), scoresOf(problem)]
    for (const { path, changed } of withEachFieldChanged(problem)) {
      const isKnown = ({ crop }) => !crop || changed.gameData.crops.some(({ id }) => id === crop)
      if (!changed.map.legend.every(isKnown) || fingerprintOf(changed) !== fingerprint) continue
      expect(scoresOf(changed), path.join('.')).toEqual(scores)
    }
  })

  test.prop([problems], { numRuns: 12 })('names and movable buildings do not count', (problem) => {
    const renamed = (defs) => defs.map((def) => ({ ...def, label: 'Other', mod: 'Other' }))
    const { crops, buildings } = problem.gameData
    const [site] = freeSites(problem)
    const movable = site
      ? [{ building: problem.goal.quota[0].building, ...site, pinned: false }]
      : []
    const same = {
      ...problem,
      map: { ...problem.map, legend: problem.map.legend.map((tile) => ({ ...tile, zone: 'New' })) },
      gameData: { ...problem.gameData, crops: renamed(crops), buildings: renamed(buildings) },
      placements: [...movable, ...problem.placements.toReversed()],
    }
    expect(fingerprintOf(same)).toBe(fingerprintOf(problem))
  })
})
