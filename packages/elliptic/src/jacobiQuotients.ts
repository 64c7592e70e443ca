/** Jacobi's other nine functions. In Glaisher's notation pq is pn/qn, where nn = 1 (DLMF 22.2.10). */
import type { PolicyArgument } from '@sf/core';
import {
  Call,
  div,
  divScaled,
  divShort,
  type DoubleDouble,
  type Finite,
  pair,
  rounded,
  toNumber,
} from '@sf/core/internal';
import { checked, hyperbolic, isLinear, isUsual, transform, usualTriple } from './agm/arguments';
import { type Triple, tripleByGauss } from './agm/gauss';
import { ascend, descend, type OverSn, suitsShort } from './agm/shortGauss';

/** The letters, as places in a list of sn, cn, dn and 1. */
const S = 0;
const C = 1;
const D = 2;
const N = 3;

/** @inline */
function member(triple: Triple, letter: number): DoubleDouble {
  return letter === S ? triple.sn : letter === C ? triple.cn : letter === D ? triple.dn : pair(1);
}

/** @kernel */
function extendedQuotient(k: number, u: number, above: number, below: number): number {
  const triple = usualTriple(k, u);
  return div(member(triple, above), member(triple, below)).hi;
}

/** @inline */
function overSn(values: OverSn, letter: number): DoubleDouble {
  return letter === S ? pair(1) : letter === C ? values.cs : letter === D ? values.ds : values.ns;
}

/** NaN right next to a zero or a pole. @kernel */
function shortQuotient(k: number, u: number, above: number, below: number): number {
  const values = ascend(descend(k, u));
  return rounded(divShort(overSn(values, above), overSn(values, below)));
}

/** @kernel */
function usualQuotient(k: number, u: number, above: number, below: number): number {
  return suitsShort(k, u) ? shortQuotient(k, u, above, below) : extendedQuotient(k, u, above, below);
}

/** The list, with no underflow, for finite k ≥ 0 and finite u, or for k = 1. @compact */
function members(k: number, u: number): Finite[] {
  if (isLinear(k, u)) return [u, 1, 1, 1];
  if (k === 1) {
    const [tanh, sech] = hyperbolic(u);
    return [tanh, sech, sech, 1];
  }
  const { sn, cn, dn } = tripleByGauss(...transform(k, u));
  return k < 1 ? [sn, cn, dn, 1] : [divScaled(sn, k), dn, cn, 1];
}

/** @compact */
function quotientRare(call: Call, modulus: number, u: number, above: number, below: number): number {
  if (call.hasNaN()) return NaN;
  const k = Math.abs(modulus);
  if (u === 0 && below === S) return call.poleError('this is a pole; u must not be 0', 1 / u);
  if (u === 0) return above === S ? u : 1;
  if (k === Infinity) return checked(call, above === D || below === D || below === S ? NaN : above === S ? 0 : 1, k, u);
  if (Math.abs(u) === Infinity && k !== 1) return checked(call, k === 0 && above === N && below === D ? 1 : NaN, k, u);
  const list = members(k, u);
  return checked(call, toNumber(divScaled(list[above], list[below])), k, u);
}

/** @inline */
function quotient(name: string, k: number, u: number, above: number, below: number, policy?: PolicyArgument): number {
  const y = isUsual(k, u) ? usualQuotient(k, u, above, below) : NaN;
  return y === y ? y : quotientRare(new Call(name, [k, u], policy), k, u, above, below);
}

/**
 * Jacobi's elliptic function cd(u, k) = cn/dn, for any real u and modulus k = √m. Boost: `jacobi_cd`. Within 4 ulp.
 *
 * @example
 * jacobiCd(0.5, 1); // 0.623778370582…
 */
export function jacobiCd(k: number, u: number, policy?: PolicyArgument): number {
  return quotient('jacobiCd', k, u, C, D, policy);
}

/**
 * Jacobi's elliptic function cs(u, k) = cn/sn, for any real u and modulus k = √m. Boost: `jacobi_cs`. Within 4 ulp. There is a pole at u = 0.
 *
 * @example
 * jacobiCs(0.5, 1); // 0.691155370872…
 */
export function jacobiCs(k: number, u: number, policy?: PolicyArgument): number {
  return quotient('jacobiCs', k, u, C, S, policy);
}

/**
 * Jacobi's elliptic function dc(u, k) = dn/cn, for any real u and modulus k = √m. Boost: `jacobi_dc`. Within 4 ulp.
 *
 * @example
 * jacobiDc(0.5, 1); // 1.603133496062…
 */
export function jacobiDc(k: number, u: number, policy?: PolicyArgument): number {
  return quotient('jacobiDc', k, u, D, C, policy);
}

/**
 * Jacobi's elliptic function ds(u, k) = dn/sn, for any real u and modulus k = √m. Boost: `jacobi_ds`. Within 4 ulp. There is a pole at u = 0.
 *
 * @example
 * jacobiDs(0.5, 1); // 1.108014326029…
 */
export function jacobiDs(k: number, u: number, policy?: PolicyArgument): number {
  return quotient('jacobiDs', k, u, D, S, policy);
}

/**
 * Jacobi's elliptic function nc(u, k) = 1/cn, for any real u and modulus k = √m. Boost: `jacobi_nc`. Within 4 ulp.
 *
 * @example
 * jacobiNc(0.5, 1); // 1.758801488210…
 */
export function jacobiNc(k: number, u: number, policy?: PolicyArgument): number {
  return quotient('jacobiNc', k, u, N, C, policy);
}

/**
 * Jacobi's elliptic function nd(u, k) = 1/dn, for any real u and modulus k = √m. Boost: `jacobi_nd`. Within 4 ulp.
 *
 * @example
 * jacobiNd(0.5, 1); // 1.097102326493…
 */
export function jacobiNd(k: number, u: number, policy?: PolicyArgument): number {
  return quotient('jacobiNd', k, u, N, D, policy);
}

/**
 * Jacobi's elliptic function ns(u, k) = 1/sn, for any real u and modulus k = √m. Boost: `jacobi_ns`. Within 4 ulp. There is a pole at u = 0.
 *
 * @example
 * jacobiNs(0.5, 1); // 1.215605094874…
 */
export function jacobiNs(k: number, u: number, policy?: PolicyArgument): number {
  return quotient('jacobiNs', k, u, N, S, policy);
}

/**
 * Jacobi's elliptic function sc(u, k) = sn/cn, for any real u and modulus k = √m. Boost: `jacobi_sc`. Within 4 ulp.
 *
 * @example
 * jacobiSc(0.5, 1); // 1.446852679069…
 */
export function jacobiSc(k: number, u: number, policy?: PolicyArgument): number {
  return quotient('jacobiSc', k, u, S, C, policy);
}

/**
 * Jacobi's elliptic function sd(u, k) = sn/dn, for any real u and modulus k = √m. Boost: `jacobi_sd`. Within 4 ulp.
 *
 * @example
 * jacobiSd(0.5, 1); // 0.902515406622…
 */
export function jacobiSd(k: number, u: number, policy?: PolicyArgument): number {
  return quotient('jacobiSd', k, u, S, D, policy);
}
