/**
 * The entropy of a Poisson mixture, by integrating over the logarithm u of its point. Only the bulk matters, so the terms
 * are evaluated once, at the centre, and moved from there by their powers.
 */
import { ddExpm1, ddLog1p, type DoubleDouble, type Scaled } from '@sf/core/internal';
import { gaussianEntropy } from './entropy';
import { logSum } from './logTail';
import { bulkOf, type Mixture, poissonNodes, strideAt, termDensity } from './mixture';
import {
  anyGrowth,
  expLess1,
  exponential,
  fraction,
  growth,
  ln,
  ln1p,
  ln1pScaled,
  lnScaled,
  minus,
  negated,
  over,
  paired,
  plus,
  product,
  rounded,
  scaledSum,
  times,
  unscaled,
} from './wide';

/** The density of u at one point, and ln|dx/du| there. */
interface Sample {
  readonly log: DoubleDouble;
  readonly logStretch: number;
}

/** A term of the mixture at the centre, with its weight. */
interface Node {
  readonly j: number;
  readonly log: DoubleDouble;
}

/** How x depends on the point. */
export interface Mapping {
  /** dx/du. */
  stretch(point: Scaled): Scaled;
  /** The limit of the slope of ln|dx/du|, for large u. */
  readonly farSlope: number;
}

/** Each halving squares the error, so a change this small leaves none. */
const SETTLED = 1e-9;
const MAX_HALVINGS = 4;
const NEGLIGIBLE = 1e-18;
const LOG_NEGLIGIBLE = -42;

/** A tail exp(-shape·|u|) ends within this over its shape. */
const TAIL_REACH = 45;

/** The trapezoidal rule in v, where u = width·sinh v, out to given distances at least. NaN if it does not settle. */
function integrate(sampleAt: (u: number) => Sample, width: number, reaches: [left: number, right: number]): number {
  let [mass, sum, size] = [paired(0), paired(0), 0];
  /** Adds a node, and tells whether to go on past it. */
  const visit = (v: number): boolean => {
    const rise = exponential(v);
    const u = (width * (rise - 1 / rise)) / 2;
    const { log, logStretch } = sampleAt(u);
    const weight = exponential(plus(log, ln((width * (rise + 1 / rise)) / 2)));
    const term = weight > 0 ? weight * (logStretch - log.hi) : 0;
    [mass, sum, size] = [plus(mass, weight), plus(sum, term), size + weight + Math.abs(term)];
    return weight > NEGLIGIBLE * mass.hi || Math.abs(term) > NEGLIGIBLE * size || Math.abs(u) < reaches[v < 0 ? 0 : 1];
  };
  let step = 0.25;
  visit(0);
  const [from, to] = [-step, step].map((pace) => {
    let v = pace;
    while (visit(v) && Math.abs(v) < 120) v += pace;
    return v;
  });
  for (let i = 0; i < MAX_HALVINGS; i++, step /= 2) {
    const previous = sum.hi / mass.hi;
    for (let v = from + step / 2; v < to; v += step) visit(v);
    if (Math.abs(sum.hi / mass.hi - previous) < (SETTLED * size) / mass.hi) return sum.hi / mass.hi;
  }
  return NaN;
}

/** ln(1 + x(eᵘ - 1)), where x is the share that has these odds. */
function logBlend(odds: Scaled, u: number): DoubleDouble {
  if (Math.abs(u) < 1) return ddLog1p(unscaled(fraction([ddExpm1(u), odds], [scaledSum(odds, 1)])));
  return logSum(negated(ln1pScaled(odds)), minus(u, ln1pScaled(over(1, odds))));
}

function sampler(mixture: Mixture, centre: Scaled, { stretch }: Mapping): (u: number) => Sample {
  const { a, b, unit } = mixture;
  const mean = rounded(mixture.mean);
  const terms = poissonNodes(mean, unit, a < 1 && unit === 1).map(({ j, share }) => {
    const log = plus(lnScaled(share), termDensity(mixture, centre, j));
    return { j, log };
  });
  return (u) => {
    // The changes in ln x, and in the part of the logarithm that all terms share.
    const shift = b === Infinity ? paired(u) : negated(logBlend(over(1, centre), -u));
    const fall =
      b === Infinity ? product(unscaled(centre), u < 1 ? ddExpm1(u) : expLess1(u)) : product(b, logBlend(centre, u));
    const heightOver = (term: Node, other: Node): number => term.log.hi - other.log.hi + (term.j - other.j) * shift.hi;
    const peak = terms.reduce((best, term) => (heightOver(term, best) > 0 ? term : best));
    let [whole, alternating] = [0, 0];
    for (const term of terms) {
      if (heightOver(term, peak) < LOG_NEGLIGIBLE) continue;
      const share = exponential(plus(minus(term.log, peak.log), product(term.j - peak.j, shift)));
      whole += share;
      alternating += Number.isInteger(term.j) ? share : -share;
    }
    const top = plus(peak.log, product(peak.j, shift));
    // For the t law, the alternating sum is the density at -t, which is folded in.
    const mirror = unit < 1 && strideAt(mean, unit) === unit ? Math.max(alternating / whole, 0) : 0;
    const logFold = ln1p(mirror).hi;
    const choice = mirror > 0 ? logFold - (mirror * ln(mirror).hi) / (1 + mirror) : 0;
    const log = plus(plus(top, minus(product(a, shift), fall)), plus(ln(whole), logFold));
    return { log, logStretch: lnScaled(stretch(times(centre, anyGrowth(u)))).hi + choice };
  };
}

/** Below this width in u, a law is normal to 2^-53. */
const NORMAL_BELOW = 1e-9;

/** Below this shape, the entropy is that of the slow tail: the mean of ln|dx/du| there. */
const SLOW_BELOW = 1e-19;

export function mixtureEntropy(mixture: Mixture, mapping: Mapping): number {
  const { a, b } = mixture;
  const { centre, width } = bulkOf(mixture);
  if (width < NORMAL_BELOW) return plus(gaussianEntropy(width), lnScaled(mapping.stretch(centre))).hi;
  const firstWeight = growth(negated(unscaled(mixture.mean)));
  if (b < SLOW_BELOW) {
    const left = fraction([firstWeight, b], [scaledSum(a, b)]);
    return rounded(scaledSum(over(left, -a), fraction([mapping.farSlope, scaledSum(times(left, -1), 1)], [b])));
  }
  const least = SLOW_BELOW * Math.min(b, 1);
  if (a < least) {
    const further = fraction([firstWeight, least - a], [a, least]);
    return mixtureEntropy({ ...mixture, a: least }, mapping) - rounded(further);
  }
  const reach = (shape: number): number => (shape < 0.5 ? TAIL_REACH / shape : 0);
  // A law of small shape is flat up to a point near 1, and falls steeply there.
  const count = scaledSum(scaledSum(a, mixture.mean), 1);
  const edge = width < 1 ? centre : b === Infinity ? count : over(count, b + 1);
  return integrate(sampler(mixture, edge, mapping), Math.min(width, 1), [reach(a), reach(b)]);
}
