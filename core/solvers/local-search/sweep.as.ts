// `sweep` over `Moves`, in AssemblyScript, for the problems that `WasmSweep` takes. It draws the same
// numbers and makes the same moves as those two, which are its plain twin. No index is checked.

/** JavaScript's own, so that the twins agree to the last bit. */
declare function exp(power: f64): f64

// `WasmSweep` gives all of these, and says what they hold.
declare const width: i32
declare const height: i32
declare const rowLength: i32
declare const firstCell: i32
declare const built: i32
declare const dose: i32
declare const siteCount: i32
declare const blockSide: i32
declare const blocksAcross: i32
declare const farShare: f64
declare const nearShare: f64
declare const levelsAddress: usize
declare const openAddress: usize
declare const worthAddress: usize
declare const sitesAddress: usize
declare const rimStartsAddress: usize
declare const siteDosesAddress: usize
declare const wordsAddress: usize
declare const countsAddress: usize
declare const cellsAddress: usize
declare const blocksAddress: usize
declare const gainsAddress: usize
declare const storedAtAddress: usize
declare const changedAtAddress: usize

const levels = changetype<StaticArray<i32>>(levelsAddress)
const open = changetype<StaticArray<u8>>(openAddress)
const worth = changetype<StaticArray<f64>>(worthAddress)
const sites = changetype<StaticArray<i32>>(sitesAddress)
const rimStarts = changetype<StaticArray<usize>>(rimStartsAddress)
const siteDoses = changetype<StaticArray<i32>>(siteDosesAddress)
const words = changetype<StaticArray<u32>>(wordsAddress)
const counts = changetype<StaticArray<i32>>(countsAddress)
const cells = changetype<StaticArray<i32>>(cellsAddress)
const blocks = changetype<StaticArray<i32>>(blocksAddress)
const gains = changetype<StaticArray<f64>>(gainsAddress)
const storedAt = changetype<StaticArray<f64>>(storedAtAddress)
const changedAt = changetype<StaticArray<f64>>(changedAtAddress)

const SHORT_MOVE = 3
const SHORT_SIDE = 2 * SHORT_MOVE + 1
const SHORT_MOVES = SHORT_SIDE * SHORT_SIDE
/** The shapes of move are the short ones, row by row, and then this for all others. */
const LONG = SHORT_MOVES
/** In bytes: the offsets of a cell that leaves the reach and of one that enters it. */
const PAIR = 8
const TRIES = 8
const LARGEST_LOSS = 23.0

/** What `counts` holds. */
const MOVES = 0
const ACCEPTED = 1
const IMPROVED = 2
const LAST_ACCEPT = 3

/** The move last proposed. */
let building = 0
let to = 0
let shape = 0
/** Counts the changes, for `storedAt` and `changedAt`. */
let now = 1.0

/** After the first so many of `cells` have been set. */
export function takeBuildings(count: i32): void {
  for (let one = 0; one < count; one++) blocks[one] = blockOf(cells[one])
  for (let entry = 0; entry < count * SHORT_MOVES; entry++) storedAt[entry] = 0
}

/** Stops early once it has gained more than `record`. Returns its gain, and leaves the rest in `counts`. */
export function sweep(count: i32, moves: i32, temperature: f64, size: i32, record: f64): f64 {
  let total = 0.0
  let move = 0
  let accepted = 0
  let improved = 0
  let lastAccept = 0
  while (move < moves) {
    move++
    if (!propose(count, size)) continue
    const gain = shape === LONG ? gainOfLongMove() : gainOfShortMove()
    if (gain < -LARGEST_LOSS * temperature) continue
    if (gain < 0 && !accepts(-gain / temperature, fraction())) continue
    accept()
    total += gain
    accepted++
    lastAccept = move
    improved += i32(gain > 0)
    if (total > record && gain > 0) break
  }
  counts[MOVES] = move
  counts[ACCEPTED] = accepted
  counts[IMPROVED] = improved
  counts[LAST_ACCEPT] = lastAccept
  return total
}

function propose(count: i32, size: i32): bool {
  for (let attempt = 0; attempt < TRIES; attempt++) {
    const bits = randomBits()
    building = i32(((bits >>> 16) * u32(count)) >>> 16)
    const draw = f64((bits >>> 2) & 0x3fff) / 0x4000
    if (draw < farShare) {
      to = sites[below(siteCount)]
      shape = LONG
    } else if (draw < farShare + nearShare) {
      const dx = below(2 * size + 1) - size
      const dy = below(2 * size + 1) - size
      if (abs(dx) <= SHORT_MOVE && abs(dy) <= SHORT_MOVE) aimShort(dx, dy)
      else aimLong(dx, dy)
    } else {
      const sign = 1 - 2 * i32(bits & 1)
      const isDown = i32(bits >>> 1) & 1
      aimShort(sign * (1 - isDown), sign * isDown)
    }
    if (open[to] === 1 && levels[to] < built) return true
  }
  return false
}

/** The margin is wide enough for it, and is never open. */
function aimShort(dx: i32, dy: i32): void {
  to = cells[building] + dy * rowLength + dx
  shape = (dy + SHORT_MOVE) * SHORT_SIDE + dx + SHORT_MOVE
}

