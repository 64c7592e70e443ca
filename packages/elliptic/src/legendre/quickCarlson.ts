/**
 * Legendre's incomplete integrals for |k| < 1 and an amplitude from -π/2 to π/2, by Carlson's duplication in plain
 * doubles. The arguments c², Δ² and 1 keep their differences, so one running sum of the λ's, `shift`, is all that is
 * rounded. Each kernel takes s = sin φ and c = cos φ.
 */
import { add, div, type DoubleDouble, mul, pair, rootOfRatio, scale, sqr, sub, twoSum } from '@sf/core/internal';
import { elementaryRC, extendedRJ } from '../symmetric/duplication';
import { degenerateSeries, firstKindSeries, RC_SERIES_TO, thirdKindSeries, USUAL_SPREAD } from '../symmetric/series';
import { complementSquared } from './completeFits';

/** Up to this multiple of F, doubles serve for Π - F. */
const EXCESS_TO = 0.75;

/** Below this n·s² the sum of positive terms serves Π better. */
const POSITIVE_FORM_BELOW = -1;

/** c² + (1 - n)·s², which is Δ² for n = k². @inline */
function complementAt(oneLessN: number, s: DoubleDouble, cosSquared: number): number {
  return cosSquared + oneLessN * (s.hi * (s.hi + 2 * s.lo));
}

/** @inline */
function lambdaOf(a: number, b: number, c: number): number {
  return a * b + c * (a + b);
}

/** R_F(x + shift, y + shift, 1 + shift), by its series. @inline */
function finishRF(x: number, y: number, shift: number): DoubleDouble {
  const centre = (x + y + 1) * (1 / 3);
  const mean = twoSum(centre, shift);
  const inverse = 1 / mean.hi;
  return rootOfRatio(pair(1), mean, firstKindSeries((centre - x) * inverse, (centre - y) * inverse));
}

/** R_J(x + shift, y + shift, 1 + shift, p + shift)/3, by its series. @inline */
function finishRJ(x: number, y: number, p: number, shift: number): number {
  const centre = (x + y + 1 + 2 * p) * (1 / 5);
  const inverse = 1 / (centre + shift);
  const lead = inverse * Math.sqrt(inverse) * (1 / 3);
  return lead + lead * thirdKindSeries((centre - x) * inverse, (centre - y) * inverse, (centre - 1) * inverse);
}

/** F = s·R_F(c², Δ², 1). @kernel */
export function quickFirstKind(k: number, s: DoubleDouble, c: number): number {
  const x = c * c;
  const y = complementAt((1 - k) * (1 + k), s, x);
  const enough = (1 - x) / USUAL_SPREAD;
  let shift = lambdaOf(c, Math.sqrt(y), 1);
  let weight = 2;
  for (; shift < enough; weight *= 2)
    shift += lambdaOf(Math.sqrt(x + shift), Math.sqrt(y + shift), Math.sqrt(1 + shift));
  return weight * mul(s, finishRF(x, y, shift)).hi;
}

/** E = s·(k′²·R_F + k²k′²s²·R_D(c², 1, Δ²)/3 + k²c/Δ), whose terms are all positive (DLMF 19.25.10). @kernel */
export function quickSecondKind(k: number, s: DoubleDouble, c: number): number {
  const complement = complementSquared(k);
  const x = c * c;
  const y = complementAt(complement.hi, s, x);
  const delta = Math.sqrt(y);
  const enough = (1 - x) / USUAL_SPREAD;
  let shift = lambdaOf(c, delta, 1);
  const firstTerm = 1 / (delta * (y + shift));
  let terms = 0;
  let weight = 2;
  for (; shift < enough; weight *= 2) {
    const b = Math.sqrt(y + shift);
    shift += lambdaOf(Math.sqrt(x + shift), b, Math.sqrt(1 + shift));
    terms += weight / (b * (y + shift));
  }
  const rd = firstTerm + (terms + weight * finishRJ(x, y, y, shift));
  const integrals = mul(complement, add(scale(finishRF(x, y, shift), weight), sqr(mul(s, k)).hi * rd));
  return mul(s, add(integrals, div(mul(sqr(k), c), delta))).hi;
}

