/**
 * The quick tier of the noncentral laws: rows of Taylor polynomials, each from one sum by recurrence at its centre.
 *
 * The t law is half a mixture over whole j, and half one over j = ½, 1½, … with the sign of δt. Where that is negative the
 * two cancel, so they are summed in full double-double precision.
 */
import {
  add,
  asScaled,
  div,
  type DoubleDouble,
  expAtPrecision,
  expExtended,
  isModerate,
  log,
  mul,
  mulScaled,
  neg,
  ONE_OVER_SQRT_PI_DD,
  pair,
  scale,
  sqrt,
  toPair,
  toPairSafe,
  twoSum,
} from '@sf/core/internal';
import { betaLogPrefix, betaTail, erfcxExtended, gammaLogPrefix, gammaTail, onSide } from '@sf/gamma/internal';
import type { SearchHooks } from '../base/defaults';
import type { Law } from '../base/law';
import type { Tier } from '../base/quickTier';
import { poissonLogMass } from '../gammaBeta/incomplete';
import { LEAST, LOG_RANGE } from '../quick/arithmetic';
import { LOWER, type Side, UPPER } from '../tails/logTail';
import type { Expansion } from '../taylor/row';
import type { Expandable } from '../taylor/table';
import { taylorTier } from '../taylor/tier';
import type { Mixture } from './mixture';
import { NEGLIGIBLE, NO_TAIL, sumSeries } from './recurrence';
import { addMoments, addPreciseMoments, clearMoments, taylorCoefficients } from './expansion';
import { type Family, ODDS, peakOf, QUADRATIC, ratesAt, slopeOf, type Variable, variableAt } from './variable';

/** Between these, the shapes and the mean of the weights give sums that are in range and not too long. */
const LEAST_SHAPE = 0.05;
const GREATEST_SHAPE = 1e4;
const GREATEST_B = 1e9;

/** A row's relative reach is one over these multiples of the slope of the density's logarithm and the root of its curvature. */
const PER_SLOPE = 2.2;
const PER_CURVATURE = 4;
/** It is also at most one over this of the distance to a singularity. */
const PER_SINGULARITY = 14;

function reachAt(x: number, law: Family): number {
  const top = law.form === QUADRATIC ? 0.5 * x * x : law.unit * x;
  const share = law.form === ODDS || law.b === Infinity ? 1 : 1 / (top + law.b);
  const y = law.form === ODDS ? 1 - x : law.b * share;
  if (!(top > 0 && y > 0)) return NaN;
  const { g0, p0, q1 } = ratesAt(top * share, y, law);
  const slope = (law.a + peakOf(top * share, law, x * law.sign < 0)) * g0 - p0 - 1;
  const rate = PER_SLOPE * Math.abs(slope) + PER_CURVATURE * Math.sqrt(Math.abs(p0) * (1 + Math.abs(q1)));
  return Math.abs(x) / Math.max(rate, PER_SINGULARITY * Math.max(1, -q1));
}

/** gⱼ of recurrence.ts for this shape a + j, or NaN if it is too small. @kernel */
function gainOf(shape: DoubleDouble, b: number, at: Variable, isPrecise: boolean): DoubleDouble {
  const { x, y } = at;
  const s = shape.hi;
  const logPrefix = b === Infinity ? gammaLogPrefix(s, x, false) : betaLogPrefix(s, b, x, y, isPrecise);
  // The quotient of two neighbours gives the slope that makes up for the rounding of the shape.
  const rounding = shape.lo === 0 ? 0 : shape.lo * log((x.hi * (b === Infinity ? 1 : s + b - 0.5)) / (s + 0.5));
  return logPrefix.hi > -LOG_RANGE ? div(toPair(expAtPrecision(add(logPrefix, rounding), isPrecise)), s) : pair(NaN);
}

