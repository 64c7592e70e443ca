/** A function of negative order or argument is a weighted sum of the two solutions at |v| and |x|. */
import {
  add,
  addScaled,
  cosPiExtended,
  type DoubleDouble,
  mul,
  mulScaled,
  neg,
  pair,
  type Scaled,
  type SinCos,
  sinCosPiPrecise,
  sinPiExtended,
  toPair,
  TWO_OVER_PI_DD,
} from '@sf/core/internal';
import { FIRST, SECOND, type Solutions } from '../regions/solutions';

/** The factors of J and Y, or of I and K. @value */
export interface Weights {
  readonly first: DoubleDouble;
  readonly second: DoubleDouble;
}

export const ONLY_FIRST: Weights = { first: { hi: 1, lo: 0 }, second: { hi: 0, lo: 0 } };
export const ONLY_SECOND: Weights = { first: { hi: 0, lo: 0 }, second: { hi: 1, lo: 0 } };

/** sin πv and cos πv, exactly zero where they should be. @kernel */
export function sinCosPi(v: DoubleDouble): SinCos {
  if (v.lo !== 0) return sinCosPiPrecise(v);
  return { sin: sinPiExtended(v.hi), cos: cosPiExtended(v.hi) };
}

/** J at order -v (DLMF 10.4.7). */
export function reflectedJ(v: DoubleDouble): Weights {
  const { sin, cos } = sinCosPi(v);
  return { first: cos, second: neg(sin) };
}

/** Y at order -v (DLMF 10.4.8). */
export function reflectedY(v: DoubleDouble): Weights {
  const { sin, cos } = sinCosPi(v);
  return { first: sin, second: cos };
}

/** I at order -v (DLMF 10.27.2). */
export function reflectedI(v: DoubleDouble): Weights {
  return { first: pair(1), second: mul(sinCosPi(v).sin, TWO_OVER_PI_DD) };
}

export const partsFor = ({ first, second }: Weights): number => (first.hi ? FIRST : 0) | (second.hi ? SECOND : 0);

/** A solution whose weight is zero is not read. @compact */
export function combine(weights: Weights, { first, second }: Solutions): Scaled {
  if (weights.second.hi === 0) return mulScaled(first, weights.first);
  if (weights.first.hi === 0) return mulScaled(second, weights.second);
  return addScaled(mulScaled(first, weights.first), mulScaled(second, weights.second));
}

/** The limit of the sum at x = 0, from those of the solutions. The second grows faster wherever it has a weight. */
export function combineAtZero(weights: Weights, first: number, second: number): number {
  return weights.second.hi === 0 ? weights.first.hi * first : weights.second.hi * second;
}

/** Above this size a result has lost nothing to underflow. */
const PLAIN_FROM = 1e-280;

/** The sum as a double, or NaN where its terms need their exponents. @kernel */
export function combineInRange(weights: Weights, solutions: Solutions): number {
  const sum = add(mul(toPair(solutions.first), weights.first), mul(toPair(solutions.second), weights.second)).hi;
  return Math.abs(sum) > PLAIN_FROM ? sum : NaN;
}
