/**
 * Jacobi's elliptic functions. They are hyperbolic at k = 1, and otherwise come from Gauss's transformation: for
 * k > 1, from that of the modulus 1/k at k·u, where cn and dn change places (DLMF 22.17(i)).
 */
import type { PolicyArgument } from '@sf/core';
import {
  add,
  addScaled,
  addShort,
  atan2Extended,
  atanUsual,
  Call,
  divScaled,
  divShort,
  type DoubleDouble,
  expm1Extended,
  HALF_PI,
  mul,
  mulScaled,
  mulShort,
  pair,
  rounded,
  scale,
  sub,
  subShort,
  toNumber,
  toPair,
  toScaled,
  twoSum,
} from '@sf/core/internal';
import {
  checked,
  hyperbolic,
  isLinear,
  isUsual,
  RECIPROCAL_VANISHES_FROM,
  transform,
  usualTriple,
} from './agm/arguments';
import { snByGauss, type Triple, tripleByGauss } from './agm/gauss';
import { ascend, descend, type Descent, shortSn, suitsShort } from './agm/shortGauss';
import { complementSquared } from './legendre/completeFits';

/** The values of Jacobi's three principal functions at one point. */
export interface JacobiValues {
  readonly sn: number;
  readonly cn: number;
  readonly dn: number;
}

/** This and the like functions below are NaN right next to a zero of sn or cn. @kernel */
function usualSn(k: number, u: number): number {
  return suitsShort(k, u) ? shortSn(descend(k, u)) : snByGauss(complementSquared(k), { value: pair(u), isPhase: 0 });
}

/** @value */
interface CnDn {
  readonly cn: number;
  readonly dn: number;
}

/** @kernel */
function shortCnDn(descent: Descent): CnDn {
  const { ns, cs, ds } = ascend(descent);
  return { cn: rounded(divShort(cs, ns)), dn: rounded(divShort(ds, ns)) };
}

/** @kernel */
function usualCnDn(k: number, u: number): CnDn {
  if (suitsShort(k, u)) return shortCnDn(descend(k, u));
  const { cn, dn } = usualTriple(k, u);
  return { cn: cn.hi, dn: dn.hi };
}

/** For k ≥ 0 and any u. A function that has no limit is NaN. @compact */
function anyValues(k: number, u: number): JacobiValues {
  if (isLinear(k, u)) return { sn: u, cn: 1, dn: 1 };
  if (k === 1) {
    const [tanh, sech] = hyperbolic(u);
    return { sn: tanh.hi, cn: toNumber(sech), dn: toNumber(sech) };
  }
  if (k === Infinity) return { sn: 0, cn: 1, dn: NaN };
  if (Math.abs(u) === Infinity) return { sn: NaN, cn: NaN, dn: k === 0 ? 1 : NaN };
  const setting = transform(k, u);
  const { sn, cn, dn } = tripleByGauss(...setting);
  if (k < 1) return { sn: snByGauss(...setting), cn: cn.hi, dn: dn.hi };
  return { sn: toNumber(divScaled(toScaled(sn), toScaled(k))), cn: dn.hi, dn: cn.hi };
}

function jacobiRare(name: string, key: keyof JacobiValues, k: number, u: number, policy?: PolicyArgument): number {
  const call = new Call(name, [k, u], policy);
  return call.hasNaN() ? NaN : checked(call, anyValues(Math.abs(k), u)[key], k, u);
}

/**
 * Jacobi's elliptic function sn(u, k), for any real k and u. Boost: `jacobi_sn`. Within 4 ulp.
 *
 * It takes the modulus k, not the parameter m = k²: SciPy's `ellipj(u, m)[0]` is `jacobiSn(Math.sqrt(m), u)`.
 *
 * @example
 * jacobiSn(0.5, 1); // 0.8226355781298623
 */
export function jacobiSn(k: number, u: number, policy?: PolicyArgument): number {
  const y = isUsual(k, u) ? usualSn(k, u) : NaN;
  return y === y ? y : jacobiRare('jacobiSn', 'sn', k, u, policy);
}

/**
 * Jacobi's elliptic function cn(u, k), for any real k and u. Boost: `jacobi_cn`. Within 2 ulp.
 *
 * It takes the modulus k, not the parameter m = k²: SciPy's `ellipj(u, m)[1]` is `jacobiCn(Math.sqrt(m), u)`.
 *
 * @example
 * jacobiCn(0.5, 1); // 0.5685689980951715
 */
export function jacobiCn(k: number, u: number, policy?: PolicyArgument): number {
  const y = isUsual(k, u) ? usualCnDn(k, u).cn : NaN;
  return y === y ? y : jacobiRare('jacobiCn', 'cn', k, u, policy);
}

/**
 * Jacobi's elliptic function dn(u, k), for any real k and u. Boost: `jacobi_dn`. Within 2 ulp.
 *
 * It takes the modulus k, not the parameter m = k²: SciPy's `ellipj(u, m)[2]` is `jacobiDn(Math.sqrt(m), u)`.
 *
 * @example
 * jacobiDn(0.5, 1); // 0.9114920056691319
 */