/** The tail of one central law over its gⱼ, which is also the slope of that tail in the shape. @kernel */
function overGain(
  shape: DoubleDouble,
  b: number,
  at: Variable,
  gain: DoubleDouble,
  side: number,
  isPrecise: boolean,
): DoubleDouble {
  const found =
    b === Infinity ? gammaTail(shape.hi, at.x, side, false) : betaTail(shape.hi, b, at.x, at.y, side, isPrecise);
  const { factor, ratio } = onSide(found, side);
  return add(div(toPair(mulScaled(factor, ratio)), gain), side * shape.lo);
}

/** Sums that cancel may do so to this share, and are taken so much further. */
const CANCELS_TO = 1e-6;

/** The density in the logarithm of the point, the same with each term times its j, and a tail. @value */
interface Totals {
  readonly density: DoubleDouble;
  readonly moment: DoubleDouble;
  readonly tail: DoubleDouble;
}

/** @inline */
function allOf(x: number): Totals {
  return { density: pair(x), moment: pair(x), tail: pair(x) };
}

/** Sums the terms from `first` on, whose weight is given, and adds their moments about m. @kernel */
function sumFrom(
  first: number,
  weight: DoubleDouble,
  m: number,
  law: Family,
  at: Variable,
  side: number,
  isPrecise: boolean,
): Totals {
  const { a, b, mean } = law;
  const gain = gainOf(twoSum(a, first), b, at, isPrecise);
  const unit = mul(gain, weight);
  if (!(Math.abs(unit.hi) > LEAST)) return allOf(NaN);
  const firstTail = side === UPPER ? overGain(twoSum(a, first), b, at, gain, UPPER, isPrecise) : pair(0);
  const base = b === Infinity ? at.x : mul(at.x, twoSum(a, b));
  const slope = b === Infinity ? pair(0) : at.x;
  const negligible = isPrecise ? NEGLIGIBLE * CANCELS_TO : NEGLIGIBLE;
  const { density, moment, tail, next, carried } = sumSeries(a, first, mean, base, slope, side, firstTail, negligible);
  if (!(next > 0)) return allOf(NaN);
  if (isPrecise) addPreciseMoments(next - first, first - m, unit);
  else addMoments(next - first, first - m, unit.hi);

  // Past the last term the weights add nothing, so what the lower tail still lacks is a multiple of a central one.
  const last = twoSum(a, next);
  const lacks = side === LOWER && carried > NEGLIGIBLE * CANCELS_TO * tail.hi;
  const rest = lacks ? mul(overGain(last, b, at, gainOf(last, b, at, false), LOWER, false), carried) : pair(0);
  return { density: mul(density, unit), moment: mul(moment, unit), tail: mul(add(tail, rest), unit) };
}

/** So many deviations below both the largest term and the mean of the weights, no term shows. */
const DEVIATIONS = 9.5;
/** Fewer terms than this are not worth leaving out. */
const SKIPPED_FROM = 16;

function mixtureSums(m: number, law: Family, at: Variable, side: number): Totals {
  const low = Math.min(m, law.mean.hi);
  const skipped = Math.floor(low - DEVIATIONS * Math.sqrt(low));
  const first = skipped >= SKIPPED_FROM ? skipped : 0;
  const logWeight = poissonLogMass(first, asScaled(law.mean));
  return sumFrom(first, logWeight.hi > -LOG_RANGE ? expExtended(logWeight) : pair(0), m, law, at, side, false);
}

/** Where the sign of δt is negative, the side must be UPPER. The tail is then that beyond t, away from δ. @kernel */
function studentSums(m: number, law: Family, at: Variable, side: number, sign: number): Totals {
  const root = law.mean.hi > 0 ? sqrt(law.mean) : law.mean;
  const isPrecise = sign * root.hi < 0;
  const weight = scale(toPair(expAtPrecision(neg(law.mean), isPrecise)), 0.5);
  const whole = sumFrom(0, weight, m, law, at, side, isPrecise);
  const halfWeight = mul(mul(weight, root), scale(ONE_OVER_SQRT_PI_DD, 2 * sign));
  const half = root.hi > 0 ? sumFrom(0.5, halfWeight, m, law, at, side, isPrecise) : allOf(0);
  const density = add(whole.density, half.density);
  // The lower tail starts from P(T ≤ 0).
  const tail = add(add(whole.tail, half.tail), side === LOWER ? mul(weight, erfcxExtended(root)) : pair(0));
  const isSound = density.hi > CANCELS_TO * whole.density.hi && tail.hi >= CANCELS_TO * whole.tail.hi;
  return { density: isSound ? density : pair(NaN), moment: add(whole.moment, half.moment), tail };
}

