/** Carlson's symmetric integrals (DLMF 19.16): with short heads for arguments of like size, and otherwise in double-double. */
import type { PolicyArgument } from '@sf/core';
import {
  add,
  addScaled,
  addShort,
  Call,
  div,
  divScaled,
  divShort,
  mul,
  mulScaled,
  mulShort,
  rounded,
  shortHead,
  sqrt,
  sqrtScaled,
  sqrtShort,
  sub,
  subScaled,
  toNumber,
  toScaled,
  twoSum,
} from '@sf/core/internal';
import { extendedRF, extendedRJ } from './symmetric/duplication';
import { usualPrincipalRC, usualPrincipalRJ } from './symmetric/principal';
import { principalRC, principalRJ, scaledRF, scaledRJ } from './symmetric/scaledDuplication';
import { USUAL_SPREAD } from './symmetric/series';
import { areComparable, isComparable, shortRD, shortRF } from './symmetric/shortDuplication';
import { usualRC, usualRD, usualRJ } from './symmetric/usual';

const NEGATIVE = 'x, y and z must not be negative';
const TWO_ZEROS = 'the integral diverges; at most one of x, y and z may be zero';

/** Whether an argument needs no separate exponent. @inline */
function isUsual(x: number): boolean {
  return Number.isFinite(x) && x > 1e-60 && x < 1e60;
}

/** The same for two arguments, either of which may be zero. @inline */
function areUsual(x: number, y: number): boolean {
  return isUsual(x) ? y === 0 || isUsual(y) : x === 0 && isUsual(y);
}

/** @inline */
function isUsualNegative(x: number): boolean {
  return Number.isFinite(x) && isUsual(-x);
}

/** @inline */
function middleOf(x: number, y: number, z: number): number {
  return Math.max(Math.min(x, y), Math.min(Math.max(x, y), z));
}

const ascending = (...values: number[]): number[] => values.sort((a, b) => a - b);

/**
 * Carlson's degenerate integral R_C(x, y) = R_F(x, y, y), for x ≥ 0 and y ≠ 0. A negative y gives the principal value.
 * Boost: `ellint_rc`. SciPy: `elliprc`. Within 1 ulp.
 *
 * @example
 * carlsonRC(0, 0.25); // 3.141592653589793
 */
export function carlsonRC(x: number, y: number, policy?: PolicyArgument): number {
  if (isUsual(y) && areUsual(x, y)) return rounded(usualRC(x, y));
  return isUsual(x) && isUsualNegative(y) ? usualPrincipalRC(x, -y) : carlsonRCRare(x, y, policy);
}

/** @compact */
function carlsonRCRare(x: number, y: number, policy?: PolicyArgument): number {
  const call = new Call('carlsonRC', [x, y], policy);
  if (call.hasNaN()) return NaN;
  if (x < 0) return call.domainError('x must not be negative');
  if (y === 0) return call.poleError('the integral diverges; y must not be zero', Infinity);
  if (x === Infinity || Math.abs(y) === Infinity || (x === 0 && y < 0)) return 0;
  const size = toScaled(Math.abs(y));
  return call.checkRange(toNumber(y < 0 ? principalRC(toScaled(x), size) : scaledRF(toScaled(x), size, size)));
}

/**
 * Carlson's integral of the first kind R_F(x, y, z), for arguments from 0 up, of which at most one is zero.
 * Boost: `ellint_rf`. SciPy: `elliprf`. Within 1 ulp.
 *
 * @example
 * carlsonRF(1, 2, 0); // 1.3110287771460598
 */
export function carlsonRF(x: number, y: number, z: number, policy?: PolicyArgument): number {
  const isInReach = areUsual(x, y) && areUsual(y, z) && areUsual(z, x);
  if (!isInReach) return carlsonRFRare(x, y, z, policy);
  return areComparable(x, y, z, x + y + z) ? shortRF(x, y, z) : extendedRF(x, y, z, USUAL_SPREAD).hi;
}

/** @compact */
function carlsonRFRare(x: number, y: number, z: number, policy?: PolicyArgument): number {
  const call = new Call('carlsonRF', [x, y, z], policy);
  if (call.hasNaN()) return NaN;
  const [least, middle, greatest] = ascending(x, y, z);
  if (least < 0) return call.domainError(NEGATIVE);
  if (middle === 0) return call.poleError(TWO_ZEROS, Infinity);
  return greatest === Infinity ? 0 : toNumber(scaledRF(toScaled(x), toScaled(y), toScaled(z)));
}

/**
 * Carlson's integral of the second kind R_D(x, y, z) = R_J(x, y, z, z), for z > 0 and x, y ≥ 0, not both zero.
 * Boost: `ellint_rd`. SciPy: `elliprd`. Within 1 ulp.
 *
 * @example
 * carlsonRD(0, 2, 1); // 1.7972103521033884
 */
