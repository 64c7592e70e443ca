/** Doty-Humphrey's generator SFC64, on halves of 32 bits, seeded by O'Neill's hash as NumPy's `SeedSequence` has it. */
import { checkInteger } from '../checks';

const WORD = 4294967296;

/** The outputs that are dropped after seeding. */
const WARM_UP = 12;

/** A hash of one word, whose multiplier changes with each use. */
function hasher(first: number, ratio: number): (word: number) => number {
  let multiplier = first;
  return (word) => {
    const product = Math.imul(word ^ multiplier, (multiplier = Math.imul(multiplier, ratio)));
    return product ^ (product >>> 16);
  };
}

/** Six words, each of which depends on every bit of the seed. */
function expandSeed(seed: number): number[] {
  const hash = hasher(0x43b0d7e5, 0x931e8875);
  const pool = [seed % WORD, Math.floor(seed / WORD), 0, 0].map(hash);
  for (let from = 0; from < 4; from++) {
    for (let to = 0; to < 4; to++) {
      if (to === from) continue;
      const mixed = Math.imul(0xca01f9dd, pool[to]) - Math.imul(0x4973f715, hash(pool[from]));
      pool[to] = mixed ^ (mixed >>> 16);
    }
  }
  return [...pool, pool[0], pool[1]].map(hasher(0x8b51f9dd, 0x58f38ded));
}

/** The carry out of the sum of two words. @inline */
function carry(a: number, b: number, sum: number): number {
  return ((a & b) | ((a | b) & ~sum)) >>> 31;
}

/**
 * A stream of uniform numbers from 0 up to but not including 1, each with 53 random bits. It is the same on every engine
 * and in every release, and equals that of NumPy's `Generator(SFC64(seed)).random()`. The period is at least 2⁶⁴. It is not
 * for cryptography.
 *
 * @param seed An integer from 0 to 2⁵³ - 1.
 * @example
 * const random = seededRandom(42);
 * random(); // 0.5299360452325557
 */
export function seededRandom(seed: number): () => number {
  // The words a, b and c, and the counter, each with its lower half first.
  const state = Int32Array.of(...expandSeed(checkInteger('seededRandom: the seed', seed, 0)), 1, 0);
  const next = (): number => {
    const bLow = state[2];
    const bHigh = state[3];
    const cLow = state[4];
    const cHigh = state[5];
    const sum = (state[0] + bLow) | 0;
    const low = (sum + state[6]) | 0;
    const high = (state[1] + bHigh + state[7] + carry(state[0], bLow, sum) + carry(sum, state[6], low)) | 0;
    if ((state[6] = (state[6] + 1) | 0) === 0) state[7]++;
    // a = b ^ (b >> 11), b = c + (c << 3), and c = rotl(c, 24) + the output.
    state[0] = bLow ^ ((bLow >>> 11) | (bHigh << 21));
    state[1] = bHigh ^ (bHigh >>> 11);
    state[2] = cLow + (cLow << 3);
    state[3] = cHigh + ((cHigh << 3) | (cLow >>> 29)) + carry(cLow, cLow << 3, state[2]);
    const rotated = (cLow << 24) | (cHigh >>> 8);
    state[4] = rotated + low;
    state[5] = ((cHigh << 24) | (cLow >>> 8)) + high + carry(rotated, low, state[4]);
    return ((high >>> 0) + (low >>> 11) / 2097152) / WORD;
  };
  for (let i = 0; i < WARM_UP; i++) next();
  return next;
}
