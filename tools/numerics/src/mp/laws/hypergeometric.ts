/** The hypergeometric law, as a two-by-two table whose first two cells rise with the count. */
import { range } from '../../fit/chebyshev';
import { sumSeries } from '../iterate';
import { precision, real, type Real, withPrecision } from '../real';
import { integrateTail } from './quadrature';
import { BITS, bitsAbove, isBelow, LOWER, UPPER, type Values } from './values';

const logFactorials = (counts: Real[]): Real =>
  withPrecision(Math.max(precision(), BITS + bitsAbove(...counts)), () =>
    counts.map((n) => n.add(1).lgamma()).reduce((a, b) => a.add(b)),
  );

const cellsAt = (n: Real, good: Real, draws: Real, k: Real): Real[] => [
  k,
  n.sub(good).sub(draws).add(k),
  good.sub(k),
  draws.sub(k),
];

/** The logarithm of the mass, as a function of the count. */
export function hypergeometricLogMass(n: Real, good: Real, draws: Real): (k: Real) => Real {
  const margins = logFactorials([good, n.sub(good), draws, n.sub(draws)]).sub(logFactorials([n]));
  return (k) => margins.sub(logFactorials(cellsAt(n, good, draws, k)));
}

/** Masses that fall by 1/e within fewer counts than this are summed one by one. */
const GREGORY_FROM = 100;
const GREGORY_TERMS = 14;

/** Σ f(j) - ∫ f over j ≥ 0, by Gregory's formula. Its coefficients are those of x/ln(1 + x). */
function gregory(values: Real[]): Real {
  const coefficients = [real(1)];
  let [sum, differences] = [real(0), values];
  while (differences.length > 0) {
    const terms = coefficients.toReversed().map((c, i) => c.div(i % 2 ? -(i + 2) : i + 2));
    coefficients.push(terms.reduce((a, b) => a.add(b)));
    sum = sum.add(differences[0].mul(coefficients.at(-1)!));
    differences = differences.slice(1).map((value, i) => value.sub(differences[i]));
  }
  return sum;
}

/** The sum of the masses after this table, over its own. They must be falling. */
function massesAfter(cells: Real[]): Real {
  const [r, s, p, q] = cells;
  const ratio = (t: number): Real =>
    p
      .sub(t)
      .mul(q.sub(t))
      .div(r.add(t + 1).mul(s.add(t + 1)));
  const curvature = cells.map((cell) => cell.add(1).inv()).reduce((a, b) => a.add(b));
  const width = ratio(0).sub(1).abs().add(curvature.sqrt()).inv();
  if (isBelow(width, GREGORY_FROM))
    return withPrecision(BITS, () => sumSeries(ratio(0), (term, t) => term.mul(ratio(t))));
  const start = logFactorials(cells);
  const logRatio = (t: Real): Real =>
    withPrecision(BITS + bitsAbove(...cells), () => start.sub(logFactorials([r.add(t), s.add(t), p.sub(t), q.sub(t)])));
  return integrateTail(logRatio, width)
    .add(gregory(range(GREGORY_TERMS).map((t) => logRatio(real(t)).exp())))
    .sub(1);
}

export function hypergeometric(n: Real, good: Real, draws: Real, k: Real): Values {
  const [r, s, p, q] = cellsAt(n, good, draws, k);
  const mass = { log: hypergeometricLogMass(n, good, draws)(k), density: real(1) };
  return isBelow(k.add(0.5).mul(n), good.mul(draws))
    ? { ...mass, side: LOWER, tail: massesAfter([p, q, r, s]).add(1) }
    : { ...mass, side: UPPER, tail: massesAfter([r, s, p, q]) };
}