function aimLong(dx: i32, dy: i32): void {
  const from = cells[building]
  const x = ((from - firstCell) % rowLength) + dx
  const y = (from - firstCell) / rowLength + dy
  to = x >= 0 && y >= 0 && x < width && y < height ? from + dy * rowLength + dx : from
  shape = LONG
}

function gainOfShortMove(): f64 {
  const entry = building * SHORT_MOVES + shape
  if (storedAt[entry] > changedAt[blocks[building]]) return gains[entry]
  storedAt[entry] = now
  const from = cells[building]
  const gain = changeOf(from, -siteDoses[shape]) + changeOf(to, siteDoses[shape])
  return (gains[entry] = gain + rimChange(from))
}

function gainOfLongMove(): f64 {
  const from = cells[building]
  const freed = changeOf(from, -built)
  levels[from] -= built
  shiftReach(from, -dose)
  const gain = freed + changeOf(to, built) + risesAround(to) - risesAround(from)
  shiftReach(from, dose)
  levels[from] += built
  return gain
}

function accept(): void {
  const from = cells[building]
  invalidateAround(blocks[building])
  cells[building] = to
  blocks[building] = blockOf(to)
  if (shape === LONG) invalidateAround(blocks[building])
  levels[from] -= siteDoses[shape]
  levels[to] += siteDoses[shape]
  shiftRims(from, shape === LONG ? to : from)
}

function changeOf(cell: i32, change: i32): f64 {
  return worth[levels[cell] + change] - worth[levels[cell]]
}

// The loops below take nearly all of the time, so they work on addresses.

function rimChange(site: i32): f64 {
  const base = addressOf(site)
  const end = rimStarts[shape + 1]
  let at = rimStarts[shape]
  let sum = 0.0
  for (; at + 3 * PAIR < end; at += 4 * PAIR) {
    sum +=
      pairChange(base, at, 0) +
      pairChange(base, at, PAIR) +
      (pairChange(base, at, 2 * PAIR) + pairChange(base, at, 3 * PAIR))
  }
  for (; at < end; at += PAIR) sum += pairChange(base, at, 0)
  return sum
}

function pairChange(base: usize, at: usize, ahead: usize): f64 {
  return fallAt(base + load<u32>(at + ahead)) + riseAt(base + load<u32>(at + ahead, 4))
}

function shiftRims(leaving: i32, entering: i32): void {
  const lost = addressOf(leaving)
  const won = addressOf(entering)
  const amount = dose
  for (let at = rimStarts[shape], end = rimStarts[shape + 1]; at < end; at += PAIR) {
    addAt(lost + load<u32>(at), -amount)
    addAt(won + load<u32>(at, 4), amount)
  }
}

function risesAround(site: i32): f64 {
  const base = addressOf(site)
  let even = 0.0
  let odd = 0.0
  // A symmetric reach has an even number of cells.
  for (let at = rimStarts[LONG], end = rimStarts[LONG + 1]; at < end; at += 2 * PAIR) {
    even += riseAt(base + load<u32>(at))
    odd += riseAt(base + load<u32>(at, PAIR))
  }
  return even + odd
}

function shiftReach(site: i32, amount: i32): void {
  const base = addressOf(site)
  for (let at = rimStarts[LONG], end = rimStarts[LONG + 1]; at < end; at += 2 * PAIR) {
    addAt(base + load<u32>(at), amount)
    addAt(base + load<u32>(at, PAIR), amount)
  }
}

function addressOf(cell: i32): usize {
  return levelsAddress + 4 * cell
}

/** The table of slopes is at address 0. */
function riseAt(address: usize): f64 {
  return load<f64>(16 * load<u32>(address))
}

function fallAt(address: usize): f64 {
  return load<f64>(16 * load<u32>(address), 8)
}

function addAt(address: usize, amount: i32): void {
  store<i32>(address, load<i32>(address) + amount)
}

function blockOf(cell: i32): i32 {
  const y = u32(cell) / rowLength
  return (y / blockSide + 1) * blocksAcross + (u32(cell) - y * rowLength) / blockSide + 1
}

function invalidateAround(middle: i32): void {
  for (let block = middle - blocksAcross; block <= middle + blocksAcross; block += blocksAcross) {
    changedAt[block - 1] = now
    changedAt[block] = now
    changedAt[block + 1] = now
  }
  now += 1
}

function accepts(loss: f64, draw: f64): bool {
  return draw < 1 - loss || (draw * (1 + loss * (1 + loss / 2)) < 1 && draw < exp(-loss))
}

function randomBits(): u32 {
  const result = rotl(words[1] * 5, 7) * 9
  const shifted = words[1] << 9
  words[2] ^= words[0]
  words[3] ^= words[1]
  words[1] ^= words[2]
  words[0] ^= words[3]
  words[2] ^= shifted
  words[3] = rotl(words[3], 11)
  return result
}

function fraction(): f64 {
  return f64(randomBits()) / 4294967296
}

function below(limit: i32): i32 {
  return i32(fraction() * limit)
}
