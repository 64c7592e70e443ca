/**
 * A two-by-two table of counts with fixed margins. One more success among the draws raises the cells of one diagonal
 * and lowers those of the other.
 */
import {
  addSafe,
  addScaled,
  divScaled,
  type DoubleDouble,
  exp,
  LN_SQRT_TWO_PI_DD,
  log1pSafe,
  logPrecise,
  logSafe,
  mulSafe,
  mulScaled,
  pair,
  type Scaled,
  subSafe,
  toPairSafe,
} from '@sf/core/internal';
import { deviance, logGammaAtPrecision, stirlingRemainderAtPrecision } from '@sf/gamma/internal';

export interface Table {
  /** The two cells that rise with the count, then the two that fall. */
  readonly cells: readonly DoubleDouble[];
  /** By how much the rising cells exceed their means. */
  readonly excess: DoubleDouble;
}

/** Stirling's series is used from here. */
const STIRLING_FROM = 30;

/** ln n! - n ln n + n. */
function logFactorialRest(n: number): DoubleDouble {
  if (n === 0) return pair(0);
  if (n < STIRLING_FROM) return addSafe(subSafe(logGammaAtPrecision(n + 1, true), mulSafe(n, logPrecise(n))), n);
  return addSafe(addSafe(mulSafe(logSafe(n), 0.5), LN_SQRT_TWO_PI_DD), stirlingRemainderAtPrecision(n, false));
}

const SMALL_RESTS: DoubleDouble[] = [];

/** The same, remembered for the small counts, which are slow. */
export function stirlingRest(n: number): DoubleDouble {
  return n < STIRLING_FROM ? (SMALL_RESTS[n] ??= logFactorialRest(n)) : logFactorialRest(n);
}

/** c·ln(c/m) + m - c for a cell c whose mean m = share·margin is c + excess. */
export function cellDeviance(
  cell: DoubleDouble,
  excess: DoubleDouble,
  share: DoubleDouble,
  margin: DoubleDouble,
): DoubleDouble {
  if (cell.hi === 0) return excess;
  const value = deviance(cell.hi, excess, share, mulSafe(margin, 0.5), false);
  // A cell has a tail only above 2^53, where a deviance that matters is excess²/2c.
  return cell.lo === 0 ? value : mulSafe(value, addSafe(1, -cell.lo / cell.hi));
}

/** Beyond this many counts in a deviation, and below this slope of the logarithm, a sum is taken as an integral. */
const SMOOTH_FROM = 60;
const SLOPE_TO = 0.08;
const DEGREE = 18;
/** B₂ₖ/2k, for the Bernoulli numbers B. */
const EULER_MACLAURIN = [1 / 12, -1 / 120, 1 / 252, -1 / 240, 1 / 132];

/** The Taylor coefficients of the logarithm of the mass in steps of `width`, from ln Γ(m + ½) ~ m ln m - m - 1/24m + 7/2880m³. */
function logMassSeries(cells: readonly DoubleDouble[], slope: number, width: number): number[] {
  const series = new Array<number>(DEGREE + 1).fill(0);
  series[1] = slope * width;
  cells.forEach(({ hi }, i) => {
    const m = hi + 0.5;
    const u = ((i < 2 ? -1 : 1) * width) / m;
    for (let j = 1, power = u, lead = m * u; j <= DEGREE; j++, power *= u, lead *= u) {
      const correction = (1 / 24 - (7 * (j + 1) * (j + 2)) / (5760 * m * m)) / m;
      series[j] += power * correction - (j > 1 ? lead / (j * (j - 1)) : 0);
    }
  });
  return series;
}

/** The sum by the formula of Euler and Maclaurin. Its integral is taken by the rule of t = exp(v - exp(-v)). */
function smoothSum(series: number[], width: number): number {
  const step = 1 / 12;
  let integral = addSafe(0, 0);
  for (let node = -44; node <= 48; node++) {
    const decay = exp(-node * step);
    const t = exp(node * step - decay);
    const log = series.reduceRight((sum, coefficient) => coefficient + t * sum);
    if (log < -45) break;
    integral = addSafe(integral, exp(log) * t * (1 + decay));
  }
  // The Taylor coefficients of the mass itself, in steps of one count.
  const taylor = [1];
  let ends = 0.5;
  for (let n = 1; n < 2 * EULER_MACLAURIN.length; n++) {
    let coefficient = 0;
    for (let j = 1, unit = 1 / width; j <= n; j++, unit /= width) coefficient += j * series[j] * unit * taylor[n - j];
    taylor.push(coefficient / n);
    if (n % 2 === 1) ends -= EULER_MACLAURIN[(n - 1) / 2] * taylor[n];
  }
  return mulSafe(integral, width).hi / 12 + ends;
}

const MAX_TERMS = 5000;

/** The sum of the masses from this table on, as its first two cells rise, over the first of them. They must be falling. */
export function massSum([r, s, p, q]: readonly DoubleDouble[]): DoubleDouble {
  const deviation = 1 / Math.sqrt(1 / r.hi + 1 / s.hi + 1 / p.hi + 1 / q.hi);
  if (deviation > SMOOTH_FROM) {
    const slope = log1pSafe(toPairSafe(crossExcess([p, q, r, s].map((cell) => addSafe(cell, 0.5))))).hi;
    if (slope > -SLOPE_TO) {
      const width = 1 / (1 / deviation + Math.abs(slope));
      return pair(smoothSum(logMassSeries([r, s, p, q], slope, width), width));
    }
  }
  return directSum(r, s, p, q);
}

/** ab/cd - 1. */
function crossExcess([a, b, c, d]: DoubleDouble[]): Scaled {
  const below = mulScaled(c, d);
  return divScaled(addScaled(mulScaled(a, b), mulScaled(below, -1)), below);
}

/** Once terms are this small beside the sum, doubles serve. */
const PLAIN_BELOW = 1e-3;

function directSum(r: DoubleDouble, s: DoubleDouble, p: DoubleDouble, q: DoubleDouble): DoubleDouble {
  const count = Math.min(p.hi, q.hi, MAX_TERMS);
  let [term, sum, t] = [pair(1), pair(1), 0];
  for (; t < count && term.hi > PLAIN_BELOW * sum.hi; t++) {
    term = mulSafe(
      term,
      toPairSafe(divScaled(mulScaled(subSafe(p, t), subSafe(q, t)), mulScaled(addSafe(r, t + 1), addSafe(s, t + 1)))),
    );
    sum = addSafe(sum, term);
  }
  const [more, fewer, larger, smaller] = [
    Math.max(p.hi, q.hi),
    Math.min(p.hi, q.hi),
    Math.max(r.hi, s.hi),
    Math.min(r.hi, s.hi),
  ];
  let rest = 0;
  for (let small = term.hi; t < count && small > 1e-19 * sum.hi; t++) {
    small *= ((more - t) / (larger + t + 1)) * ((fewer - t) / (smaller + t + 1));
    rest += small;
  }
  return addSafe(sum, rest);
}
