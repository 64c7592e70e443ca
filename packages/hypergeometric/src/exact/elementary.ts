/** Functions in fixed point, where a number x is the integer x·2^bits. Each is right to about 2^32 units. */
import { atanhFixed, constantFixed, piFixed } from '@sf/core/internal';
import { type Dyadic, type Exact, fixed, sizeOf } from './dyadic';

const lnTwoFixed = /* @__PURE__ */ constantFixed((bits) => 2n * atanhFixed(fixed(1, bits) / 3n, bits));

export const lnSqrtTwoPiFixed = /* @__PURE__ */ constantFixed(
  (bits) => logFixed({ integer: piFixed(bits), exponent: 1 - bits }, bits) / 2n,
);

/** ln|x|, as 2·atanh((m - 1)/(m + 1)) of a mantissa m from 1 to 4. */
export function logFixed(x: Exact, bits: number): bigint {
  const octaves = Math.floor(sizeOf(x) - 0.01);
  const [signed, one] = [fixed(x, bits - octaves), fixed(1, bits)];
  const mantissa = signed < 0n ? -signed : signed;
  const tangent = ((mantissa - one) << BigInt(bits)) / (mantissa + one);
  return 2n * atanhFixed(tangent, bits) + BigInt(octaves) * lnTwoFixed(bits);
}

const HALVINGS = 12;

/** exp y, by Taylor's series and squarings. It loses as many bits as y has before the point. */
export function expFixed(y: bigint, bits: number): Dyadic {
  const [point, lnTwo] = [BigInt(bits), lnTwoFixed(bits)];
  const reduced = (y % lnTwo) >> BigInt(HALVINGS);
  let total = 0n;
  for (let k = 1n, term = 1n << point; term !== 0n; term = ((term * reduced) >> point) / k++) total += term;
  for (let i = 0; i < HALVINGS; i++) total = (total * total) >> point;
  return { integer: total, exponent: Number(y / lnTwo) - bits };
}

/** cos y, by Taylor's series. It loses as many bits as y has before the point. */
export function cosFixed(y: bigint, bits: number): bigint {
  const point = BigInt(bits);
  const reduced = y % (2n * piFixed(bits));
  const square = (reduced * reduced) >> point;
  let total = 0n;
  for (let k = 2n, term = 1n << point; term !== 0n; k += 2n) {
    total += term;
    term = ((term * square) >> point) / (k * (1n - k));
  }
  return total;
}
