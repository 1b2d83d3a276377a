import { limits } from '../../base/limits'
import { canTurn, type Building } from '../../game/buildings'
import { buildingOf } from '../../game/game-data'
import { isOnMap } from '../../model/farm-map'
import type { FarmGoal } from '../../model/goal'
import type { Placement } from '../../model/placement'
import { isPlanter } from '../../model/planters'
import { isMovable, reachOf, standingPlacements, type Problem } from '../../model/problem'
import { evaluate } from '../evaluation'
import { cellsIn, Raster } from '../raster'
import { BUILT, dosingOf, GROUND, shapesOf, type Shape } from './shapes'
import { tileClassesOf, type TileClass } from './tile-classes'
import { WorthTable } from './worth-table'

/** No building, where one is named by its number. */
export const NONE = -1
/** A search may look this many tiles from a building without leaving the raster. */
export const NEARBY = 6

/**
 * A whole farm's problem as flat tables. A candidate is one shape at one site, as a single number,
 * and a layout is a list of candidates.
 */
export class CompiledFarm {
  readonly goal: FarmGoal
  readonly raster: Raster
  readonly shapes: readonly Shape[]
  readonly classes: readonly TileClass[]
  readonly classAt: Int32Array
  readonly table: WorthTable
  readonly budget: number
  /** The furthest that any building reaches. */
  readonly span: number
  /** The cells on which something could grow. */
  readonly plots: Int32Array
  /** The most doses that the sprinklers of one layout give between them. */
  readonly doseLimit: number
  /** An evaluator's score is the plain scorer's. If not, it is a little above it. */
  readonly isExact: boolean
  readonly mostBuildings: number
  private readonly standing: readonly Placement[]
  private readonly shapeBits: number

  constructor(readonly problem: Problem) {
    const { map, gameData } = problem
    const goal = problem.goal.farm
    if (!goal) throw new Error('The goal is not a whole farm.')
    this.goal = goal
    this.standing = standingPlacements(problem)
    const evaluation = evaluate({ ...problem, placements: this.standing })
    const buildings = [...new Set(goal.use)].sort().map((id) => buildingOf(gameData, id))
    const longest = Math.max(...buildings.flatMap(({ size }) => [size.width, size.height]))
    const dosing = dosingOf(evaluation, buildings)
    this.span = Math.max(NEARBY, ...buildings.map((building) => spanOf(problem, building)))
    this.raster = new Raster(map, this.span + 2 * longest)
    this.shapes = shapesOf(evaluation, goal, buildings, this.raster, dosing)
    this.shapeBits = 32 - Math.clz32(this.shapes.length)
    this.budget = goal.watts
    this.isExact = dosing.isExact
    this.mostBuildings = limits.buildings - this.standing.length

    const planters = buildings.filter(isPlanter)
    const { classes, classAt } = tileClassesOf(evaluation, this.raster, this.shapes, planters)
    this.classes = classes
    this.classAt = classAt
    this.plots = cellsIn(new Uint8Array(classAt.map(Math.sign)))

    const sprinklers = this.shapes.filter(({ dose }) => dose > 0)
    const most = (figure: (shape: Shape) => number): number =>
      Math.floor(Math.max(0, ...sprinklers.map(figure)) + 1e-9)
    // A search may overspend by one sprinkler.
    this.doseLimit = most(
      ({ dose, watts }) => dose * (watts > 0 ? goal.watts / watts + 1 : Infinity),
    )
    const inReach = most(({ dose }) => dose) * most(({ waters }) => waters?.offsets.length ?? 0)
    const mostDoses = Math.min(this.doseLimit, inReach * sprinklers.length)
    this.table = new WorthTable(problem, classes, dosing.unit, mostDoses)
  }

  candidateAt(shape: Shape, site: number): number {
    return (site << this.shapeBits) | shape.index
  }

  shapeOf(candidate: number): Shape {
    return this.shapes[candidate & ((1 << this.shapeBits) - 1)]
  }

  siteOf(candidate: number): number {
    return candidate >> this.shapeBits
  }

  /** Whether the cell has a crop before anything new is built. */
  hasCrop(cell: number): boolean {
    return this.classes[this.classAt[cell]].covers[GROUND] !== undefined
  }

  /** The whole design: the standing buildings, then the machines, then the planters. */
  placementsOf(layout: readonly number[]): Placement[] {
    const rank = (candidate: number): number => {
      const { isMachine, dose } = this.shapeOf(candidate)
      return isMachine ? Math.sign(dose) : 2
    }
    const placed = [...layout]
      .sort((a, b) => rank(a) - rank(b) || a - b)
      .map((candidate): Placement => {
        const { building, rotation, cover } = this.shapeOf(candidate)
        return {
          building: building.id,
          ...this.raster.pointOf(this.siteOf(candidate)),
          ...(rotation > 0 && { rotation }),
          ...(cover !== BUILT && { crop: this.goal.crop }),
          pinned: false,
        }
      })
    return [...this.standing, ...placed]
  }

  /** Those of the problem's movable buildings that the goal could have placed. */
  givenLayout(): number[] {
    const { problem, raster } = this
    const movable = problem.placements.filter((one) => isMovable(problem, one))
    return movable.flatMap((placement) => {
      const { x, y, rotation = 0 } = placement
      const turn = canTurn(buildingOf(problem.gameData, placement.building)) ? rotation % 2 : 0
      const shape = this.shapes.find(
        (one) => one.building.id === placement.building && one.rotation === turn,
      )
      const fits = isOnMap(problem.map, placement) && shape?.fitsAt[raster.cellAt(x, y)]
      return fits ? this.candidateAt(shape, raster.cellAt(x, y)) : []
    })
  }
}

const compiled = new WeakMap<Problem, CompiledFarm>()

/** A problem is checked, and then run, and a whole map is too slow to compile for each. */
export function compiledFarmOf(problem: Problem): CompiledFarm {
  const farm = compiled.get(problem) ?? new CompiledFarm(problem)
  compiled.set(problem, farm)
  return farm
}

function spanOf(problem: Problem, building: Building): number {
  const radii = building.effects.map((effect) => ('reach' in effect ? effect.reach.radius : 0))
  return Math.floor(Math.max(...radii, reachOf(problem, building).radius))
}
