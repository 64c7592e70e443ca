/** Formulas for Gauss's function F(a, b; c; z) = ₂F₁. */
import { type Scaled, toNumber } from '@sf/core/internal';
import {
  difference,
  type Exact,
  isNonPositiveInteger,
  negative,
  numberOf,
  type Ratio,
  scaledOfRatio,
  sign,
  sum,
} from '../exact/dyadic';
import { evaluate, type Formula, type Goal, type Term } from '../formulas/evaluate';
import type { Power } from '../formulas/factor';
import { Series } from '../series/series';
import { harmlessStep, perturbation, suitsConnection } from './connection';

/** From here on the series in 1 - w converge well, and from the second they are tried first. */
const CONNECTION_FROM = 0.4;
const CONNECTION_FIRST_FROM = 0.9;

/** 1 - z. */
const complement = ([x, y]: Ratio): Ratio => [difference(y, x), y];

/** The power series of F, or Euler's transformation of it (DLMF 15.8.1), times some powers. */
function gaussSeries(a: Exact, b: Exact, c: Exact, z: Ratio, byEuler: boolean, powers: Power[]): Term {
  if (!byEuler) return { powers, series: new Series([a, b], [c], z) };
  return {
    powers: [...powers, [complement(z), difference(c, a, b)]],
    series: new Series([difference(c, a), difference(c, b)], [c], z),
  };
}

type Parameters = [a: Exact, b: Exact, c: Exact];

/** Takes c - a - b off an integer, by moving the parameter that allows the longest step. */
function perturbed(a: Exact, b: Exact, c: Exact): Parameters {
  const [ca, cb] = [difference(c, a), difference(c, b)];
  const steps = [harmlessStep(a, ca), harmlessStep(b, cb), harmlessStep(c, ca, cb)];
  const longest = Math.max(...steps);
  const step = perturbation(difference(ca, b), longest);
  if (longest === steps[2]) return [a, b, sum(c, step)];
  return longest === steps[0] ? [difference(a, step), b, c] : [a, difference(b, step), c];
}

/** The connection with the solutions at w = 1 (DLMF 15.10.21), times some powers. */
function aboutOne([a, b, c]: Parameters, w: Ratio, byEuler: boolean, powers: Power[]): Term[] {
  const [s, ca, cb, v] = [difference(c, a, b), difference(c, a), difference(c, b), complement(w)];
  return [
    { ...gaussSeries(a, b, difference(1, s), v, byEuler, powers), above: [c, s], below: [ca, cb] },
    { ...gaussSeries(ca, cb, sum(1, s), v, byEuler, [...powers, [v, s]]), above: [c, negative(s)], below: [a, b] },
  ];
}

/** The formulas for F at 0 < w < 1, times some powers. */
function onUnitInterval(a: Exact, b: Exact, c: Exact, w: Ratio, powers: Power[]): Formula[] {
  // The terms behave as k^(a + b - c - 1)·wᵏ, and Euler's transformation changes the sign of a + b - c.
  const isEulerShorter = sign(difference(c, a, b)) < 0;
  const direct = [isEulerShorter, !isEulerShorter].map((byEuler) => () => [gaussSeries(a, b, c, w, byEuler, powers)]);
  const place = toNumber(scaledOfRatio(w));
  const ends = [a, b, difference(c, a), difference(c, b)].some(isNonPositiveInteger);
  if (place < CONNECTION_FROM || ends || !suitsConnection(a, b, c)) return direct;
  const connections = [false, true].map((byEuler) => () => aboutOne(perturbed(a, b, c), w, byEuler, powers));
  return place < CONNECTION_FIRST_FROM ? [...direct, ...connections] : [...connections, ...direct];
}

/** A polynomial up to this degree is summed as it stands. */
const SHORT_POLYNOMIAL_TO = 4000;

const isShortPolynomial = (...upper: Exact[]): boolean =>
  upper.some((x) => isNonPositiveInteger(x) && -numberOf(x) <= SHORT_POLYNOMIAL_TO);

/** F(a, b; c; z) away from its poles, for z other than 0 and 1 at which it is real. The denominator of z is positive. */
export function gaussF(a: Exact, b: Exact, c: Exact, z: Ratio, goal: Goal): Scaled | undefined {
  const [direct, euler] = [false, true].map((byEuler) => () => [gaussSeries(a, b, c, z, byEuler, [])]);
  if (isNonPositiveInteger(c) || isShortPolynomial(a, b)) return evaluate([direct], goal);
  if (isShortPolynomial(difference(c, a), difference(c, b))) return evaluate([euler], goal);
  const [x, y] = z;
  if (sign(difference(x, y)) > 0) return evaluate([[a, b].some(isNonPositiveInteger) ? direct : euler], goal);
  if (sign(x) > 0) return evaluate(onUnitInterval(a, b, c, z, []), goal);

  // Pfaff's transformation, DLMF 15.8.1.
  const formulas = onUnitInterval(
    a,
    difference(c, b),
    c,
    [negative(x), difference(y, x)],
    [[complement(z), negative(a)]],
  );
  return evaluate(sign(sum(x, y)) > 0 ? [...formulas, direct, euler] : formulas, goal);
}
