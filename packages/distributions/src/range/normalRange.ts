/**
 * The law of the range w of k standard normal variables. Its density and tails are integrals over the position of the
 * interval that holds them all (Pearson and Hartley, Biometrika 32, 1942). Their logarithms are smooth in w, and are kept as
 * one polynomial a row, each made on first use.
 */
import {
  add,
  addSafe,
  type DoubleDouble,
  exp,
  expExtended,
  expm1Extended,
  LN_SQRT_TWO_PI_DD,
  log,
  log1pExtended,
  log1pSafe,
  logExtended,
  logSafe,
  mul,
  mulSafe,
  neg,
  pair,
  polynomialAt,
  scale,
  sqr,
  SQRT_HALF_DD,
  SQRT_PI,
  sub,
  twoSum,
} from '@sf/core/internal';
import { erfcxExtended } from '@sf/gamma/internal';
import { DEGREE, interpolate } from '../arithmetic/interpolant';
import { plainTrapezoid, shortStep } from '../arithmetic/trapezoid';
import { normalQuantile, normalTail } from '../normal/standard';
import { LOWER, type Side, UPPER } from '../tails/logTail';

/** A tail, or the density in ln w. */
export type Kind = Side | typeof DENSITY;
export const DENSITY = 0;

/** From this w on, a row is a unit wide for any k. */
const SMOOTH_FROM = 14;

/** Up to this w, the mass of an interval is a series, and the rows are without their power of w. */
const NARROW_TO = 1;

/** P(Z > z), for z ≥ 0. @kernel */
function beyond(z: DoubleDouble): DoubleDouble {
  return z.hi < 37 ? scale(mul(expExtended(scale(sqr(z), -0.5)), erfcxExtended(mul(z, SQRT_HALF_DD))), 0.5) : pair(0);
}

/** The logarithm of the mass within w/2 of m, over w, as a series of Hermite polynomials. @kernel */
function logMeanDensity(m: number, w: number): number {
  let [even, odd, weight, sum] = [1, m, 1, 0];
  for (let n = 2; n <= 32; n += 2) {
    even = m * odd - (n - 1) * even;
    odd = m * even - n * odd;
    weight *= (w * w) / (4 * n * (n + 1));
    sum += weight * even;
  }
  return log1pSafe(sum).hi - (m * m) / 2 - LN_SQRT_TWO_PI_DD.hi;
}

/** The logarithm of the mass within w/2 of m ≥ 0. @kernel */
function logMassAround(m: number, w: number): number {
  const near = twoSum(m, -w / 2);
  const far = beyond(twoSum(m, w / 2));
  return near.hi < 0 ? log1pSafe(neg(add(beyond(neg(near)), far))).hi : logSafe(sub(beyond(near), far)).hi;
}

/** The logarithm of the mass within w/2 of m, and over w for a narrow one. @kernel */
function logMassOf(m: number, w: number, isNarrow: boolean): number {
  return isNarrow ? logMeanDensity(m, w) : logMassAround(m, w);
}

/** The integrand of the density or the lower tail at the middle m of the interval, given its power of the mass. @kernel */
function centralTerm(m: number, w: number, logPower: number, isDensity: boolean): number {
  const near = m - w / 2;
  return isDensity ? 2 * exp(logPower - m * m) : exp(logPower - (near * near) / 2) * (1 + exp(-m * w));
}

/** P(Z > z). @kernel */
function above(z: DoubleDouble): DoubleDouble {
  return z.hi < 0 ? sub(1, beyond(neg(z))) : beyond(z);
}

/** The integrand of the upper tail at the least variable z: the others are above it, and not all within w of it. @kernel */
function upperTerm(z: number, w: number, others: number): number {
  const all = above(pair(z));
  const share = above(twoSum(z, w)).hi / all.hi;
  const outside = share < 1 ? -expm1Extended(others * log1pExtended(-share).hi).hi : 1;
  return outside * exp(add(mul(logExtended(all), others), sub(mul(w, w / 4), (z * z) / 2)));
}

/** The polynomial of a row at u, plus `decay` times w² and `power` times ln w. @kernel */
function fromRow(
  row: Float64Array,
  u: number,
  w: DoubleDouble,
  decay: number,
  logRange: DoubleDouble,
  power: number,
): DoubleDouble {
  return add(add(scale(sqr(w), decay), polynomialAt(row, 0, DEGREE, u)), mul(logRange, power));
}

