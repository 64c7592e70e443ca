import { log } from '@sf/core/internal';

/** A seeded stream of numbers in [0, 1), the same on every engine: Doty-Humphrey's small fast counting generator. */
export function randomStream(seed: number): () => number {
  let [a, b, c, counter] = [0, seed | 0, Math.floor(seed / 4294967296) | 0, 1];
  const next = (): number => {
    const result = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + result) | 0;
    return (result >>> 0) / 4294967296;
  };
  // Similar seeds give similar numbers at first.
  for (let i = 0; i < 16; i++) next();
  return next;
}

/** Standard normal numbers from such a stream, by Marsaglia's polar method. */
export function normalStream(random: () => number): () => number {
  return () => {
    for (;;) {
      const [u, v] = [2 * random() - 1, 2 * random() - 1];
      const square = u * u + v * v;
      if (square > 0 && square < 1 && u !== 0) return u * Math.sqrt((-2 * log(square)) / square);
    }
  };
}
