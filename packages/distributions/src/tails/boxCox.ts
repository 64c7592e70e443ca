/**
 * The map that the generalised extreme value and Pareto laws share, from x to h = ln(1 + shape·z)/shape at
 * z = (x - location)/scale. Its inverse is Box and Cox's transform of exp h. At a shape of 0, h is z.
 */
import {
  addScaled,
  divScaled,
  type DoubleDouble,
  expm1Precise,
  expPrecise,
  type Finite,
  log1pSafe,
  logScaled,
  mulScaled,
  nextAfter,
  pair,
  type Scaled,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import { distance, fromStandard } from './locationScale';

export interface BoxCox {
  readonly location: number;
  readonly scale: number;
  readonly shape: number;
}

/** Below this size of y, ln(1 + y) and exp(y) - 1 are y to double-double precision. */
const LINEAR_TO = 1e-32;

/** scale·(1 + shape·z), exactly. It is positive inside the support. */
export const scaledBase = ({ location, scale, shape }: BoxCox, x: number): Scaled =>
  sumOfProducts([scale], [shape, x], [-shape, location]);

/** The domain ends at location - scale/shape. That is rounded outwards, so that no point of it is lost. */
export function domainOf(map: BoxCox): [number, number] {
  const { location, scale, shape } = map;
  const isSound = Number.isFinite(location) && Number.isFinite(scale) && Number.isFinite(shape);
  if (!isSound || shape === 0) return [-Infinity, Infinity];
  let end = toNumber(divScaled(sumOfProducts([shape, location], [-scale]), shape)) + 0;
  if (Number.isFinite(end) && scaledBase(map, end).mantissa.hi > 0) end = nextAfter(end, -shape * Infinity);
  return shape > 0 ? [end, Infinity] : [-Infinity, end];
}

/** h, strictly inside the domain. */
export function reduced(map: BoxCox, x: number): Scaled {
  const { location, scale, shape } = map;
  const z = divScaled(distance(x, location), scale);
  const y = toPairSafe(mulScaled(z, shape));
  if (Math.abs(y.hi) < LINEAR_TO) return z;
  return divScaled(Math.abs(y.hi) < 0.5 ? log1pSafe(y) : logScaled(divScaled(scaledBase(map, x), scale)), shape);
}

/** location + scale·(exp(y) - 1)/shape, in a form that does not cancel next to the end of the domain. */
export function stretch({ location, scale, shape }: BoxCox, y: DoubleDouble): number {
  const bounded = Math.abs(y.hi) < 1e4 ? y : pair(Math.sign(y.hi) * 1e4);
  if (Math.abs(y.hi) < 1) return fromStandard(location, scale, divScaled(expm1Precise(y), shape));
  const sum = addScaled(sumOfProducts([shape, location], [-scale]), mulScaled(scale, expPrecise(bounded)));
  return toNumber(divScaled(sum, shape)) + 0;
}

/** The x at which the map gives h. */
export function unreduced(map: BoxCox, h: Finite): number {
  const y = toPairSafe(mulScaled(h, map.shape));
  return Math.abs(y.hi) < LINEAR_TO ? fromStandard(map.location, map.scale, h) : stretch(map, y);
}
