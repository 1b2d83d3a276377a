import { clipped, grown, type Area, type Size } from '../base/geometry'

/** What each tile gives, and how far off it is. One that gives nothing cannot be taken. */
export interface Ground extends Size {
  readonly yields: Float64Array
  readonly walks: Float64Array
}

export interface YieldRange {
  readonly least: number
  readonly most: number
}

export interface Rectangle extends Area {
  readonly yield: number
  readonly cost: number
}

export const MOST_RECTANGLES = 4

// Costs are in steps of walking. With these, soil that yields 40% more is worth 40 steps more.
const TILE_COST = 100
/** These favour few rectangles, and square ones. The second is for each tile of width and height. */
const RECTANGLE_COST = 200
const SIDE_COST = 30

/** Each rectangle in turn is to give this share of what is still lacking, and any later one all. */
const splits = [[], [3 / 4], [1 / 2], [1 / 2, 1 / 2], [1 / 3, 1 / 2], [1 / 4, 1 / 3, 1 / 2]]

/** A rectangle this many times as wide as it is high is widened no further. */
const THINNEST = 4
/** Rectangles tried in one search, nearest first. It takes a huge field on a huge map to reach it. */
const MOST_TRIES = 15_000_000

export function yieldOf(rectangles: readonly Rectangle[]): number {
  return rectangles.reduce((sum, one) => sum + one.yield, 0)
}

function costOf(rectangles: readonly Rectangle[]): number {
  return rectangles.reduce((sum, one) => sum + one.cost, 0)
}

/**
 * Up to four rectangles whose yield together is in a range, at a low cost in tiles and walking.
 * They touch only where there is no room to keep them apart. Where none are found, it gives those
 * that come nearest from below.
 */
export function chooseRectangles(ground: Ground, range: YieldRange): Rectangle[] {
  const apart = chosenBy(new RectangleFinder(ground, 1), range)
  return yieldOf(apart) >= range.least ? apart : chosenBy(new RectangleFinder(ground, 0), range)
}

function chosenBy(finder: RectangleFinder, range: YieldRange): Rectangle[] {
  const choices = splits.map((shares) => filled(finder, range, shares))
  const enough = choices.filter((choice) => yieldOf(choice) >= range.least)
  if (enough.length === 0) return choices.reduce((a, b) => (yieldOf(b) > yieldOf(a) ? b : a))
  const cheapest = enough.reduce((a, b) => (costOf(b) < costOf(a) ? b : a))
  return improved(finder, range, cheapest).sort((a, b) => b.yield - a.yield)
}

function lackingFrom({ least, most }: YieldRange, taken: readonly Rectangle[]): YieldRange {
  return { least: least - yieldOf(taken), most: most - yieldOf(taken) }
}

function filled(finder: RectangleFinder, range: YieldRange, shares: number[]): Rectangle[] {
  const taken: Rectangle[] = []
  while (taken.length < MOST_RECTANGLES && yieldOf(taken) < range.least) {
    const { least, most } = lackingFrom(range, taken)
    const next = finder.best({ least: least * (shares.at(taken.length) ?? 1), most }, taken)
    if (!next) break
    taken.push(next)
  }
  return taken
}

/** Chooses each again, now that the others are known. */
function improved(finder: RectangleFinder, range: YieldRange, start: Rectangle[]): Rectangle[] {
  return start.reduce((choice, old) => {
    const others = choice.filter((one) => one !== old)
    const lacking = lackingFrom(range, others)
    if (lacking.least <= 0) return others
    const next = finder.best(lacking, others)
    return next && next.yield >= lacking.least && next.cost < old.cost ? [...others, next] : choice
  }, start)
}

/** Gives the sum over any rectangle in constant time (Crow, 1984). */
class SummedAreaTable {
  private readonly stride: number
  private readonly sums: Float64Array

  constructor({ width, height }: Size, valueAt: (index: number) => number) {
    const stride = (this.stride = width + 1)
    this.sums = new Float64Array(stride * (height + 1))
    for (let y = 0; y < height; y++) {
      for (let x = 0, row = 0; x < width; x++) {
        row += valueAt(y * width + x)
        this.sums[(y + 1) * stride + x + 1] = this.sums[y * stride + x + 1] + row
      }
    }
  }

