/**
 * The entropy of a Poisson mixture, by integrating over the logarithm u of its point. Only the bulk matters, so the terms
 * are evaluated once, at the centre, and moved from there by their powers.
 */
import {
  addSafe,
  addScaled,
  asScaled,
  divSafe,
  divScaled,
  type DoubleDouble,
  exp,
  expm1Precise,
  expm1Safe,
  expScaled,
  type Extended,
  log,
  log1pPrecise,
  log1pSafe,
  log1pScaled,
  logSafe,
  logScaled,
  mulSafe,
  mulScaled,
  neg,
  pair,
  ratioOfProducts,
  type Scaled,
  subSafe,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { refinedTrapezoid } from '../arithmetic/trapezoid';
import { normalEntropy } from '../normal/standard';
import { logSum } from '../tails/logTail';
import { bulkOf, type Mixture, patnaik, PATNAIK_FROM, termDensity } from './mixture';
import { poissonNodes, strideAt } from './poissonWeights';

/** The density of u at one point, and ln|dx/du| there. */
interface Sample {
  readonly log: DoubleDouble;
  readonly logJacobian: DoubleDouble;
}

/** A term of the mixture at the centre, with its weight. */
interface Node {
  readonly j: number;
  readonly log: DoubleDouble;
}

/** How x depends on the point. */
export interface Mapping {
  /** dx/du. */
  jacobian(point: Scaled): Scaled;
  /** The limits of the slope of ln|dx/du|, as u falls and as it rises. */
  readonly slopes: readonly [left: number, right: number];
}

const LOG_NEGLIGIBLE = -42;

/** A tail exp(-shape·|u|) ends within this over its shape. */
const TAIL_REACH = 45;

/** The integral is taken in v, where u = width·sinh v, out to given distances at least. NaN if it does not settle. */
function integrate(
  sampleAt: (u: number) => Sample,
  width: number,
  reaches: [left: number, right: number],
): DoubleDouble {
  const integrands = (v: number): Extended[] => {
    const [rise, fall] = [v, -v].map((power) => mulSafe(toPairSafe(expScaled(power)), width / 2));
    const { log, logJacobian } = sampleAt(subSafe(rise, fall).hi);
    const weight = exp(addSafe(log, logSafe(addSafe(rise, fall))));
    return [weight, weight > 0 ? mulSafe(weight, subSafe(logJacobian, log)) : 0];
  };
  const [left, right] = reaches.map((reach) => log(1 + (2 * reach) / width));
  const [mass, sum] = refinedTrapezoid(integrands, { step: 0.25, from: -left, to: right });
  return divSafe(sum, mass);
}

/** The cumulant generating function ln(1 + x(eᵘ - 1)) of one trial, whose probability x has these odds. */
function bernoulliCgf(odds: Scaled, u: number): DoubleDouble {
  if (Math.abs(u) < 1) return log1pPrecise(toPairSafe(ratioOfProducts([expm1Precise(u), odds], [addScaled(odds, 1)])));
  return logSum(neg(log1pScaled(odds)), subSafe(u, log1pScaled(divScaled(1, odds))));
}

function sampler(mixture: Mixture, centre: Scaled, { jacobian }: Mapping): (u: number) => Sample {
  const { a, b, unit } = mixture;
  const mean = toNumber(mixture.mean);
  const terms = poissonNodes(mean, unit, a < 1 && unit === 1).map(({ j, share }) => {
    const log = addSafe(logScaled(share), termDensity(mixture, centre, j));
    return { j, log };
  });
  return (u) => {
    // The changes in ln x, and in the part of the logarithm that all terms share.
    const shift = b === Infinity ? pair(u) : neg(bernoulliCgf(divScaled(1, centre), -u));
    const fall =
      b === Infinity
        ? mulSafe(toPairSafe(centre), u < 1 ? expm1Precise(u) : expm1Safe(u))
        : mulSafe(b, bernoulliCgf(centre, u));
    const heightOver = (term: Node, other: Node): number => term.log.hi - other.log.hi + (term.j - other.j) * shift.hi;
    const peak = terms.reduce((best, term) => (heightOver(term, best) > 0 ? term : best));
    let [whole, alternating] = [0, 0];
    for (const term of terms) {
      if (heightOver(term, peak) < LOG_NEGLIGIBLE) continue;
      const share = exp(addSafe(subSafe(term.log, peak.log), mulSafe(term.j - peak.j, shift)));
      whole += share;
      alternating += Number.isInteger(term.j) ? share : -share;
    }
    const top = addSafe(peak.log, mulSafe(peak.j, shift));
    // For the t law, the alternating sum is the density at -t, which is folded in.
    const mirror = unit < 1 && strideAt(mean, unit) === unit ? Math.max(alternating / whole, 0) : 0;
    const logFold = log1pSafe(mirror).hi;
    const signEntropy = mirror > 0 ? logFold - (mirror * logSafe(mirror).hi) / (1 + mirror) : 0;
    const log = addSafe(addSafe(top, subSafe(mulSafe(a, shift), fall)), addSafe(logSafe(whole), logFold));
    // Next to u = 0 the difference from 1 must keep its relative accuracy.
    const factor = Math.abs(u) < 1 ? addSafe(expm1Safe(u), 1) : expScaled(u);
    return { log, logJacobian: addSafe(logScaled(jacobian(mulScaled(centre, factor))), signEntropy) };
  };
}

/** Below this width in u, a law is normal to 2^-53. */
const NORMAL_BELOW = 1e-9;

/** Below this shape, a tail in u is so long that the rest of the law is a point beside it. */
const SLOW_BELOW = 1e-19;
/** Beside a mean this large, the logarithms of any other parameters are lost. */
const SLOW_ALONE_FROM = 1e21;

/** For a tiny b, u is two exponential tails back to back, of rates a and b. Only the term of j = 0 has the left one. */
function twoTailsEntropy(
  { a, b }: Mixture,
  firstWeight: Scaled,
  [leftSlope, rightSlope]: Mapping['slopes'],
): DoubleDouble {
  const left = ratioOfProducts([firstWeight, b], [addScaled(a, b)]);
  const part = (mass: Scaled, rate: number, slope: number): Scaled =>
    mass.mantissa.hi > 0
      ? mulScaled(mass, addScaled(divScaled(slope, rate), subSafe(1, logScaled(mulScaled(mass, rate)))))
      : asScaled(0);
  return toPairSafe(addScaled(part(left, a, -leftSlope), part(addScaled(mulScaled(left, -1), 1), b, rightSlope)));
}

export function mixtureEntropy(mixture: Mixture, mapping: Mapping): DoubleDouble {
  const { a, b } = mixture;
  const { centre, width } = bulkOf(mixture);
  if (width < NORMAL_BELOW) return addSafe(normalEntropy(width), logScaled(mapping.jacobian(centre)));
  if (toNumber(mixture.mean) > PATNAIK_FROM) {
    const { central, factor } = patnaik(mixture);
    return mixtureEntropy(central, { ...mapping, jacobian: (point) => mapping.jacobian(mulScaled(point, factor)) });
  }
  const firstWeight = expScaled(neg(toPairSafe(mixture.mean)));
  if (b < SLOW_BELOW) return twoTailsEntropy(mixture, firstWeight, mapping.slopes);
  const least = SLOW_BELOW * Math.min(b, 1);
  if (a < least) {
    const pull = mulScaled(firstWeight, mapping.slopes[0]);
    const slow = toNumber(divScaled(pull, a));
    if (slow > SLOW_ALONE_FROM / Math.min(b, 1)) return pair(-slow);
    const further = ratioOfProducts([pull, subSafe(least, a)], [a, least]);
    return subSafe(mixtureEntropy({ ...mixture, a: least }, mapping), toPairSafe(further));
  }
  const reach = (shape: number): number => (shape < 0.5 ? TAIL_REACH / shape : 0);
  // A law of small shape is flat up to a point near 1, and falls steeply there.
  const count = addScaled(addScaled(a, mixture.mean), 1);
  const edge = width < 1 ? centre : b === Infinity ? count : divScaled(count, b + 1);
  const hasSlowTail = toNumber(divScaled(firstWeight, a)) > SLOW_BELOW;
  return integrate(sampler(mixture, edge, mapping), Math.min(width, 1), [hasSlowTail ? reach(a) : 0, reach(b)]);
}
