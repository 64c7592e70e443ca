/**
 * The noncentral laws are Poisson mixtures Σ wⱼ·T(a + j) of gamma or beta laws. The terms are positive and form one
 * peak, of width between √(j/2) and √j.
 *
 *   both shapes huge at the peak   the saddlepoint approximation
 *   only a + j huge                one central law with the same mean and variance (Patnaik's approximation)
 *   an early peak, in range        the recurrences of recurrence.ts
 *   any other                      each term by itself in logarithms, at a stride, which errs by exp(-60)
 */
import {
  addSafe,
  addScaled,
  asScaled,
  clamp,
  divSafe,
  divScaled,
  type DoubleDouble,
  exp,
  expScaled,
  type Extended,
  isModerate,
  LN_SQRT_TWO_PI_DD,
  logSafe,
  logScaled,
  mulSafe,
  mulScaled,
  pair,
  ratioOfProducts,
  type Scaled,
  subSafe,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { centralLogDensity, centralLogTail, poissonLogMass } from '../gammaBeta/incomplete';
import { logAtShape, tailAtShape } from '../gammaBeta/inexactShape';
import { countAtSaddlepoint, saddlepoint, type Saddlepoint, SADDLEPOINT_FROM } from '../gammaBeta/saddlepoint';
import { type LogTail, LOWER, opposite, type Side, tailOnSide, UPPER } from '../tails/logTail';
import { strideAt } from './poissonWeights';
import { NEGLIGIBLE, NO_TAIL, sumSeries } from './recurrence';

export interface Mixture {
  readonly a: number;
  /** Infinite for a mixture of gamma laws. */
  readonly b: number;
  /** The mean of the Poisson weights. */
  readonly mean: Scaled;
  /** The spacing of j: 1, or ½ for the noncentral t law. Each weight is multiplied by it. */
  readonly unit: number;
  /** Whether the weights leave out their factor exp(-mean), whose logarithm would drown those of early terms. */
  readonly isUnnormalized?: boolean;
}

export interface Point {
  /** The gamma variable, or the odds of the beta one. */
  readonly value: Scaled;
  /** The gamma variable, or b times the odds, less a and the mean of the weights. It is exact, and seldom needed. */
  excess(): Scaled;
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

function logWeight({ mean, isUnnormalized }: Mixture, j: number): DoubleDouble {
  if (!isUnnormalized) return poissonLogMass(j, mean);
  return addSafe(addSafe(poissonLogMass(j, asScaled(1)), 1), mulSafe(j, logScaled(mean)));
}

/** The sum of the weighted terms, from an index near their peak outwards. */
function sumFromPeak(mixture: Mixture, peak: number, termAt: (j: number) => Term): Term {
  const { mean, unit } = mixture;
  if (mean.mantissa.hi === 0) {
    const { log, rate } = termAt(0);
    return { log: addSafe(log, logSafe(unit)), rate };
  }
  const weighted = (j: number): Term => {
    const { log, rate } = termAt(j);
    return { log: addSafe(log, logWeight(mixture, j)), rate };
  };
  const stride = strideAt(peak, unit);
  const start = Math.floor(peak / stride) * stride;
  const first = weighted(start);
  if (first.log.hi < -LOG_WIDTH_TO) {
    const logWidth = addSafe(mulSafe(logSafe(start + 1), 0.5), LN_SQRT_TWO_PI_DD);
    const { log, rate } = weighted(Math.floor(peak / unit) * unit);
    return { log: addSafe(log, logWidth), rate };
  }
  const terms = [first];
  // The term of j = 0 sets no scale for the others, as the mean of j rests on them.
  let top = start > 0 ? first.log : pair(-Infinity);
  for (const step of [stride, -stride]) {
    for (let j = start + step; j >= 0 && terms.length < MAX_TERMS; j += step) {
      const term = weighted(j);
      const height = subSafe(term.log, top).hi;
      if (!(height > LOG_NEGLIGIBLE)) break;
      if (height > 0) top = term.log;
      terms.push(term);
    }
  }
  if (first.log.hi > top.hi) top = first.log;
  let sum = pair(0);
  let moment = pair(0);
  for (const { log, rate } of terms) {
    const share = exp(subSafe(log, top));
    sum = addSafe(sum, share);
    if (share > 0) moment = addSafe(moment, mulSafe(share, rate));
  }
  return { log: addSafe(top, logSafe(mulSafe(sum, stride))), rate: divSafe(moment, sum).hi };
}

/** a + j, without a tail that cannot show: a term in range has a slope in ln a of less than b + 1000. */
function shapeOf(a: number, b: number, j: number): Extended {
  const shape = addSafe(a, j);
  return Math.abs(shape.lo) * (b + 1000) < 1e-17 * shape.hi ? shape.hi : shape;
}

/** The logarithm of the density of one central law, in the logarithm of a point, which for beta laws is the odds. */
export function termDensity({ a, b }: Mixture, point: Scaled, j: number): DoubleDouble {
  return logAtShape(shapeOf(a, b, j), (shape) => centralLogDensity(shape, b, point));
}

function termTail({ a, b }: Mixture, point: Scaled, j: number, side: Side): LogTail {
  const tailAt = (shape: number): LogTail => centralLogTail(shape, b, point);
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

/** Up to this peak the sums of the recurrences are in range, and above this logarithm their scale is exact enough. */
const SERIES_TO = 200;
const SERIES_LOG_FROM = -1e4;

/** A tail with its rate, or else the density with its mean j. Nothing, where the recurrences do not serve. */
function bySeries(mixture: Mixture, point: Scaled, peak: number, side: Side | typeof NO_TAIL): Term | undefined {
  const { a, b, unit } = mixture;
  const mean = toPairSafe(mixture.mean);
  const x = b === Infinity ? asScaled(0) : divScaled(point, addScaled(point, 1));
  const [slope, base] = [x, b === Infinity ? point : mulScaled(addScaled(a, b), x)].map(toPairSafe);
  const isInRange = isModerate(mean.hi) && isModerate(base.hi) && isModerate(a + 1);
  if (!(peak < SERIES_TO && isInRange)) return undefined;
  const logGain = (j: number): DoubleDouble => subSafe(termDensity(mixture, point, j), logSafe(addSafe(a, j)));
  const overGain = (j: number, log: DoubleDouble): DoubleDouble =>
    toPairSafe(expScaled(subSafe(termTail(mixture, point, j, side as Side).log, log)));

  let [density, tail, moment] = [asScaled(0), asScaled(0), asScaled(0)];
  for (let first = 0; first < 1; first += unit) {
    const log = logGain(first);
    const logUnit = addSafe(log, logWeight(mixture, first));
    if (!(logUnit.hi > SERIES_LOG_FROM)) return undefined;
    const firstTail = side === UPPER ? overGain(first, log) : pair(0);
    const sums = sumSeries(a, first, mean, base, slope, side, firstTail, NEGLIGIBLE);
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

/** Where the terms of the density peak. */
export const peakAt = (mixture: Mixture, point: Point): number =>
  Math.min(toNumber(countAtSaddlepoint(mixture, point.value)), Number.MAX_VALUE);

/** From this a + j on, the peak is too narrow for doubles, and Patnaik's approximation is exact beside a smaller b. */
export const PATNAIK_FROM = 1e28;
/** Beyond this deviance it no longer is. But there the error of the saddlepoint for a small b is lost in the logarithm. */
const PATNAIK_DEVIANCE_TO = 1e19;

/** The saddlepoint where it serves, or else 'patnaik' where that does. */
function approximation(mixture: Mixture, point: Point, peak: number): Saddlepoint | 'patnaik' | undefined {
  const shape = mixture.a + peak;
  const isHuge = Math.min(shape, mixture.b) >= SADDLEPOINT_FROM;
  if (!isHuge && shape < PATNAIK_FROM) return undefined;
  const found = saddlepoint(mixture, point.value, point.excess());
  return isHuge || (found.tail.side === LOWER && found.deviance > PATNAIK_DEVIANCE_TO) ? found : 'patnaik';
}

/** The density in the logarithm of the point. Its `rate` is the mean of j there. */
export function mixtureDensity(mixture: Mixture, point: Point): Term {
  const { value } = point;
  const peak = peakAt(mixture, point);
  const method = approximation(mixture, point, peak);
  if (method === 'patnaik') {
    const { central, factor } = patnaik(mixture);
    return { log: termDensity(central, divScaled(value, factor), 0), rate: peak };
  }
  if (method) return { log: method.logDensity, rate: peak };
  return (
    bySeries(mixture, value, peak, NO_TAIL) ??
    sumFromPeak(mixture, peak, (j) => ({ log: termDensity(mixture, value, j), rate: j }))
  );
}

/** Beyond this logarithm and this a + j, rounding in the weights would show in their mean of the rates. */
const SADDLEPOINT_RATE_FROM = 1e10;
const SADDLEPOINT_RATE_SHAPE_FROM = 1e8;

/** The mixture of the tails on one side, which must not be next to 1. */
export function mixtureSide(mixture: Mixture, point: Point, side: Side, peak: number): LogTail {
  const { value } = point;
  const method = approximation(mixture, point, peak);
  if (method === 'patnaik') {
    const { central, factor } = patnaik(mixture);
    return termTail(central, divScaled(value, factor), 0, side);
  }
  if (method) return tailOnSide(method.tail, side);
  const start = (side === LOWER ? Math.min : Math.max)(peak, toNumber(mixture.mean));
  const { log, rate } =
    bySeries(mixture, value, Math.max(peak, start), side) ??
    sumFromPeak(mixture, start, (j) => termTail(mixture, value, j, side));
  const isFar =
    (mixture.isUnnormalized || log.hi < -SADDLEPOINT_RATE_FROM) && mixture.a + peak > SADDLEPOINT_RATE_SHAPE_FROM;
  return { side, log, rate: isFar ? saddlepoint(mixture, value, point.excess()).tail.rate : rate };
}

/** A tail above exp of this is too near 1 to give its complement. */
const LOG_LARGE = -0.3;

/** The smaller tail, from a function that gives either. */
export function smallerTail(mixture: Mixture, point: Point, tailOn = mixtureSide): LogTail {
  const peak = peakAt(mixture, point);
  const side = toNumber(divScaled(point.value, bulkOf(mixture).centre)) < 1 ? LOWER : UPPER;
  const tail = tailOn(mixture, point, side, peak);
  return tail.log.hi > LOG_LARGE ? tailOn(mixture, point, opposite(side), peak) : tail;
}

/** Roughly the middle of the law, and the deviation of the point's logarithm. */
export function bulkOf({ a, b, mean }: Mixture): { centre: Scaled; width: number } {
  const count = addScaled(a, mean);
  const variance = toNumber(divScaled(addScaled(count, mean), mulScaled(count, count))) + 1 / b;
  return { centre: b === Infinity ? asScaled(count) : divScaled(count, b), width: Math.sqrt(variance) };
}
