/**
 * The noncentral laws are Poisson mixtures Σ wⱼ·T(a + j) of gamma or beta laws. The terms are positive and form one
 * peak, of width between √(j/2) and √j.
 *
 *   an early peak, in range    the recurrences of recurrence.ts
 *   a peak beyond j = 1e30     one central law with the same mean and variance
 *   any other                  each term by itself in logarithms, at a stride: the trapezoidal rule, good to exp(-60)
 */
import {
  addSafe,
  addScaled,
  asScaled,
  clamp,
  divScaled,
  type DoubleDouble,
  exp,
  expScaled,
  type Extended,
  hypot,
  isModerate,
  LN_SQRT_TWO_PI_DD,
  logSafe,
  logScaled,
  mulSafe,
  mulScaled,
  pair,
  ratioOfProducts,
  type Scaled,
  sqrtScaled,
  subSafe,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { gammaLogDensity, gammaLogTail, oddsLogDensity, oddsLogTail, poissonLogMass } from '../gammaBeta/incomplete';
import { logAtShape, tailAtShape } from '../gammaBeta/inexactShape';
import { logTail, type LogTail, LOWER, opposite, type Side, tailOnSide, UPPER } from '../tails/logTail';
import { INDEX_TO, strideAt } from './poissonWeights';
import { NO_TAIL, sumSeries } from './recurrence';

export interface Mixture {
  readonly a: number;
  /** Infinite for a mixture of gamma laws. */
  readonly b: number;
  /** The mean of the Poisson weights. */
  readonly mean: Scaled;
  /** The spacing of j: 1, or ½ for the noncentral t law. Each weight is multiplied by it. */
  readonly unit: number;
}

export function mixtureOf(a: number, b: number, lambda: number): Mixture {
  return { a, b, mean: mulScaled(lambda, 0.5), unit: 1 };
}

/** A logarithm, and a figure that is averaged over the terms. */
export interface Term {
  readonly log: DoubleDouble;
  readonly rate: number;
}

const LOG_NEGLIGIBLE = -42;
const MAX_TERMS = 400;

/** Beyond this logarithm the width of the peak is lost in rounding. */
const LOG_WIDTH_TO = 1e17;

/** The sum of the weighted terms, from an index near their peak outwards. */
function sumFromPeak({ mean, unit }: Mixture, peak: number, termAt: (j: number) => Term): Term {
  if (mean.mantissa.hi === 0) {
    const { log, rate } = termAt(0);
    return { log: addSafe(log, logSafe(unit)), rate };
  }
  const weighted = (j: number): Term => {
    const { log, rate } = termAt(j);
    return { log: addSafe(log, poissonLogMass(j, mean)), rate };
  };
  const stride = strideAt(peak, unit);
  const start = Math.floor(peak / stride) * stride;
  const first = weighted(start);
  if (start > INDEX_TO || first.log.hi < -LOG_WIDTH_TO) {
    const logWidth = addSafe(mulSafe(logSafe(start + 1), 0.5), LN_SQRT_TWO_PI_DD);
    const { log, rate } = weighted(Math.floor(peak / unit) * unit);
    return { log: addSafe(log, logWidth), rate };
  }
  const terms = [first];
  let top = first.log;
  for (const step of [stride, -stride]) {
    for (let j = start + step; j >= 0 && terms.length < MAX_TERMS; j += step) {
      const term = weighted(j);
      const height = subSafe(term.log, top).hi;
      if (!(height > LOG_NEGLIGIBLE)) break;
      if (height > 0) top = term.log;
      terms.push(term);
    }
  }
  let sum = addSafe(0, 0);
  let moment = 0;
  for (const { log, rate } of terms) {
    const share = exp(subSafe(log, top));
    sum = addSafe(sum, share);
    moment += share * rate;
  }
  return { log: addSafe(top, logSafe(mulSafe(sum, stride))), rate: moment / sum.hi };
}

/** Where the terms of the density peak: j(a + j) = μz for gamma laws, and μx(a + b + j) for beta laws. */
function peakAt({ a, b, mean }: Mixture, point: Scaled): number {
  const product = b === Infinity ? mulScaled(mean, point) : ratioOfProducts([mean, point], [addScaled(point, 1)]);
  const half = (b === Infinity ? 0 : toNumber(product) / 2) - a / 2;
  const r = Math.min(
    toNumber(sqrtScaled(b === Infinity ? product : mulScaled(product, addScaled(a, b)))),
    Number.MAX_VALUE / 2,
  );
  const root = hypot(half / 2, r / 2);
  const peak = half >= 0 ? half + 2 * root : (r / 2) * (r / (root - half / 2));
  return peak >= 0 ? Math.min(peak, Number.MAX_VALUE / 2) : 0;
}

/** a + j, without a tail that cannot show: a term in range has a slope in ln a of less than b + 1000. */
function shapeOf(a: number, b: number, j: number): Extended {
  const shape = addSafe(a, j);
  return Math.abs(shape.lo) * (b + 1000) < 1e-17 * shape.hi ? shape.hi : shape;
}

/** The logarithm of the density of one central law, in the logarithm of a point, which for beta laws is the odds. */
export function termDensity({ a, b }: Mixture, point: Scaled, j: number): DoubleDouble {
  return logAtShape(shapeOf(a, b, j), (shape) =>
    b === Infinity ? gammaLogDensity(shape, point) : oddsLogDensity(shape, b, point),
  );
}

function termTail({ a, b }: Mixture, point: Scaled, j: number, side: Side): LogTail {
  const tailAt = (shape: number): LogTail =>
    b === Infinity ? gammaLogTail(shape, point) : oddsLogTail(shape, b, point);
  return tailOnSide(tailAtShape(shapeOf(a, b, j), tailAt), side);
}

/** Patnaik's approximation: the numerator as a factor times one gamma variable, with its mean and variance. */
export function patnaik(mixture: Mixture): { central: Mixture; factor: Scaled } {
  const count = addScaled(mixture.a, mixture.mean);
  const a = clamp(
    toNumber(ratioOfProducts([count, count], [addScaled(count, mixture.mean)])),
    Number.MIN_VALUE,
    Number.MAX_VALUE,
  );
  return { central: mixtureOf(a, mixture.b, 0), factor: divScaled(count, a) };
}

/** Further than this from the mean of the weights, relatively, the highest term alone is the better approximation. */
const PATNAIK_TO = 2e-11;

function suitsPatnaik({ mean }: Mixture, peak: number): boolean {
  return peak > INDEX_TO && Math.abs(peak / toNumber(mean) - 1) < PATNAIK_TO;
}

/** Up to this peak the sums of the recurrences are in range, and above this logarithm their scale is exact enough. */
const SERIES_TO = 200;
const SERIES_LOG_FROM = -1e4;

/** A tail with its rate, or else the density with its mean j. Nothing, where the recurrences do not serve. */
function bySeries(mixture: Mixture, point: Scaled, peak: number, side: Side | typeof NO_TAIL): Term | undefined {
  const { a, b, unit } = mixture;
  const mean = toPairSafe(mixture.mean);
  const slope = b === Infinity ? pair(0) : toPairSafe(divScaled(point, addScaled(point, 1)));
  const base = b === Infinity ? toPairSafe(point) : mulSafe(addSafe(a, b), slope);
  const isInRange =
    isModerate(mean.hi) && isModerate(base.hi) && isModerate(a + 1) && (b === Infinity || isModerate(slope.hi));
  if (!(peak < SERIES_TO && isInRange)) return undefined;
  const logGain = (j: number): DoubleDouble => subSafe(termDensity(mixture, point, j), logSafe(addSafe(a, j)));
  const overGain = (j: number, log: DoubleDouble): DoubleDouble =>
    toPairSafe(expScaled(subSafe(termTail(mixture, point, j, side as Side).log, log)));

  let [density, tail, moment] = [asScaled(0), asScaled(0), asScaled(0)];
  for (let first = 0; first < 1; first += unit) {
    const log = logGain(first);
    const logUnit = addSafe(log, poissonLogMass(first, mixture.mean));
    if (!(logUnit.hi > SERIES_LOG_FROM)) return undefined;
    const sums = sumSeries(a, first, mean, base, slope, side, side === UPPER ? overGain(first, log) : pair(0));
    const rest =
      side === LOWER && sums.carried > 0 ? mulSafe(sums.carried, overGain(sums.next, logGain(sums.next))) : 0;
    const whole = addSafe(sums.tail, rest);
    if (!Number.isFinite(sums.next + sums.density.hi + whole.hi)) return undefined;
    const scale = mulScaled(expScaled(logUnit), unit);
    density = addScaled(density, mulScaled(scale, sums.density));
    tail = addScaled(tail, mulScaled(scale, whole));
    moment = addScaled(moment, mulScaled(scale, sums.moment));
  }
  const [value, above] = side === NO_TAIL ? [density, moment] : [tail, density];
  return { log: logScaled(value), rate: toNumber(divScaled(above, value)) };
}

/** The density in the logarithm of the point. Its `rate` is the mean of j there. */
export function mixtureDensity(mixture: Mixture, point: Scaled): Term {
  const peak = peakAt(mixture, point);
  if (suitsPatnaik(mixture, peak)) {
    const { central, factor } = patnaik(mixture);
    return { log: termDensity(central, divScaled(point, factor), 0), rate: peak };
  }
  return (
    bySeries(mixture, point, peak, NO_TAIL) ??
    sumFromPeak(mixture, peak, (j) => ({ log: termDensity(mixture, point, j), rate: j }))
  );
}

/** The mixture of the tails on one side, which must not be next to 1. */
export function mixtureSide(mixture: Mixture, point: Scaled, side: Side): LogTail {
  const peak = peakAt(mixture, point);
  if (suitsPatnaik(mixture, peak)) {
    const { central, factor } = patnaik(mixture);
    return termTail(central, divScaled(point, factor), 0, side);
  }
  const start = (side === LOWER ? Math.min : Math.max)(peak, toNumber(mixture.mean));
  const { log, rate } =
    bySeries(mixture, point, Math.max(peak, start), side) ??
    sumFromPeak(mixture, start, (j) => termTail(mixture, point, j, side));
  return logTail(side, log, rate);
}

/** A tail above exp of this is too near 1 to give its complement. */
const LOG_LARGE = -0.3;

/** The smaller tail, from a function that gives either. */
export function smallerTail(mixture: Mixture, point: Scaled, tailOn = mixtureSide): LogTail {
  const side = peakAt(mixture, point) < toNumber(mixture.mean) ? LOWER : UPPER;
  const tail = tailOn(mixture, point, side);
  return tail.log.hi > LOG_LARGE ? tailOn(mixture, point, opposite(side)) : tail;
}

/** Roughly the middle of the law, and the deviation of the point's logarithm. */
export function bulkOf({ a, b, mean }: Mixture): { centre: Scaled; width: number } {
  const count = addScaled(a, mean);
  const variance = toNumber(divScaled(addScaled(count, mean), mulScaled(count, count))) + 1 / b;
  return { centre: b === Infinity ? asScaled(count) : divScaled(count, b), width: Math.sqrt(variance) };
}
