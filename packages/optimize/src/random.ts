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
