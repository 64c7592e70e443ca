/**
 * Gamma and beta laws, central or not, whose shapes are so large that the saddlepoint approximation is exact in doubles
 * (Lugannani and Rice, Advances in Applied Probability 12, 1980). Such a law may be narrower than the rounding of its
 * point or of its shapes, even in double-double. So the distance of the point from the mean is an argument of its own,
 * which the caller works out exactly.
 *
 * The lower tail is P(G₁ - ωG₂ ≤ 0), for the odds ω and gamma variables of the shapes a + J and b, where J is a Poisson
 * count of mean μ. The saddlepoint multiplies the scale of G₁ and the mean of J by r, and the scale of G₂ by r/ρ. With
 * x = ω/(1 + ω) and y = 1 - x, they solve (a + μr)ρ = bω and r = x + yρ. A gamma law has x = 0, and its point for bω.
 */
import {
  addScaled,
  asScaled,
  divScaled,
  type DoubleDouble,
  type Extended,
  type Finite,
  head,
  logScaled,
  mulScaled,
  negScaled,
  ONE_OVER_SQRT_PI_DD,
  ONE_OVER_SQRT_TWO_PI,
  ratioOfProducts,
  type Scaled,
  SQRT_HALF_DD,
  sqrtScaled,
  subSafe,
  subScaled,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import { scaledErfc } from '../normal/standard';
import { logTail, type LogTail, LOWER, UPPER } from '../tails/logTail';

/** The relative error is some tenth of the reciprocal of the smaller shape. */
export const SADDLEPOINT_FROM = 1e16;

export interface Shapes {
  readonly a: Finite;
  /** Infinite for a gamma law. */
  readonly b: Extended;
  /** Of the Poisson count that is added to a. */
  readonly mean: Finite;
}

export interface Saddlepoint {
  /** The smaller tail. Its rate, like the density, is in the logarithm of the point. */
  readonly tail: LogTail;
  readonly logDensity: DoubleDouble;
  /** The exponent that both have. */
  readonly deviance: number;
}

/** Below this size of d, its series is summed to d¹⁰. */
const SERIES_TO = 0.01;

/** d - ln(1 + d), given both d and 1 + d. @compact */
function unitDeviance(d: Scaled, ratio: Scaled): Scaled {
  const size = toNumber(d);
  if (Math.abs(size) > SERIES_TO) return subScaled(d, logScaled(ratio));
  let sum = 0;
  for (let k = 10; k > 2; k--) sum = 1 / k - size * sum;
  return ratioOfProducts([d, d, subSafe(0.5, size * sum)]);
}

/** @compact */
function solve({ a, b, mean }: Shapes, point: Scaled): Record<'x' | 'y' | 'rho' | 'r' | 'root', Scaled> {
  const isGamma = head(b) === Infinity;
  const y = divScaled(1, isGamma ? 1 : addScaled(point, 1));
  const x = mulScaled(y, isGamma ? 0 : point);
  const z = mulScaled(point, isGamma ? 1 : b);
  const linear = addScaled(a, mulScaled(mean, x));
  const root = sqrtScaled(addScaled(mulScaled(linear, linear), ratioOfProducts([4, mean, y, z])));
  const rho = divScaled(mulScaled(z, 2), addScaled(linear, root));
  return { x, y, rho, r: addScaled(x, mulScaled(y, rho)), root };
}

/** The mean μr of the count at the saddlepoint, which is where the terms of a mixture's density peak. @compact */
export function countAtSaddlepoint(shapes: Shapes, point: Scaled): Scaled {
  return mulScaled(shapes.mean, solve(shapes, point).r);
}

/** Within this many deviations of the mean the terms of the correction cancel, and it is at its limit. */
const CENTRE_TO = 1e-8;
/** Beyond this many, the tail is the density over its rate, and two terms give that. */
const FAR_FROM = 1e5;

/**
 * @param point The gamma variable, or the odds of the beta one.
 * @param excess The gamma variable, or b times the odds, less a + μ.
 * @compact
 */
export function saddlepoint(shapes: Shapes, point: Scaled, excess: Scaled): Saddlepoint {
  const { a, b, mean } = shapes;
  const { x, y, rho, r, root } = solve(shapes, point);
  const overB = (value: Finite): Scaled => (head(b) === Infinity ? asScaled(0) : divScaled(value, b));
  const shift = divScaled(mulScaled(excess, 2), sumOfProducts([a], [mean], [mean, y], [root]));
  const d = mulScaled(y, shift);
  const count = mulScaled(mean, r);
  const shape = addScaled(a, count);
  const deviance = sumOfProducts(
    [count, unitDeviance(divScaled(negScaled(d), r), divScaled(1, r))],
    [shape, unitDeviance(d, r)],
    head(b) === Infinity ? [0] : [b, unitDeviance(ratioOfProducts([-1, x, shift], [rho]), divScaled(r, rho))],
  );
  const share = overB(shape);
  const variance = sumOfProducts([shape], [count], [shape, share]);
  const deviation = sqrtScaled(variance);
  const side = excess.mantissa.hi < 0 ? LOWER : UPPER;
  const w = sqrtScaled(mulScaled(deviance, 2));
  const density = ratioOfProducts([shape, ONE_OVER_SQRT_PI_DD, SQRT_HALF_DD], [deviation]);

  let tail: Scaled;
  if (toNumber(w) > FAR_FROM) {
    const slope = ratioOfProducts([shape, r, r], [rho, variance]);
    const correction = mulScaled(
      slope,
      addScaled(divScaled(1, d), divScaled(mulScaled(mean, addScaled(share, 1)), variance)),
    );
    tail = divScaled(density, sumOfProducts([side, shape, d], [side, correction]));
  } else {
    const third = sumOfProducts([2, a], [6, mean], [-2, shape, share, share]);
    const correction =
      toNumber(w) < CENTRE_TO
        ? ratioOfProducts([-side, third], [6, variance, deviation])
        : subScaled(ratioOfProducts([side], [d, deviation]), divScaled(1, w));
    tail = sumOfProducts([0.5, scaledErfc(toPairSafe(sqrtScaled(deviance)))], [correction, ONE_OVER_SQRT_TWO_PI]);
  }
  const exponent = toPairSafe(deviance);
  return {
    tail: logTail(side, subSafe(logScaled(tail), exponent), toNumber(divScaled(density, tail))),
    logDensity: subSafe(logScaled(density), exponent),
    deviance: exponent.hi,
  };
}

/** The same for a central law, or nothing if a shape is too small. The excess is worked out only if it is needed. */
export function centralSaddlepoint(
  a: Extended,
  b: Extended,
  point: Scaled,
  excess: () => Scaled,
): Saddlepoint | undefined {
  return Math.min(head(a), head(b)) < SADDLEPOINT_FROM ? undefined : saddlepoint({ a, b, mean: 0 }, point, excess());
}