export function carlsonRD(x: number, y: number, z: number, policy?: PolicyArgument): number {
  if (areUsual(x, y) && isUsual(z)) return rounded(mulShort(usualRD(x, y, z), 3));
  return thirdKindRare(new Call('carlsonRD', [x, y, z], policy), x, y, z, z, 'z');
}

/**
 * Carlson's integral of the third kind R_J(x, y, z, p), for x, y, z ≥ 0, of which at most one is zero, and p ≠ 0.
 * A negative p gives the principal value. Boost: `ellint_rj`. SciPy: `elliprj`. Within 2 ulp.
 *
 * @example
 * carlsonRJ(2, 3, 4, -0.5); // 0.24723819703051564
 */
export function carlsonRJ(x: number, y: number, z: number, p: number, policy?: PolicyArgument): number {
  const isInReach = areUsual(x, y) && areUsual(y, z) && areUsual(z, x);
  if (isInReach && isUsual(p)) return rounded(mulShort(usualRJ(x, y, z, p), 3));
  const isPrincipal = isInReach && isUsualNegative(p);
  const value = isPrincipal ? usualPrincipalRJ(Math.min(x, y, z), middleOf(x, y, z), Math.max(x, y, z), -p) : NaN;
  return value === value ? value : thirdKindRare(new Call('carlsonRJ', [x, y, z, p], policy), x, y, z, p, 'p');
}

/** @compact */
function thirdKindRare(call: Call, x: number, y: number, z: number, p: number, nameOfP: string): number {
  if (call.hasNaN()) return NaN;
  const [least, middle, greatest] = ascending(x, y, z);
  if (least < 0) return call.domainError(NEGATIVE);
  if (p === 0) return call.poleError(`the integral diverges; ${nameOfP} must not be zero`, Infinity);
  if (middle === 0) return call.poleError(TWO_ZEROS, p * Infinity);
  if (greatest === Infinity || Math.abs(p) === Infinity) return 0;
  if (p < 0) return call.checkRange(toNumber(principalRJ(least, middle, greatest, -p)));
  return call.checkRange(toNumber(scaledRJ(toScaled(x), toScaled(y), toScaled(z), toScaled(p))));
}

/** 2R_G = y·R_F + (y - x)(z - y)·R_D(x, z, y)/3 + √(xz/y) (DLMF 19.21.10). For x ≤ y ≤ z nothing cancels. @compact */
function orderedRG(x: number, y: number, z: number): number {
  const first = mul(extendedRF(x, y, z, USUAL_SPREAD), y);
  const second = mul(extendedRJ(x, z, y, y, USUAL_SPREAD, true), div(mul(sub(y, x), sub(z, y)), 3));
  return 0.5 * add(add(first, second), sqrt(div(mul(x, z), y))).hi;
}

/** The same from one duplication with short heads. @kernel */
function shortRG(x: number, y: number, z: number): number {
  const { first, third } = shortRD(x, z, y);
  const middle = shortHead(y);
  const gaps = shortHead(mulShort(shortHead(twoSum(y, -x)), shortHead(twoSum(z, -y))));
  const integrals = addShort(mulShort(shortHead(first), middle), mulShort(gaps, third));
  const root = sqrtShort(divShort(mulShort(shortHead(x), shortHead(z)), middle));
  return 0.5 * rounded(x > 0 ? addShort(integrals, root) : integrals);
}

/**
 * Carlson's completely symmetric integral of the second kind R_G(x, y, z), for arguments from 0 up.
 * Boost: `ellint_rg`. SciPy: `elliprg`. Within 1 ulp.
 *
 * @example
 * carlsonRG(2, 3, 4); // 1.7255030280692278
 */
export function carlsonRG(x: number, y: number, z: number, policy?: PolicyArgument): number {
  if (!(areUsual(x, y) && areUsual(y, z) && areUsual(z, x))) return carlsonRGRare(x, y, z, policy);
  const [least, middle, greatest] = [Math.min(x, y, z), middleOf(x, y, z), Math.max(x, y, z)];
  return isComparable(middle, greatest) ? shortRG(least, middle, greatest) : orderedRG(least, middle, greatest);
}

/** @compact */
function carlsonRGRare(a: number, b: number, c: number, policy?: PolicyArgument): number {
  const call = new Call('carlsonRG', [a, b, c], policy);
  if (call.hasNaN()) return NaN;
  const [least, middle, greatest] = ascending(a, b, c);
  if (least < 0) return call.domainError(NEGATIVE);
  if (middle === 0 || greatest === Infinity) return 0.5 * Math.sqrt(Math.abs(greatest));
  const [x, y, z] = [least, middle, greatest].map((value) => toScaled(value));
  const second = mulScaled(mulScaled(subScaled(middle, least), subScaled(greatest, middle)), scaledRJ(x, z, y, y));
  const twice = addScaled(
    addScaled(mulScaled(y, scaledRF(x, y, z)), mulScaled(second, div(1, 3))),
    sqrtScaled(divScaled(mulScaled(x, z), y)),
  );
  return toNumber(mulScaled(twice, 0.5));
}
