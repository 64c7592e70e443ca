/**
 * Phases and exponents too large for a double-double, in integers that count units of 2^-bits. Only orders above 1e13
 * and Airy functions below -1e9 come here, and the cost stays under a millisecond.
 */
import { add, type DoubleDouble, exponentOf, ldexp, pair, scale, twoTo } from '@sf/core/internal';

/** The bits kept after the point, besides those that a large factor takes away. */
const GUARD_BITS = 96;
/** Each halving of the angle gains two bits a term. */
const HALVINGS = 4;

function fromDouble(x: number, bits: bigint): bigint {
  if (x === 0) return 0n;
  const exponent = exponentOf(x) - 52;
  return BigInt(ldexp(x, -exponent)) << (bits + BigInt(exponent));
}

/** @compact */
function toDoubleDouble(x: bigint, bits: bigint): DoubleDouble {
  const kept = x >> (bits - BigInt(GUARD_BITS));
  const hi = Number(kept);
  return Number.isFinite(hi) ? scale(add(hi, Number(kept - BigInt(hi))), twoTo(-GUARD_BITS)) : pair(hi);
}

/** ⌊√n⌋ by Newton's method from above, for n > 0. */
function integerRoot(n: bigint): bigint {
  const dropped = BigInt(Math.max(0, 2 * n.toString(16).length - 48));
  let root = BigInt(Math.ceil(Math.sqrt(Number(n >> (2n * dropped)))) + 1) << dropped;
  for (let next = (root + n / root) >> 1n; next < root; next = (root + n / root) >> 1n) root = next;
  return root;
}

/** atan t for a sign of -1, and atanh t for 1, where t ≥ 0. */
function arc(tangent: bigint, sign: bigint, bits: bigint): bigint {
  const one = 1n << bits;
  let t = tangent;
  for (let i = 0; i < HALVINGS; i++) t = (t << bits) / (one + integerRoot(one * one - sign * t * t));
  const square = (t * t) >> bits;
  let sum = 0n;
  for (let k = 1n, power = t, factor = 1n; power > 0n; k += 2n, power = (power * square) >> bits, factor *= sign) {
    sum += (factor * power) / k;
  }
  return sum << BigInt(HALVINGS);
}

/** angle - π/4, less whole turns. */
function withinTurn(angle: bigint, bits: bigint): DoubleDouble {
  const quarterPi = arc(1n << bits, -1n, bits);
  return toDoubleDouble((angle - quarterPi) % (8n * quarterPi), bits);
}

/** w - v·atan(w/v) - π/4 with w = √(x² - v²), less whole turns, for x > v. */
export function exactBesselPhase(order: DoubleDouble, argument: number): DoubleDouble {
  const bits = BigInt(exponentOf(argument) + GUARD_BITS);
  const v = fromDouble(order.hi, bits) + fromDouble(order.lo, bits);
  const x = fromDouble(argument, bits);
  const w = integerRoot(x * x - v * v);
  return withinTurn(w - ((2n * v * arc((w << bits) / (v + x), -1n, bits)) >> bits), bits);
}

/** ⅔ x√x - π/4, less whole turns. */
export function exactAiryPhase(argument: number): DoubleDouble {
  const bits = BigInt(2 * exponentOf(argument) + GUARD_BITS);
  const x = fromDouble(argument, bits);
  return withinTurn((2n * integerRoot((x * x * x) >> bits)) / 3n, bits);
}

/** r - v·atanh(v/r) + tilt·x with r = √(v² + x²), for v and x of like size. */
export function exactExponent(order: number, argument: number, tilt: number): DoubleDouble {
  const bits = BigInt(exponentOf(order) + GUARD_BITS);
  const v = fromDouble(order, bits);
  const x = fromDouble(argument, bits);
  const r = integerRoot(v * v + x * x);
  return toDoubleDouble(r - ((v * arc((v << bits) / r, 1n, bits)) >> bits) + BigInt(tilt) * x, bits);
}