class QuickMixture implements Expandable {
  readonly least: number;
  readonly greatest: number;

  constructor(
    private readonly owner: SearchHooks,
    private readonly law: Family,
  ) {
    this.least = owner.least;
    this.greatest = owner.greatest;
  }

  reachAt(x: number): number {
    return reachAt(x, this.law);
  }

  guess(p: number, side: Side): number {
    return this.owner.guess(p, side).x;
  }

  expand(centre: number, withTail: boolean): Expansion | undefined {
    const { law } = this;
    const { a, b, form } = law;
    const at = variableAt(centre, law);
    const sign = Math.sign(centre * law.sign);
    const m = Math.round(peakOf(at.x.hi, law, sign < 0));
    const count = form === QUADRATIC ? law.mean.hi + 1e-3 : a + law.mean.hi;
    const isBelow = b === Infinity ? at.x.hi < count : b * at.x.hi < count * at.y.hi;
    const side = !withTail ? NO_TAIL : isBelow && sign > 0 ? LOWER : UPPER;
    if (!(isModerate(at.x.hi) && isModerate(at.y.hi) && Math.abs(m) < 2 * GREATEST_SHAPE)) return undefined;
    clearMoments();
    const sums = form === QUADRATIC ? studentSums(m, law, at, side, sign) : mixtureSums(m, law, at, side);
    if (!(sums.density.hi > LEAST)) return undefined;
    const rates = ratesAt(at.x.hi, at.y.hi, law);
    return {
      density: div(sums.density, form === ODDS ? mul(at.x, at.y) : pair(Math.abs(centre) / form)),
      slope: slopeOf(add(div(sums.moment, sums.density), a), law, at),
      coefficients: taylorCoefficients(sums.density.hi, rates, a + m, slopeOf(twoSum(a, m), law, at).hi),
      tail: sums.tail,
      side: (side * Math.sign(centre)) as Side,
    };
  }
}

function expandable(
  owner: Law,
  { a, b, mean }: Mixture,
  form: number,
  unit: number,
  sign: number,
): Expandable | undefined {
  const law = { a, b, mean: toPairSafe(mean), form, unit, sign };
  const hasUsualShapes = Math.min(a, b) >= LEAST_SHAPE && (b < GREATEST_B || b === Infinity);
  const hasUsualMean = a + law.mean.hi < GREATEST_SHAPE && (isModerate(law.mean.hi) || mean.mantissa.hi === 0);
  return hasUsualShapes && hasUsualMean ? new QuickMixture(owner as unknown as SearchHooks, law) : undefined;
}

/** For the noncentral chi-squared, beta and F laws. `Family` describes the form and the unit. */
export function mixtureTier(owner: Law, mixture: Mixture, form: number, unit: number): Tier | undefined {
  const law = expandable(owner, mixture, form, unit, 1);
  return law && taylorTier(law, true);
}

/** Beyond this mean, the first term of the t law is out of range beside the largest. */
const STUDENT_MEAN_TO = 400;

export function studentTier(owner: Law, mixture: Mixture, delta: number): Tier | undefined {
  const isUsual = mixture.b < Infinity && (delta * delta) / 2 < STUDENT_MEAN_TO;
  const law = isUsual ? expandable(owner, mixture, QUADRATIC, 1, delta < 0 ? -1 : 1) : undefined;
  return law && taylorTier(law, Math.abs(delta) > 1);
}
