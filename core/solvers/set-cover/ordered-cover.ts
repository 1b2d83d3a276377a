/** A set cover, with its tiles numbered so that those of each site lie close together. */
export interface OrderedCover {
  /** By site, its tiles in rising order, and by tile, its sites. */
  readonly served: readonly Int32Array[]
  readonly servers: readonly number[][]
  /** By tile. Those of one site add up to 1 at most, so any tiles need as many sites as they weigh. */
  readonly weights: Float64Array
  /** The most numbers from a site's first tile to its last. */
  readonly bandwidth: number
}

export interface SetCover {
  /** The tiles to be served, row by row. */
  readonly tiles: readonly number[]
  /** Each may reach other tiles too. */
  readonly sites: readonly { readonly x: number; readonly tiles: readonly number[] }[]
  /** By tile: any guess of 0 or more at its weight. */
  readonly multipliers: Float64Array
}

/** In the narrower of two orders: row by row, and column by column. */
export function orderedCover(cover: SetCover): OrderedCover {
  const across = inOrder(cover, cover.tiles)
  // A tile is taken to lie amid the sites that serve it.
  const columns = across.servers.map((sites) =>
    Math.round(sites.reduce((sum, site) => sum + cover.sites[site].x, 0) / (sites.length || 1)),
  )
  const byColumn = [...columns.keys()].sort((a, b) => columns[a] - columns[b])
  const down = inOrder(
    cover,
    byColumn.map((number) => cover.tiles[number]),
  )
  const narrower = down.bandwidth < across.bandwidth ? down : across
  makeDualFeasible(narrower)
  return narrower
}

function inOrder({ sites, multipliers }: SetCover, order: readonly number[]): OrderedCover {
  const numbers = new Int32Array(multipliers.length).fill(-1)
  order.forEach((tile, number) => (numbers[tile] = number))
  const served = sites.map(({ tiles }) =>
    new Int32Array(tiles.map((tile) => numbers[tile]).filter((number) => number >= 0)).sort(),
  )
  const servers = order.map((): number[] => [])
  served.forEach((tiles, site) => tiles.forEach((tile) => servers[tile].push(site)))
  const spans = served.map((tiles) => (tiles.at(-1) ?? 0) - (tiles.at(0) ?? 0) + 1)
  return {
    served,
    servers,
    weights: Float64Array.from(order, (tile) => multipliers[tile]),
    bandwidth: spans.reduce((a, b) => Math.max(a, b), 1),
  }
}

/** Scales the weights down until no site has more than 1, and then raises each as far as it can go. */
function makeDualFeasible({ served, servers, weights }: OrderedCover): void {
  const loadsNow = (): number[] =>
    served.map((tiles) => tiles.reduce((sum, tile) => sum + weights[tile], 0))
  const heaviest = (sites: number[], loads: number[]): number =>
    sites.reduce((most, site) => Math.max(most, loads[site]), -Infinity)
  const given = loadsNow()
  servers.forEach((sites, tile) => (weights[tile] /= Math.max(heaviest(sites, given), 1)))
  const loads = loadsNow()
  servers.forEach((sites, tile) => {
    // A tile that no site serves comes to weigh infinitely much.
    const room = Math.max(1 - heaviest(sites, loads), 0)
    weights[tile] += room
    for (const site of sites) loads[site] += room
  })
}
