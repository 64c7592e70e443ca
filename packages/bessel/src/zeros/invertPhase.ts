/**
 * With J = M sin πτ and Y = -M cos πτ, the phase τ rises from 0 at x = 0 (DLMF 10.18.4, 10.21.3). Every zero of J or Y,
 * of either sign of order, is where τ has a known value. So a zero is found by its number, and none can be skipped.
 */
import {
  add,
  atan,
  atan2Extended,
  cosPiExtended,
  div,
  divScaled,
  type DoubleDouble,
  exp,
  expm1Extended,
  exponentOf,
  HALF_PI_DD,
  ldexp,
  logScaled,
  mul,
  mulScaled,
  pair,
  PI_DD,
  pow,
  sinPiExtended,
  sqrt,
  sub,
  toNumber,
  toPair,
  twoSum,
} from '@sf/core/internal';
import { sinCosPi } from '../continuation/reflection';
import { cylinder } from '../regions/cylinder';
import { BOTH } from '../regions/solutions';

export const MAX_STEPS = 40;
/** After a step below this share of x, or of a radian, Newton's method has nothing left to add. */
export const CONVERGED_BELOW = 1e-9;
/** Below this w/v two terms of a series solve Debye's phase. */
const SERIES_TO = 1e-4;
/** Debye's phase gives the zero to the last bit once its error, over w, is below this. */
const EXACT_BELOW = 1e-17;
/** Up to here the terms of McMahon's expansion are in range. */
const MCMAHON_TO = 1e15;

/** An x this near its zero is a start for Newton's method, up to this order. Beyond, Debye's phase is often exact. */
const START_WITHIN = 0.01;
const START_ORDER_TO = 1000;

/** The x at which Debye's phase w - v·atan(w/v), with w = √(x² - v²), is π·turns. @compact */
export function invertDebyePhase(order: number, turns: DoubleDouble): number {
  if (turns.hi === 0) return order;
  const shift = exponentOf(Math.max(order, turns.hi));
  const v = ldexp(order, -shift);
  const phase = mul(toPair({ mantissa: turns, exponent: -shift }), PI_DD);
  const t = pow(Math.min((3 * phase.hi) / v, 1), 1 / 3);
  let x = t < 1 ? v + v * t * t * (0.5 + 0.075 * t * t) : phase.hi + HALF_PI_DD.hi * v;
  for (let i = 0, hasConverged = t < SERIES_TO; !hasConverged && i < MAX_STEPS; i++) {
    const w = sqrt(mul(sub(x, v), add(x, v)));
    const step = (sub(sub(w, phase), mul(atan2Extended(w, v), v)).hi * x) / w.hi;
    x -= step;
    hasConverged = Math.abs(step) < CONVERGED_BELOW * (x - v) + Number.EPSILON * x;
  }
  return ldexp(x, shift);
}

/** Whether such an x is the zero to the last bit, where the phase errs by so many times its first correction. */
export function isDebyeExact(v: number, x: number, times: number): boolean {
  const w = Math.sqrt(x - v) * Math.sqrt(x + v);
  const error = (times * (0.125 + 0.21 * (v / w) * (v / w))) / w / w;
  return x === Infinity || error < EXACT_BELOW || (x === v && v > 1 / EXACT_BELOW);
}

/** Newton's method on the phase, whose derivative is 2/(πxM²). @compact */
function refineByPhase(v: number, start: number, offset: DoubleDouble): number {
  const { sin, cos } = sinCosPi(offset);
  let x = start;
  for (let i = 0; i < MAX_STEPS; i++) {
    const { first, second } = cylinder(pair(v), x, BOTH, false);
    const j = toPair(first);
    const y = toPair(second);
    const angle = atan(sub(mul(y, sin), mul(j, cos)).hi / (j.hi * sin.hi + y.hi * cos.hi));
    const step = angle * HALF_PI_DD.hi * x * (j.hi * j.hi + y.hi * y.hi);
    x -= step;
    if (Math.abs(angle) < CONVERGED_BELOW || Math.abs(step) <= Number.EPSILON * x) return x;
  }
  return NaN;
}

/** For τ < ¼, where the phase is flat: Newton's method on ln(-J/Y) in ln x, whose derivative is -2/(πJY). @compact */
function refineByRatio(v: number, tau: number): number {
  const cotangent = div(cosPiExtended(tau), sinPiExtended(-tau));
  let x = v;
  for (let i = 0; i < MAX_STEPS; i++) {
    const { first, second } = cylinder(pair(v), x, BOTH, false);
    const excess = logScaled(mulScaled(divScaled(first, second), cotangent)).hi;
    const step = excess * HALF_PI_DD.hi * toNumber(mulScaled(first, second));
    x = step < -0.5 ? x * exp(step) : x + x * expm1Extended(step).hi;
    if (Math.abs(excess) < CONVERGED_BELOW || Math.abs(step) <= Number.EPSILON) return x;
  }
  return NaN;
}

/** A zero by McMahon's expansion, and a bound on the next term over the first. @value */
interface Estimate {
  readonly x: number;
  readonly error: number;
}

/** DLMF 10.21.19. @kernel */
function mcMahon(v: number, tau: DoubleDouble): Estimate {
  const beta = mul(add(tau, twoSum(v / 2, -0.25)), PI_DD);
  const mu = 4 * v * v;
  const u = 1 / (8 * beta.hi);
  const z = u * u;
  const ratio = (mu + 9) * z;
  const third = (64 / 105) * (((6949 * mu - 153855) * mu + 1585743) * mu - 6277237);
  const second = (32 / 15) * ((83 * mu - 982) * mu + 3779);
  const x = beta.hi + (beta.lo - (mu - 1) * u * (1 + z * ((4 / 3) * (7 * mu - 31) + z * (second + z * third))));
  return { x, error: ratio * ratio * (ratio * ratio) * ratio * 1e6 };
}

/** The x at which τ = m - offset, for v ≥ 0 and an offset in [0, 1). NaN if the search fails. @compact */
export function invertPhase(v: number, m: number, offset: DoubleDouble): number {
  const tau = sub(m, offset);
  if (tau.hi < 0.25) return refineByRatio(v, tau.hi);
  if (tau.hi < MCMAHON_TO) {
    const { x, error } = mcMahon(v, tau);
    if (error < EXACT_BELOW) return x;
    if (x > v && error * x < START_WITHIN && v < START_ORDER_TO) return refineByPhase(v, x, offset);
  }
  const x = invertDebyePhase(v, sub(tau, 0.25));
  return isDebyeExact(v, x, 1) ? x : refineByPhase(v, x, offset);
}