/** R_C(d², d² + gap), for |gap| ≤ RC_SERIES_TO·d². @inline */
function rcSeries(d: number, gap: number): number {
  const inverse = 1 / d;
  return inverse + inverse * degenerateSeries(gap * inverse * inverse);
}

/** R_C(d², w), where w = d² + gap. Each step halves the angle of this inverse tangent. @kernel */
function quickRC(firstD: number, firstW: number, gap: number): number {
  let d = firstD;
  let w = firstW;
  let factor = 1;
  for (; Math.abs(gap) > RC_SERIES_TO * d * d; factor *= 2) {
    const root = Math.sqrt(w);
    d += root;
    w = 2 * root * d;
  }
  return factor * rcSeries(d, gap);
}

/** R_F(x, y, 1) and R_J(x, y, 1, p)/3. @value */
interface Integrals {
  readonly first: DoubleDouble;
  readonly third: number;
}

/** For x ≤ y ≤ 1 and p ≥ x. @kernel */
function quickPair(x: number, y: number, p: number): Integrals {
  const gap = (p - x) * (p - y) * (p - 1);
  const enough = (Math.max(p, 1) - x) / USUAL_SPREAD;
  let shift = 0;
  let terms = 0;
  let weight = 1;
  do {
    const a = Math.sqrt(x + shift);
    const b = Math.sqrt(y + shift);
    const c = Math.sqrt(1 + shift);
    const r = Math.sqrt(p + shift);
    const d = (r + a) * (r + b) * (r + c);
    shift += lambdaOf(a, b, c);
    weight *= 2;
    terms +=
      weight * (Math.abs(gap) > RC_SERIES_TO * d * d ? quickRC(d, 2 * r * (p + shift) * d, gap) : rcSeries(d, gap));
  } while (shift < enough);
  return { first: scale(finishRF(x, y, shift), weight), third: terms + weight * finishRJ(x, y, p, shift) };
}

/** Π - F, over s, in double-double. @kernel */
function extendedExcess(k: number, n: number, s: DoubleDouble, c: DoubleDouble): DoubleDouble {
  const x = sqr(c);
  const sinSquared = sqr(s);
  const y = add(x, mul(complementSquared(k), sinSquared));
  return mul(div(mul(sinSquared, n), 3), extendedRJ(x, y, 1, add(x, mul(sub(1, n), sinSquared)), USUAL_SPREAD));
}

/** Π for n < 1, by the forms that `thirdKind` describes. Where a term is large it is taken in double-double. @kernel */
export function quickThirdKind(k: number, n: number, s: DoubleDouble, c: DoubleDouble): number {
  const x = c.hi * c.hi;
  const y = complementAt((1 - k) * (1 + k), s, x);
  const sinSquared = sqr(s);
  const nTerm = mul(sinSquared, n);
  const isPositiveForm = nTerm.hi < POSITIVE_FORM_BELOW;
  const omegaTerm = ((k * k) / n) * sinSquared.hi;
  const { first, third } = quickPair(x, y, isPositiveForm ? 1 - omegaTerm : complementAt(1 - n, s, x));
  if (isPositiveForm) {
    const cosSquared = sqr(c);
    const product = mul(cosSquared, add(cosSquared, mul(complementSquared(k), sinSquared)));
    return mul(s, sub(elementaryRC(product, mul(sub(1, nTerm), sub(1, omegaTerm))), omegaTerm * third)).hi;
  }
  const excess = nTerm.hi * third;
  return mul(s, add(first, excess < EXCESS_TO * first.hi ? pair(excess) : extendedExcess(k, n, s, c))).hi;
}
