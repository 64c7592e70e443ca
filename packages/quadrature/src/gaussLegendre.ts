import type { Complex } from '@sf/core';
import { checkInteger } from '@sf/core/internal';
import { MOST_POINTS } from './gaussRules';
import type { NonFinite } from './nonFinite';
import type { QuadratureOptions } from './options';
import { legendreNodes } from './rules/classical';
import { Rule } from './rules/rule';
import {
  type Estimate,
  oriented,
  outsideDomain,
  callIntegrator,
  type QuadratureResult,
  type Integration,
  UNKNOWN,
} from './integration';
import { halfWidth } from './spacing';
import { modulus } from './sum';

/** The cache is emptied when it would hold more points than this. */
const CACHED_POINTS = 200_000;

const cache = new Map<number, Rule>();
let cachedPoints = 0;

function ruleOf(points: number): Rule {
  const known = cache.get(points);
  if (known) return known;
  // At the zeros of Pₙ, the weight times Pₙ₋₁ is proportional to ±√(weight·(1 - x²)).
  const rule = new Rule(
    legendreNodes(points).map(({ x: { hi: x }, weight: { hi: weight } }, i) => ({
      x,
      weight,
      nullWeight: (i % 2 === 0 ? 1 : -1) * Math.sqrt((Math.PI * weight * (1 - x * x)) / points),
    })),
  );
  cachedPoints += points;
  if (cachedPoints > CACHED_POINTS) {
    cache.clear();
    cachedPoints = points;
  }
  cache.set(points, rule);
  return rule;
}

function applyOnce(integration: Integration, rule: Rule, a: number, b: number): Estimate {
  const half = halfWidth(a, b);
  const re: number[] = [];
  const im: number[] = [];
  const nonFinite: NonFinite[] = [];
  for (let i = 0; i < rule.xs.length; i++) {
    const x = rule.nodeOn(i, a, b, half);
    const isFinite = integration.evaluate(x);
    if (!isFinite) nonFinite[i] = integration.nonFiniteAt(x);
    re.push(isFinite ? integration.re : 0);
    im.push(isFinite ? integration.im : 0);
  }
  const sum = rule.apply(re, im, half);
  const estimate = sum.l1Norm === 0 ? UNKNOWN : sum;
  if (nonFinite.length === 0) return estimate;
  // The gaps are judged from these same values, since f is to be called no more often.
  const samples = re.map((_, i) => ({
    x: rule.nodeOn(i, a, b, half),
    size: modulus(re[i], im[i]),
    nonFinite: nonFinite[i],
  }));
  return integration.withErrorOfGaps(estimate, samples);
}

/**
 * The integral of `f` from a to b by one Gauss-Legendre rule of 1 to a million points. Boost: `gauss`. SciPy:
 * `integrate.fixed_quad`.
 *
 * It is exact for polynomials of degree below 2·points. `f` is called `points` times and no more, so `error` can only
 * say how well those values resolve it: an exact result may well come with `converged: false`.
 *
 * @example
 * gaussLegendre(Math.exp, 0, 1, 12).value; // 1.71828182845904…
 */
export function gaussLegendre<T extends number | Complex>(
  f: (x: number) => T,
  a: number,
  b: number,
  points: number,
  options?: Omit<QuadratureOptions, 'maxLevels'>,
): QuadratureResult<T> {
  checkInteger('gaussLegendre: points', points, 1, MOST_POINTS);
  return callIntegrator('gaussLegendre', [f, a, b, points], options, [0, 20], (integration) =>
    Number.isFinite(a) && Number.isFinite(b)
      ? oriented(a, b, (lower, upper) => applyOnce(integration, ruleOf(points), lower, upper))
      : outsideDomain(integration, 'the bounds must be finite'),
  );
}