export function jacobiDn(k: number, u: number, policy?: PolicyArgument): number {
  const y = isUsual(k, u) ? usualCnDn(k, u).dn : NaN;
  return y === y ? y : jacobiRare('jacobiDn', 'dn', k, u, policy);
}

function usualValues(k: number, u: number): JacobiValues {
  if (!suitsShort(k, u)) {
    const { cn, dn } = usualCnDn(k, u);
    return { sn: usualSn(k, u), cn, dn };
  }
  const descent = descend(k, u);
  const { cn, dn } = shortCnDn(descent);
  return { sn: shortSn(descent), cn, dn };
}

/**
 * sn, cn and dn at once, with the bits of `jacobiSn`, `jacobiCn` and `jacobiDn`. Boost: `jacobi_elliptic`.
 *
 * It takes the modulus k, not the parameter m = k²: SciPy's `ellipj(u, m)` is `jacobiElliptic(Math.sqrt(m), u)`.
 *
 * @example
 * jacobiElliptic(0.5, 1).dn; // 0.9114920056691319
 */
export function jacobiElliptic(k: number, u: number, policy?: PolicyArgument): JacobiValues {
  const values = isUsual(k, u) ? usualValues(k, u) : undefined;
  if (values && values.sn === values.sn) return values;
  const call = new Call('jacobiElliptic', [k, u], policy);
  if (call.hasNaN()) return { sn: NaN, cn: NaN, dn: NaN };
  const { sn, cn, dn } = anyValues(Math.abs(k), u);
  return { sn: checked(call, sn, k, u), cn: checked(call, cn, k, u), dn: checked(call, dn, k, u) };
}

/** The amplitude less the phase, which for |k| < 1 is within a quarter turn. @kernel */
function leadOverPhase(triple: Triple): DoubleDouble {
  const { sn, cn } = triple;
  const { sin, cos } = triple.circular;
  return atan2Extended(sub(mul(sn, cos), mul(cn, sin)), add(mul(cn, cos), mul(sn, sin)));
}

/** The same lead is below an eighth of a turn here, and its tangent is (cos - cs·sin)/(cs·cos + sin). @kernel */
function shortAmplitude(k: number, u: number): number {
  const descent = descend(k, u);
  const { cs, circular } = ascend(descent);
  const rise = subShort(circular.cos, mulShort(cs, circular.sin));
  const run = addShort(circular.sin, mulShort(cs, circular.cos));
  const slope = divShort(rise, run);
  const sign = rounded(slope) < 0 ? -1 : 1;
  return add(
    twoSum(descent.phase.hi, descent.phase.lo),
    scale(atanUsual(scale(twoSum(slope.hi, slope.lo), sign), 1), sign),
  ).hi;
}

/** @kernel */
function usualAmplitude(k: number, u: number): number {
  if (suitsShort(k, u)) return shortAmplitude(k, u);
  const triple = usualTriple(k, u);
  return add(mul(triple.mean, u), leadOverPhase(triple)).hi;
}

/** For finite k ≥ 0 and finite u. @compact */
function amplitude(k: number, u: number): number {
  if (k === 1) {
    const growth = expm1Extended(Math.min(Math.abs(u), 100));
    return 2 * Math.sign(u) * atan2Extended(growth, add(growth, 2)).hi;
  }
  const triple = tripleByGauss(...transform(k, u));
  if (k < 1) return toNumber(addScaled(mulScaled(u, triple.mean), leadOverPhase(triple)));
  const sine = divScaled(toScaled(triple.sn), toScaled(k));
  return k < RECIPROCAL_VANISHES_FROM ? atan2Extended(toPair(sine), triple.dn).hi : toNumber(sine);
}

/**
 * Jacobi's amplitude am(u, k), the inverse of `ellipticF`, for any real k and u. It grows without bound for |k| < 1,
 * and oscillates for |k| > 1. Within 2 ulp.
 *
 * It takes the modulus k, not the parameter m = k²: SciPy's `ellipj(u, m)[3]` is `jacobiAmplitude(Math.sqrt(m), u)`.
 *
 * @example
 * jacobiAmplitude(0.5, 1); // 0.9660310526366139
 */
export function jacobiAmplitude(k: number, u: number, policy?: PolicyArgument): number {
  const y = isUsual(k, u) ? usualAmplitude(k, u) : NaN;
  if (y === y) return y;
  const call = new Call('jacobiAmplitude', [k, u], policy);
  if (call.hasNaN()) return NaN;
  const size = Math.abs(k);
  if (isLinear(size, u)) return u;
  if (size === Infinity) return 0;
  if (Math.abs(u) < Infinity) return call.checkRange(amplitude(size, u));
  return checked(call, size < 1 ? u : size === 1 ? Math.sign(u) * HALF_PI : NaN, k, u);
}
