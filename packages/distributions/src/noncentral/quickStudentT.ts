/**
 * The quick tier of the noncentral t law, for δ ≥ 0. With x = t²/(ν + t²), its terms of whole and of half j make one
 * series in s = t/√(ν + t²), with the prefix (1 - x)^(ν/2). For t < 0 that alternates, so its table is made in full
 * double-double precision.
 */
import {
  add,
  div,
  type DoubleDouble,
  expAtPrecision,
  expExtended,
  isModerate,
  log1pExtended,
  mul,
  mulScaled,
  neg,
  ONE_OVER_SQRT_PI_DD,
  pair,
  scale,
  sqr,
  sqrt,
  toPair,
} from '@sf/core/internal';
import { betaTail, erfcxExtended, erfcxPrecise, logBeta, onSide } from '@sf/gamma/internal';
import { LOWER, type Side, UPPER } from '../tails/logTail';
import { addBinomial, fillTable, type Kind, reachOf, sumTable } from './powerSeries';
import { GREATEST, LEAST_SHAPE, LOG_PREFIX_FROM, MAX_TERMS, onWantedSide, slowTerms } from './quickMixture';
import { NO_TAIL } from './recurrence';

/** Up to here the first weight is in range beside the largest term. */
const DELTA_TO = 18;

/** The table for t < 0 has at least this many terms. */
const ALTERNATING_TERMS = 640;

interface Series {
  readonly table: Float64Array;
  /** The sum of the weights of whole j. */
  readonly whole: DoubleDouble;
}

/** The density times t/2, or a tail. `centre` is the s that the table has for its unit. @kernel */
function sumAt(
  table: Float64Array,
  whole: DoubleDouble,
  kind: number,
  df: number,
  centre: number,
  t: number,
): DoubleDouble {
  const square = sqr(t);
  const total = add(square, df);
  const log = mul(log1pExtended(div(square, df)), -df / 2);
  if (!(log.hi > LOG_PREFIX_FROM)) return pair(NaN);
  const sum = mul(sumTable(table, div(t, mul(sqrt(total), centre))), expExtended(log));
  if (kind !== UPPER) return sum;
  const first = onSide(betaTail(0.5, df / 2, div(square, total), div(df, total), UPPER, false), UPPER);
  return add(sum, mul(toPair(mulScaled(first.factor, first.ratio)), whole));
}

export class QuickStudentT {
  readonly #df: number;
  readonly #delta: number;
  readonly #centre: number;
  readonly #series: Series[] = [];

  constructor(df: number, delta: number) {
    const isInRange = df >= 2 * LEAST_SHAPE && df < GREATEST && (delta === 0 || isModerate(delta)) && delta < DELTA_TO;
    this.#df = df;
    this.#delta = delta;
    this.#centre = isInRange ? Math.sqrt((1 + delta * delta) / (1 + delta * delta + df)) : NaN;
  }

  /** NaN where it needs more care. */
  density(t: number): number {
    return this.#centre > 0 && isModerate(t) ? div(this.#sum(NO_TAIL, t), t / 2).hi : NaN;
  }

  /** Likewise. */
  tail(t: number, wanted: Side): number {
    if (!(this.#centre > 0 && isModerate(t))) return NaN;
    const side = t > 0 && t * t > 1 + this.#delta * this.#delta ? UPPER : LOWER;
    return onWantedSide(this.#sum(side, t), side, wanted);
  }

  #sum(kind: Kind, t: number): DoubleDouble {
    const { table, whole } = (this.#series[kind + (t < 0 ? 4 : 1)] ??= this.#seriesOf(kind, t < 0));
    return sumAt(table, whole, kind, this.#df, this.#centre, t);
  }

  /** The term of j has the power 2j + 1. */
  #seriesOf(kind: Kind, isPrecise: boolean): Series {
    const b = this.#df / 2;
    const mean = scale(sqr(this.#delta), 0.5);
    const centre = sqr(this.#centre);
    const count = 2 * (Math.ceil(mean.hi) + reachOf(mean.hi) + (kind === LOWER ? slowTerms(mean.hi + 0.5, b) : 0));
    const table = new Float64Array(2 * Math.min(Math.max(count, isPrecise ? ALTERNATING_TERMS : 0), MAX_TERMS));

    const weight = scale(toPair(expAtPrecision(neg(mean), isPrecise)), 0.5);
    const gain = mul(toPair(expAtPrecision(neg(logBeta(0.5, b, isPrecise)), isPrecise)), 2 * this.#centre);
    const whole = fillTable(table, 1, 2, kind, { a: 0.5, b, mean, centre, first: 0, weight, gain });
    const root = sqrt(mean);
    const halfWeight = mul(mul(weight, root), scale(ONE_OVER_SQRT_PI_DD, 2));
    const half = fillTable(table, 2, 2, kind, {
      a: 0.5,
      b,
      mean,
      centre,
      first: 0.5,
      weight: halfWeight,
      gain: mul(centre, b),
    });

    // The upper tail of j = ½ is the prefix itself, and the lower tail starts from P(T ≤ 0).
    if (kind === UPPER) table.set([half.hi, half.lo]);
    if (kind === LOWER) addBinomial(table, mul(weight, (isPrecise ? erfcxPrecise : erfcxExtended)(root)), b, centre);
    return { table, whole };
  }
}
