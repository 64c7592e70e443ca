/** Which way the arguments of Jacobi's functions take, and what is said of the results. */
import {
  add,
  type Call,
  div,
  type DoubleDouble,
  expm1Extended,
  expScaled,
  mul,
  mulSafe,
  mulScaled,
  pair,
  scale,
  type Scaled,
} from '@sf/core/internal';
import { complementSquared } from '../legendre/completeFits';
import { farPhase } from './farPhase';
import { type Argument, type Triple, tripleByGauss } from './gauss';

/** Where |u| and |ku| are below this, sn u rounds to u, and cn u and dn u to 1. */
const LINEAR_TO = 4e-9;

/** Up to here the phase in double-double errs by less than 2^-72. */
const NEAR_PHASE_TO = 1e9;

/** From here on 1/k² is lost in a double-double. */
export const RECIPROCAL_VANISHES_FROM = 1e20;

/** @inline */
export function isUsual(k: number, u: number): boolean {
  if (!(Number.isFinite(k) && Number.isFinite(u))) return false;
  return Math.abs(k) < 1 && Math.abs(u) >= LINEAR_TO && Math.abs(u) < NEAR_PHASE_TO;
}

/** @kernel */
export function usualTriple(k: number, u: number): Triple {
  return tripleByGauss(complementSquared(k), { value: pair(u), isPhase: 0 });
}

/** The complement and the argument for a modulus below 1, from finite k ≥ 0 other than 1, and finite u. @compact */
export function transform(k: number, u: number): [complementSquared: DoubleDouble, u: Argument] {
  const reciprocalComplement = (): DoubleDouble =>
    k < RECIPROCAL_VANISHES_FROM ? div(complementSquared(k), mul(k, -k)) : pair(1);
  const stretched = mulSafe(u, Math.max(k, 1));
  return [
    k < 1 ? complementSquared(k) : reciprocalComplement(),
    Math.abs(stretched.hi) < NEAR_PHASE_TO ? { value: stretched, isPhase: 0 } : { value: farPhase(k, u), isPhase: 1 },
  ];
}

export const isLinear = (k: number, u: number): boolean => u === 0 || Math.abs(u) * Math.max(k, 1) < LINEAR_TO;

/** Applies the policy to a value at (k, u). */
export function checked(call: Call, y: number, k: number, u: number): number {
  if (y !== y) return call.domainError('the function oscillates without a limit; k and u must be finite');
  return u !== 0 && Number.isFinite(k) && Number.isFinite(u) ? call.checkRange(y) : y;
}

/** From here on sech u is far out of range. */
const VANISHES_BY = 1000;

/** tanh u and sech u, which sn, and both cn and dn, are at k = 1. @compact */
export function hyperbolic(u: number): [tanh: DoubleDouble, sech: Scaled] {
  const size = Math.min(Math.abs(u), VANISHES_BY);
  const decay = expm1Extended(-2 * size);
  return [scale(div(decay, add(decay, 2)), -Math.sign(u)), mulScaled(expScaled(-size), div(2, add(decay, 2)))];
}
