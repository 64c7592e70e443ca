/** Elementary functions in fixed point. Each is right to about 2^12 units of 2^-bits, for up to some thousand bits. */
import type { DoubleDouble } from '../doubleDouble/exact';
import { bitLength, fromFixed } from './convert';

/** Each halving of the angle gains two bits a term of the series. */
const HALVINGS = 4;

/** The bits kept after the point of a reduced angle. */
const ANGLE_BITS = 128;

/** ⌊√n⌋ or one more, by a step of Newton's method from the root of the upper half. */
export function integerSqrt(n: bigint, length = bitLength(n)): bigint {
  if (n < 1n << 52n) return BigInt(Math.floor(Math.sqrt(Number(n))));
  const quarter = (length >> 2) - 2;
  const estimate = integerSqrt(n >> BigInt(2 * quarter), length - 2 * quarter) << BigInt(quarter);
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

/** Keeps a constant at each multiple of 256 bits that has been asked for. */
export function constantFixed(compute: (bits: number) => bigint): (bits: number) => bigint {
  const known = new Map<number, bigint>();
  return (bits) => {
    const step = 256 * Math.ceil(bits / 256);
    if (!known.has(step)) known.set(step, compute(step));
    return known.get(step)! >> BigInt(step - bits);
  };
}

export const piFixed = /* @__PURE__ */ constantFixed((bits) => 4n * atanFixed(1n << BigInt(bits), bits));

/**
 * The angle plus some eighths of a turn, less whole turns: from -π to π. It loses as many bits as the angle has before
 * the point.
 */
export function reduceFixedAngle(angle: bigint, bits: number, eighths = 0): DoubleDouble {
  const pi = piFixed(bits);
  const turn = 2n * pi;
  const rest = (angle + (BigInt(eighths) * pi) / 4n) % turn;
  const nearest = rest > pi ? rest - turn : rest < -pi ? rest + turn : rest;
  return fromFixed(nearest >> BigInt(bits - ANGLE_BITS), ANGLE_BITS);
}
