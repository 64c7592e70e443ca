/** J and Y about the turning point x = v, by Olver's expansion in Airy functions (DLMF 10.20(i)). */
import {
  add,
  div,
  type DoubleDouble,
  expExtended,
  logExtended,
  mul,
  neg,
  pair,
  piecewise,
  type Scaled,
  scale,
  sqr,
  sqrt,
  sub,
  toPair,
  uniformRow,
} from '@sf/core/internal';
import { bivariate } from '../fits/bivariate';
import { OLVER, ZETA_RATIO } from '../generated/largeOrder';
import type { Solutions } from '../regions/solutions';
import { airyPair } from './airy';

/** Above this order no double but the nearest is in the turning region, so x/v is 1. */
const RESOLVED_TO = 1e40;

/** ζ/(1 - z), for z from ½ to 1½. @kernel @scalar */
export function zetaRatio(z: DoubleDouble): DoubleDouble {
  return piecewise(ZETA_RATIO, uniformRow(ZETA_RATIO, z.hi, 16), z);
}

/** @kernel */
function cubeRoot(v: DoubleDouble): DoubleDouble {
  const root = expExtended(div(logExtended(v), 3));
  return v.hi > RESOLVED_TO ? root : add(root, sub(div(v, sqr(root)), root).hi / 3);
}

/** factor·(main·(1 + excess) + other·coefficient). @kernel */
function airyCombination(
  factor: DoubleDouble,
  main: Scaled,
  excess: number,
  other: Scaled,
  coefficient: number,
): Scaled {
  const lead = toPair(main);
  return { mantissa: mul(add(lead, lead.hi * excess + toPair(other).hi * coefficient), factor), exponent: 0 };
}

/** J and Y, or their derivatives, for v from OLVER_FROM and x within v/2 of it. @kernel @scalar */
export function olver(v: DoubleDouble, x: number, isDerivative: boolean): Solutions {
  const z = v.hi > RESOLVED_TO ? pair(1) : div(x, v);
  const ratio = zetaRatio(z);
  const root = cubeRoot(v);
  const y = mul(div(sub(v, x), root), ratio);
  const values = airyPair(y, false);
  const derivatives = airyPair(y, true);
  const prefactor = sqrt(scale(sqrt(div(ratio, add(z, 1))), 2));
  const small = 1 / (v.hi * v.hi);
  const gap = 1 - z.hi;

  const factor = isDerivative ? div(-2, mul(mul(prefactor, z), sqr(root))) : div(prefactor, root);
  const excess = small * (isDerivative ? bivariate(OLVER.d, small, gap) : bivariate(OLVER.a, small, gap));
  const coefficient =
    (isDerivative ? bivariate(OLVER.c, small, gap) * root.hi : bivariate(OLVER.b, small, gap) / root.hi) / v.hi;
  const main = isDerivative ? derivatives : values;
  const other = isDerivative ? values : derivatives;
  return {
    first: airyCombination(factor, main.first, excess, other.first, coefficient),
    second: airyCombination(neg(factor), main.second, excess, other.second, coefficient),
  };
}
