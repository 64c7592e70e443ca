/** Elementary functions in fixed point. Each is right to about 2^12 units of 2^-bits, for up to some thousand bits. */
import type { DoubleDouble } from '../doubleDouble/exact';
import { bitLength, fromFixed } from './convert';

/** Each halving of the angle gains two bits a term of the series. */
const HALVINGS = 4;

/** The bits kept after the point of a reduced angle. */
const ANGLE_BITS = 128;

/** ⌊√n⌋ or one more, by a step of Newton's method from the root of the upper half. */
export function integerSqrt(n: bigint): bigint {
  if (n < 1n << 52n) return BigInt(Math.floor(Math.sqrt(Number(n))));
  const quarter = BigInt(bitLength(n) / 4 - 2);
  const estimate = integerSqrt(n >> (2n * quarter)) << quarter;
  return (estimate + n / estimate) >> 1n;
}

/** The series Σ signᵏ t²ᵏ⁺¹/(2k + 1), after halving the angle (DLMF 4.45.8). */
function inverseTangent(tangent: bigint, sign: bigint, bits: bigint): bigint {
  const one = 1n << bits;
  let t = tangent;
  for (let i = 0; i < HALVINGS; i++) t = (t << bits) / (one + integerSqrt(one * one - sign * t * t));
  const square = (t * t) >> bits;
  let sum = 0n;
  for (let k = 1n, power = t, factor = 1n; power > 0n; k += 2n, power = (power * square) >> bits, factor *= sign) {
    sum += (factor * power) / k;
  }
  return sum << BigInt(HALVINGS);
}

/** For t ≥ 0. */
export const atanFixed = (t: bigint, bits: number): bigint => inverseTangent(t, -1n, BigInt(bits));

/** For t from 0 to about 0.99. */
export const atanhFixed = (t: bigint, bits: number): bigint => inverseTangent(t, 1n, BigInt(bits));

/**
 * The angle plus some eighths of a turn, less whole turns: from -π to π. It loses as many bits as the angle has before
 * the point.
 */
export function reduceFixedAngle(angle: bigint, bits: number, eighths = 0): DoubleDouble {
  const quarterPi = atanFixed(1n << BigInt(bits), bits);
  const [pi, turn] = [4n * quarterPi, 8n * quarterPi];
  const rest = (angle + BigInt(eighths) * quarterPi) % turn;
  const nearest = rest > pi ? rest - turn : rest < -pi ? rest + turn : rest;
  return fromFixed(nearest >> BigInt(bits - ANGLE_BITS), ANGLE_BITS);
}
