/** Fixed-point arithmetic on bigints, as an oracle for double-double results. */
export const ONE = 1n << 400n;

export const fixed = (x) => (typeof x === 'number' ? BigInt(Math.round(x * 2 ** 400)) : fixed(x.hi) + fixed(x.lo));

/** The number of bits to which a double-double agrees with a fixed-point value. */
export const agreedBits = (actual, expected) =>
  -Math.log2(Math.abs(Number(fixed(actual) - expected) / Number(expected)));

/** The terms xᵏ/k! of the exponential series, each times its weight. */
export function exponentialSeries(x, weightOf = () => 1n) {
  let sum = 0n;
  for (let k = 0, term = ONE; term !== 0n; term = (term * x) / ONE / BigInt(++k)) sum += weightOf(k) * term;
  return sum;
}