/** exp y, cut off where it no longer matters to a row. @kernel */
function rangeOf(y: DoubleDouble): DoubleDouble {
  return Math.abs(y.hi) < 700 ? expExtended(y) : pair(y.hi < 0 ? 0 : Infinity);
}

export class NormalRange {
  /** Roughly the mean, by Blom's rule. */
  readonly typical: number;
  /** The square of the reciprocal of the spread of the greatest variable, roughly. */
  readonly sharpness: number;
  private readonly rowsPerUnit: number;
  /** From this w on, only one pair of the variables can be so far apart. */
  private readonly pairwiseFrom: number;
  /** By the kind plus 1, and then by row. */
  private readonly rows: (Float64Array | undefined)[][] = [[], [], []];
  /** ln(k·(k - 1)). */
  readonly logPairs: number;

  constructor(readonly k: number) {
    this.typical = 2 * normalQuantile(0.625 / (k + 0.25), UPPER);
    this.sharpness = 1 + 2 * log(k);
    this.rowsPerUnit = k <= 7 ? 1 : k <= 1000 ? 2 : 4;
    this.pairwiseFrom = Math.sqrt(12 * (34 + log(k - 1)));
    this.logPairs = log(k * (k - 1));
  }

  logAt(kind: Kind, logRange: DoubleDouble): DoubleDouble {
    const w = rangeOf(logRange);
    if (w.hi >= this.pairwiseFrom) {
      if (kind === LOWER) return pair(0);
      if (kind === UPPER) return addSafe(normalTail(mulSafe(w, SQRT_HALF_DD)).log, this.logPairs);
      return addSafe(addSafe(mulSafe(mulSafe(w, w), -0.25), logRange), this.logPairs - log(2 * SQRT_PI));
    }
    const rowsPerUnit = w.hi < SMOOTH_FROM ? this.rowsPerUnit : 1;
    const index = Math.floor(w.hi * rowsPerUnit);
    const isNarrow = w.hi < NARROW_TO;
    const row = (this.rows[kind + 1][(index * this.rowsPerUnit) / rowsPerUnit] ??= this.makeRow(
      kind,
      index,
      rowsPerUnit,
    ));
    const u = 2 * (w.hi * rowsPerUnit - index - 0.5 + w.lo * rowsPerUnit);
    const power = kind === UPPER ? 0 : isNarrow ? this.k - 1 : kind === DENSITY ? 1 : 0;
    return fromRow(row, u, w, kind === LOWER ? 0 : -0.25, logRange, power);
  }

  private makeRow(kind: Kind, index: number, rowsPerUnit: number): Float64Array {
    const isNarrow = index < NARROW_TO * rowsPerUnit;
    const f = (w: number): number => (kind === UPPER ? this.upperRest(w) : this.centralRest(kind, w, isNarrow));
    return Float64Array.from(interpolate(f, index / rowsPerUnit, (index + 1) / rowsPerUnit, false).coefficients);
  }

  private stepFor(curvature: number): number {
    return shortStep(1 / Math.sqrt(2 * curvature + 7 * this.sharpness));
  }

  /** For the density or the lower tail, as an integral over the middle m of the interval, in which it is even. */
  private centralRest(kind: Kind, w: number, isNarrow: boolean): number {
    const { k } = this;
    const power = kind === DENSITY ? k - 2 : k - 1;
    const top = logMassOf(0, w, isNarrow);
    const term = (m: number): number =>
      m < 0 ? 0 : centralTerm(m, w, power && power * (logMassOf(m, w, isNarrow) - top), kind === DENSITY);
    const step = this.stepFor(2 + power * (isNarrow ? 1 : w) * exp(-(w * w) / 8 - LN_SQRT_TWO_PI_DD.hi - top));
    const factor = kind === DENSITY ? this.logPairs - 2 * LN_SQRT_TWO_PI_DD.hi : log(k) - LN_SQRT_TWO_PI_DD.hi;
    return power * top + (log(plainTrapezoid(term, step / 2, step)) + factor);
  }

  private upperRest(w: number): number {
    const { k } = this;
    const step = this.stepFor(2);
    const start = -step * Math.round(Math.max(w, this.typical) / 2 / step);
    return log(k * plainTrapezoid((z) => upperTerm(z, w, k - 1), start, step)) - LN_SQRT_TWO_PI_DD.hi;
  }
}

let last: NormalRange | undefined;

/** Laws with as many groups share their rows, if they are made one after another. */
export const normalRange = (k: number): NormalRange => (last?.k === k ? last : (last = new NormalRange(k)));
