// Plain twins of the Steiner search, which share no code with it.

function sidesOf({ width, height }, tile) {
  const [x, y] = [tile % width, Math.floor(tile / width)]
  return [
    [x - 1, y],
    [x + 1, y],
    [x, y - 1],
    [x, y + 1],
  ]
    .filter(([x, y]) => x >= 0 && y >= 0 && x < width && y < height)
    .map(([x, y]) => y * width + x)
}

function holds({ width }, group, tile) {
  const [x, y] = [(tile % width) - group.x, Math.floor(tile / width) - group.y]
  return x >= 0 && y >= 0 && x < group.width && y < group.height
}

const tilesWith = (mask) => [...mask.keys()].filter((tile) => mask[tile])

/** Those of some tiles that a chain of them joins to a root. */
export function joined(problem, tiles) {
  const left = new Set(tiles)
  const reached = tilesWith(problem.roots)
  for (const tile of reached)
    reached.push(...sidesOf(problem, tile).filter((side) => left.delete(side)))
  return tiles.filter((tile) => !left.has(tile))
}

export function servedBy(problem, tiles) {
  const live = joined(problem, tiles)
  return problem.groups.filter((group) => live.some((tile) => holds(problem, group, tile)))
}

export const reachableGroups = (problem) => servedBy(problem, tilesWith(problem.open))

/** By trying every set of open tiles. */
export function exhaustiveLength(problem) {
  const open = tilesWith(problem.open)
  const wanted = reachableGroups(problem).length
  let least = open.length
  for (let set = 0; set < 2 ** open.length; set++) {
    const tiles = open.filter((_, bit) => set & (1 << bit))
    if (tiles.length < least && servedBy(problem, tiles).length === wanted) least = tiles.length
  }
  return least
}

/** By dynamic programming over sets of groups (Dreyfus and Wagner, 1971). */
export function exactLength(problem) {
  const groups = reachableGroups(problem)
  const open = tilesWith(problem.open)
  const sides = Array.from(problem.open, (_, tile) => sidesOf(problem, tile))
  const besideRoots = open.filter((tile) => sides[tile].some((side) => problem.roots[side]))
  // For each set: the least tree that serves it and holds a tile, and the least from the roots.
  const [through, rooted] = [[], [0]]
  for (let set = 1; set < 2 ** groups.length; set++) {
    const lengths = (through[set] = new Float64Array(problem.open.length).fill(Infinity))
    const only = groups[Math.log2(set)]
    for (const tile of open) if (only && holds(problem, only, tile)) lengths[tile] = 1
    rooted[set] = Infinity
    for (let part = (set - 1) & set; part > 0; part = (part - 1) & set) {
      const [a, b] = [through[part], through[set ^ part]]
      for (const tile of open) lengths[tile] = Math.min(lengths[tile], a[tile] + b[tile] - 1)
      rooted[set] = Math.min(rooted[set], rooted[part] + rooted[set ^ part])
    }
    const changed = open
      .filter((tile) => lengths[tile] < Infinity)
      .sort((a, b) => lengths[a] - lengths[b])
    for (const tile of changed) {
      for (const side of sides[tile]) {
        if (!problem.open[side] || lengths[side] <= lengths[tile] + 1) continue
        lengths[side] = lengths[tile] + 1
        changed.push(side)
      }
    }
    for (const tile of besideRoots) rooted[set] = Math.min(rooted[set], lengths[tile])
  }
  return rooted.at(-1)
}
