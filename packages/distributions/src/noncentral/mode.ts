/**
 * The mode of a Poisson mixture with a ≥ 1. It is at the point ω where a - 1 + E[j] = decay·ω, with E[j] the mean index
 * of the density's terms there. The decay is 1 for a gamma law, b - 1 for a beta law and b + 1 for an F law.
 */
import {
  addSafe,
  addScaled,
  asScaled,
  divSafe,
  divScaled,
  type DoubleDouble,
  increasingRoot,
  mulSafe,
  mulScaled,
  pair,
  ratioOfProducts,
  type Scaled,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import { type Mixture, mixtureDensity, type Point } from './mixture';

/** Rises through 0 at the mode. */
export function pastMode(mixture: Mixture, decay: DoubleDouble, point: Point): number {
  const { value } = point;
  const gap = sumOfProducts([decay, value], [1], [-mixture.a], [-mixtureDensity(mixture, point).rate]);
  return toNumber(divScaled(gap, mixture.b < Infinity ? addScaled(value, 1) : 1));
}

/** With a and the mean of the weights below this, the terms of first order in ω may cancel, and the mode be near 0. */
const NEAR_ZERO_TO = 2;

export const mayPeakNearZero = ({ a, mean }: Mixture): boolean => Math.max(a, toNumber(mean)) < NEAR_ZERO_TO;

const NEGLIGIBLE = 1e-19;
const MAX_TERMS = 200;

/** E[j/(a + j)], for terms that grow by (base + slope·j)/((a + j)(j + 1)). */
function meanShare(a: number, base: DoubleDouble, slope: DoubleDouble): DoubleDouble {
  let [term, total, shares] = [pair(1), pair(1), pair(0)];
  for (let j = 1; term.hi > NEGLIGIBLE * shares.hi && j < MAX_TERMS; j++) {
    term = divSafe(mulSafe(term, addSafe(base, mulSafe(slope, j - 1))), mulSafe(addSafe(a, j - 1), j));
    total = addSafe(total, term);
    shares = addSafe(shares, divSafe(mulSafe(term, j), addSafe(a, j)));
  }
  return divSafe(shares, total);
}

/**
 * The mode's point, with the terms of first order summed exactly. For x = ω/(1 + ω), the recurrence of the terms gives
 * E[j] = μx(1 + b/a·(1 - E[j/(a + j)])). A gamma law is the limit of a large b, with bω for its point.
 */
export function modeNearZero({ a, b, mean }: Mixture, decay: DoubleDouble): Scaled {
  const [shape, finite] = b < Infinity ? [b, 1] : [1, 0];
  const unit = Math.max(shape, 1);
  const linear = sumOfProducts([mean, shape], [finite, mean, a], [-a, decay.hi], [-a, decay.lo]);
  if (a === 1 && linear.mantissa.hi <= 0) return asScaled(0);
  const isPast = (scaled: number): number => {
    const point = divScaled(scaled, unit);
    const x = divScaled(point, addScaled(mulScaled(point, finite), 1));
    const [base, slope] = [addSafe(shape, finite * a), finite].map((c) => toPairSafe(ratioOfProducts([c, mean, x])));
    const share = meanShare(a, base, slope);
    const gap = sumOfProducts([mean, shape, share], [finite, a, decay, point], [-1, linear], [-a, divScaled(a - 1, x)]);
    return toNumber(divScaled(gap, unit));
  };
  return divScaled(increasingRoot(isPast, { x: 1, step: 0.5 }, 0, Infinity), unit);
}
