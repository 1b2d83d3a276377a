/** Which members each of some sets holds, in rising order. */
export type Sets = readonly Int32Array[]

/** For each member, the sets that hold it. */
export function transposed(sets: Sets, members: number): Int32Array[] {
  const sizes = new Int32Array(members)
  for (const set of sets) for (let at = 0; at < set.length; at++) sizes[set[at]]++
  const holders = Array.from(sizes, (size) => new Int32Array(size))
  sizes.fill(0)
  sets.forEach((set, index) => {
    for (let at = 0; at < set.length; at++) holders[set[at]][sizes[set[at]]++] = index
  })
  return holders
}

/**
 * Calls `visit` with each other set that holds all that a set does, until it returns true. Only the
 * holders of its rarest member can.
 */
export function someSuperset(
  sets: Sets,
  holders: Sets,
  index: number,
  visit: (other: number) => boolean,
): boolean {
  const set = sets[index]
  if (set.length === 0) return false
  const rarest = set.reduce((a, b) => (holders[b].length < holders[a].length ? b : a))
  return holders[rarest].some(
    (other) => other !== index && holdsAll(sets[other], set) && visit(other),
  )
}

function holdsAll(large: Int32Array, small: Int32Array): boolean {
  const spare = large.length - small.length
  if (spare < 0 || large[large.length - 1] < small[small.length - 1]) return false
  for (let at = 0, skipped = 0; at < small.length; at++) {
    while (large[at + skipped] < small[at]) if (++skipped > spare) return false
    if (large[at + skipped] !== small[at]) return false
  }
  return true
}

/** The groups of sets that are linked by shared members. */
export function connectedComponents(sets: Sets, members: number): number[][] {
  const holders = transposed(sets, members)
  const isSeen = { set: new Uint8Array(sets.length), member: new Uint8Array(members) }
  const components: number[][] = []
  for (let first = 0; first < sets.length; first++) {
    if (isSeen.set[first]) continue
    isSeen.set[first] = 1
    const component = [first]
    for (const index of component) {
      for (const member of sets[index].filter((one) => !isSeen.member[one])) {
        isSeen.member[member] = 1
        for (const other of holders[member].filter((one) => !isSeen.set[one])) {
          isSeen.set[other] = 1
          component.push(other)
        }
      }
    }
    components.push(component)
  }
  return components
}