  sum(x: number, y: number, width: number, height: number): number {
    const { sums, stride } = this
    const top = y * stride + x
    const bottom = top + height * stride
    return sums[bottom + width] - sums[bottom] - sums[top + width] + sums[top]
  }
}

class RectangleFinder {
  private readonly yields: SummedAreaTable
  private readonly costs: SummedAreaTable
  /** The tiles that can be taken, the nearest first. */
  private readonly corners: number[]
  private readonly richest: number

  /** `gap` is the tiles to leave between rectangles. */
  constructor(
    private readonly ground: Ground,
    private readonly gap: number,
  ) {
    const { yields, walks } = ground
    this.yields = new SummedAreaTable(ground, (index) => yields[index])
    this.costs = new SummedAreaTable(ground, (index) => yields[index] && TILE_COST + walks[index])
    this.corners = [...yields.keys()].filter((index) => yields[index] > 0)
    this.corners.sort((a, b) => walks[a] - walks[b])
    this.richest = yields.reduce((most, one) => Math.max(most, one), 0)
  }

  /** The cheapest that is in the range, or failing that the one that comes nearest from below. */
  best({ least, most }: YieldRange, taken: readonly Area[]): Rectangle | undefined {
    const { ground, yields } = this
    const depths = this.depthsBeside(taken)
    const fewestTiles = least / this.richest
    let cheapest: Rectangle | undefined
    let largest: Rectangle | undefined
    let tries = 0
    for (const corner of this.corners) {
      // A compact field is hardly nearer than its corner, so none from here on would be cheaper.
      const nearest = ground.walks[corner] - 2 * Math.sqrt(fewestTiles)
      if (cheapest && fewestTiles * (TILE_COST + nearest) > cheapest.cost) break
      if (tries > MOST_TRIES) break
      tries += depths[corner]
      const [x, y] = [corner % ground.width, Math.floor(corner / ground.width)]
      // As it widens, the height that it needs only falls.
      for (let width = 1, height = depths[corner]; x + width <= ground.width; width++) {
        tries++
        height = Math.min(height, depths[corner + width - 1])
        if (height === 0 || (cheapest && width > THINNEST * height)) break
        while (height > 1 && yields.sum(x, y, width, height - 1) >= least) height--
        const rows = yields.sum(x, y, width, height) > most ? height - 1 : height
        const amount = yields.sum(x, y, width, rows)
        if (amount >= least) {
          const cost = this.costAt(x, y, width, rows)
          if (cost < (cheapest?.cost ?? Infinity)) cheapest = this.rectangleAt(x, y, width, rows)
        } else if (!cheapest && rows > 0 && amount > (largest?.yield ?? 0) * (1 + 1e-9)) {
          largest = this.rectangleAt(x, y, width, rows)
        }
      }
    }
    return cheapest ?? largest
  }

  private costAt(x: number, y: number, width: number, height: number): number {
    return this.costs.sum(x, y, width, height) + RECTANGLE_COST + SIDE_COST * (width + height)
  }

  private rectangleAt(x: number, y: number, width: number, height: number): Rectangle {
    const cost = this.costAt(x, y, width, height)
    return { x, y, width, height, yield: this.yields.sum(x, y, width, height), cost }
  }

  /** For each tile, how many in a line from it downwards are free. */
  private depthsBeside(taken: readonly Area[]): Uint16Array {
    const { width, yields } = this.ground
    const depths = new Uint16Array(yields.length + width)
    for (const corner of this.corners) depths[corner] = 1
    for (const area of taken.map((one) => clipped(grown(one, this.gap), this.ground))) {
      for (let y = area.y; y < area.y + area.height; y++) {
        depths.fill(0, y * width + area.x, y * width + area.x + area.width)
      }
    }
    for (let index = yields.length - 1; index >= 0; index--) {
      if (depths[index]) depths[index] += depths[index + width]
    }
    return depths
  }
}
