/**
 * A two-by-two table of counts with fixed margins. One more success among the draws raises the cells of one diagonal
 * and lowers those of the other.
 */
import {
  addSafe,
  divScaled,
  type DoubleDouble,
  EULER_MACLAURIN,
  exp,
  horner,
  LN_SQRT_TWO_PI_DD,
  log1pSafe,
  logSafe,
  mulSafe,
  mulScaled,
  pair,
  ratioOfProducts,
  STIRLING_SERIES,
  subSafe,
  toPairSafe,
} from '@sf/core/internal';
import { deviance, stirlingRemainderAtPrecision } from '@sf/gamma/internal';
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import { trapezoid } from '../arithmetic/trapezoid';
import { SMALL_STIRLING_RESTS } from '../generated/stirlingRests';

export interface Table {
  /** The two cells that rise with the count, then the two that fall. */
  readonly cells: readonly DoubleDouble[];
  /** By how much the rising cells exceed their means. */
  readonly excess: DoubleDouble;
}

/** ln n! - n ln n + n. */
export function stirlingRest(n: number): DoubleDouble {
  if (n < SMALL_STIRLING_RESTS.length) return SMALL_STIRLING_RESTS[n];
  return addSafe(addSafe(mulSafe(logSafe(n), 0.5), LN_SQRT_TWO_PI_DD), stirlingRemainderAtPrecision(n, false));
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
/** Terms of the formula of Euler and Maclaurin. */
const CORRECTIONS = 5;

/** ln Γ(m + ½) ~ m ln m - m + c₁/m + c₃/m³, where cₙ is Stirling's coefficient times 2⁻ⁿ - 1 (DLMF 5.11.8). */
const halfShifted = (n: number): number => STIRLING_SERIES[(n - 1) / 2] * (1 / (1 << n) - 1);

/** The Taylor coefficients of the logarithm of the mass, in steps of `width`. */
function logMassSeries(cells: readonly DoubleDouble[], slope: number, width: number): number[] {
  const series = new Array<number>(DEGREE + 1).fill(0);
  series[1] = slope * width;
  cells.forEach(({ hi }, i) => {
    const m = hi + 0.5;
    const u = ((i < 2 ? -1 : 1) * width) / m;
    for (let j = 1, power = u, lead = m * u; j <= DEGREE; j++, power *= u, lead *= u) {
      const correction = -(halfShifted(1) + (halfShifted(3) * (j + 1) * (j + 2)) / (2 * m * m)) / m;
      series[j] += power * correction - (j > 1 ? lead / (j * (j - 1)) : 0);
    }
  });
  return series;
}

/** The sum by the formula of Euler and Maclaurin. Its integral is taken by the rule of t = exp(v - exp(-v)). */
function smoothSum(series: number[], width: number): DoubleDouble {
  const integrand = (v: number): number[] => {
    const inner = exp(-v);
    const t = exp(subSafe(v, inner));
    return [exp(horner(series, t)) * t * (1 + inner)];
  };
  const [integral] = trapezoid(integrand, { step: 3 / 32 });
  // The Taylor coefficients of the mass itself, in steps of one count.
  const taylor = [1];
  let ends = 0.5;
  for (let n = 1, factorial = 1; n < 2 * CORRECTIONS; factorial *= ++n) {
    let coefficient = 0;
    for (let j = 1, unit = 1 / width; j <= n; j++, unit /= width) coefficient += j * series[j] * unit * taylor[n - j];
    taylor.push(coefficient / n);
    if (n % 2 === 1) ends -= EULER_MACLAURIN[(n - 1) / 2] * factorial * taylor[n];
  }
  return addSafe(mulSafe(integral, width), ends);
}

const MAX_TERMS = 5000;

/** The sum of the masses from this table on, as its first two cells rise, over the first of them. They must be falling. */
export function massSum({ cells, excess }: Table): DoubleDouble {
  const [r, s, p, q] = cells;
  const deviation = 1 / Math.sqrt(1 / r.hi + 1 / s.hi + 1 / p.hi + 1 / q.hi);
  if (deviation > SMOOTH_FROM) {
    // With ½ added to each cell, the slope is ln(pq/rs). Before that, rs - pq is the excess times the total.
    const gap = sumOfProducts(
      ...cells.flatMap((cell, i) => [
        [-1, excess, cell],
        [i < 2 ? -0.5 : 0.5, cell],
      ]),
    );
    const slope = log1pSafe(toPairSafe(ratioOfProducts([gap], [addSafe(r, 0.5), addSafe(s, 0.5)]))).hi;
    if (slope > -SLOPE_TO) {
      const width = 1 / (1 / deviation + Math.abs(slope));
      return smoothSum(logMassSeries([r, s, p, q], slope, width), width);
    }
  }
  return directSum(r, s, p, q);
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
