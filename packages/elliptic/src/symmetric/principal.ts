/** Cauchy principal values for arguments of moderate size. Those of any size are in scaledDuplication.ts. */
import {
  add,
  addShort,
  div,
  divShort,
  mul,
  mulShort,
  pair,
  rounded,
  shortHead,
  sqrt,
  sqrtShort,
  sub,
  subShort,
  twoSum,
} from '@sf/core/internal';
import { CLOSE_SPREAD, extendedRF, extendedRJ } from './duplication';
import { shortRC, shortRJ } from './shortDuplication';
import { usualRC } from './usual';

/** R_C(x, -q) = √(x/(x + q))·R_C(x + q, q) (DLMF 19.2.20). @kernel */
export function usualPrincipalRC(x: number, q: number): number {
  const shifted = twoSum(x, q);
  return rounded(mulShort(sqrtShort(divShort(x, shortHead(shifted))), usualRC(shifted, q)));
}

/** With these limits on the series and on the ratios of arguments, the terms below are good to 2^-64. */
const SHORT_SHARE = 1e-4;
const SHORT_SPREAD = 1 / 32;
const SHORT_SERIES_TO = 1 / 1024;

/** They may cancel down to this share. */
const SHORT_CANCELS_TO = 1 / 64;

/** The formula of `principalRJ` with short heads. It is NaN where that cancels, or its arguments are too unlike. @kernel */
function shortPrincipalRJ(x: number, y: number, z: number, q: number): number {
  const divisor = shortHead(twoSum(y, q));
  const excess = divShort(mulShort(shortHead(twoSum(z, -y)), shortHead(twoSum(y, -x))), divisor);
  const p = addShort(excess, y);
  const product = shortHead(mulShort(shortHead(x), shortHead(z)));
  const pq = mulShort(p, shortHead(q));
  const root = sqrtShort(addShort(product, pq));
  if (!(y > SHORT_SHARE * z && pq.hi > SHORT_SHARE * product.hi)) return NaN;
  const factor = x > 0 ? divShort(sqrtShort(mulShort(product, shortHead(y))), root) : pair(0);
  const elementary = mulShort(factor, shortRC(root, pq, -rounded(product), SHORT_SERIES_TO));
  const { first, third } = shortRJ(x, y, z, p, SHORT_SPREAD, SHORT_SERIES_TO);
  const sum = subShort(addShort(mulShort(excess, third), elementary), first);
  return Math.abs(sum.hi) > SHORT_CANCELS_TO * first.hi ? rounded(mulShort(divShort(sum, divisor), 3)) : NaN;
}

/** In double-double the terms are good to 2^-66, and may cancel down to this share. */
const CANCELS_TO = 1 / 1024;

/** The same in double-double. @compact */
function extendedPrincipalRJ(x: number, y: number, z: number, q: number): number {
  const divisor = add(y, q);
  const excess = div(mul(sub(z, y), sub(y, x)), divisor);
  const p = add(excess, y);
  const product = mul(x, z);
  const shifted = add(product, mul(p, q));
  const elementary = mul(sqrt(div(mul(product, y), shifted)), extendedRF(shifted, mul(p, q), mul(p, q), CLOSE_SPREAD));
  const first = extendedRF(x, y, z, CLOSE_SPREAD);
  const sum = add(mul(excess, extendedRJ(x, y, z, p, CLOSE_SPREAD)), mul(sub(elementary, first), 3));
  return Math.abs(sum.hi) > CANCELS_TO * 3 * first.hi ? div(sum, divisor).hi : NaN;
}

/** R_J(x, y, z, -q) for x ≤ y ≤ z, where no exponent is needed. It is NaN right next to its zero. @kernel */
export function usualPrincipalRJ(x: number, y: number, z: number, q: number): number {
  const value = shortPrincipalRJ(x, y, z, q);
  return value === value ? value : extendedPrincipalRJ(x, y, z, q);
}
