/** xoshiro128** (Blackman and Vigna, "Scrambled linear pseudorandom number generators", 2021). */
export class Random {
  /** The generator works on these four words in place, so keeping them keeps its position. */
  constructor(readonly words: Int32Array) {}

  /** From 0 up to, but never, 1. */
  fraction(): number {
    return (this.bits() >>> 0) / 2 ** 32
  }

  /** 32 of them, as a signed integer. */
  bits(): number {
    const { words } = this
    const result = Math.imul(rotated(Math.imul(words[1], 5), 7), 9)
    const shifted = words[1] << 9
    words[2] ^= words[0]
    words[3] ^= words[1]
    words[1] ^= words[2]
    words[0] ^= words[3]
    words[2] ^= shifted
    words[3] = rotated(words[3], 11)
    return result
  }

  below(limit: number): number {
    return (this.fraction() * limit) | 0
  }

  pick(items: ArrayLike<number>): number {
    return items[this.below(items.length)]
  }
}

/** The starting words of one stream. Each seed has as many unrelated streams as it needs. */
export function seedWords(seed: number, stream = 0): Int32Array {
  const key = scrambled(scrambled(scrambled(seed) ^ Math.floor(seed / 2 ** 32)) ^ stream)
  return Int32Array.from([1, 2, 3, 4], (word) => scrambled(key + Math.imul(word, 0x9e3779b9)))
}

function rotated(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits))
}

/** One to one, so four different inputs never give the all-zero state that xoshiro cannot leave. */
function scrambled(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b)
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35)
  return second ^ (second >>> 16)
}
