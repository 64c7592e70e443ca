/**
 * The moments of B^(1/a), for a beta variable B with the shapes 1 and b. The logarithm K(n) of its raw moment of order n has
 * differences in n that Malmstén's formula for ln Γ gives as integrals of one sign:
 *
 *   ΔⁿK(0) = ∫ (exp(-s/a) - 1)ⁿ·(1 - exp(-bs))/(exp s - 1) ds/s.
 *
 * The cumulants follow from those without the cancellation that raw moments suffer for a narrow law.
 */
import {
  addScaled,
  asScaled,
  divScaled,
  expm1Precise,
  expPrecise,
  type Finite,
  log,
  mulScaled,
  type Scaled,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import type { Moments } from '../base/law';
import { cumulantsAbout, fromCumulants } from './cumulants';

/** exp y - 1, at any size. */
function expm1Scaled(exact: Scaled): Scaled {
  const y = toPairSafe(exact);
  if (Math.abs(y.hi) < 1e-32) return exact;
  return y.hi < -75 ? asScaled(-1) : y.hi < 75 ? asScaled(expm1Precise(y)) : expPrecise(y);
}

/** The trapezoidal rule in ln s, from this far below the least scale of the integrand up to where exp(-s) is nothing. */
const STEP = 0.140625;
const MARGIN = 64;
const LOG_S_TO = 4.5;

function differences(a: number, b: number): Scaled[] {
  const sums = [0, 0, 0, 0].map((zero) => asScaled(zero));
  const first = Math.floor((Math.min(log(a), -log(b), 0) - MARGIN) / STEP);
  const ratio = expPrecise(STEP);
  let s = expPrecise(first * STEP);
  for (let node = first; node * STEP < LOG_S_TO; node++) {
    const change = expm1Scaled(divScaled(s, -a));
    let term = divScaled(mulScaled(expm1Scaled(mulScaled(s, -b)), -STEP), expm1Scaled(s));
    for (let n = 0; n < sums.length; n++) {
      term = mulScaled(term, change);
      sums[n] = addScaled(sums[n], term);
    }
    s = mulScaled(s, ratio);
  }
  return sums;
}

/** From this second difference on, every moment underflows or overflows. */
const OUT_OF_RANGE_FROM = 1e4;

export function momentsOfBetaRoot(a: number, b: number): Moments {
  const [first, ...higher] = differences(a, b);
  if (toNumber(higher[0]) > OUT_OF_RANGE_FROM)
    return { mean: 0, variance: 0, skewness: Infinity, kurtosisExcess: Infinity };
  const mean = expPrecise(toPairSafe(first));
  if (toNumber(higher[0]) > 1) {
    // The law is wide, and its raw moments over powers of the mean rise fast enough not to cancel.
    const [d2, d3, d4] = higher;
    const logs = [d2, sumOfProducts([3, d2], [d3]), sumOfProducts([6, d2], [4, d3], [d4])];
    return fromCumulants(cumulantsAbout(0, [1, ...logs.map((y) => expPrecise(toPairSafe(y)))]), mean);
  }
  const [A, B, C] = higher.map(expm1Scaled);
  const inPowers = (x: Finite, ...coefficients: number[]): Finite =>
    coefficients.reduceRight<Finite>((sum, c) => addScaled(mulScaled(sum, x), c), 0);
  const cube = inPowers(A, 1, 3, 3, 1);
  const third = sumOfProducts([A, A, addScaled(A, 3)], [cube, B]);
  const fourth = sumOfProducts(
    [A, A, A, inPowers(A, 16, 15, 6, 1)],
    [4, cube, A, B, inPowers(A, 3, 3, 1)],
    [cube, cube, B, B, inPowers(B, 6, 4, 1)],
    [cube, cube, C, inPowers(B, 1, 4, 6, 4, 1)],
  );
  return fromCumulants([1, A, third, fourth], mean);
}
