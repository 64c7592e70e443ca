/**
 * Legendre's incomplete integrals for |k| < 1 and an amplitude from -π/2 to π/2, by Carlson's duplication in plain
 * doubles. The arguments c², Δ² and 1 keep their differences, so one running sum of the λ's, `shift`, is all that is
 * rounded. Each kernel takes s = sin φ and c = cos φ.
 */
import {
  add,
  addShort,
  div,
  divShort,
  type DoubleDouble,
  fastTwoSum,
  mul,
  mulShort,
  pair,
  rootOfRatio,
  rounded,
  scale,
  shortHead,
  sqr,
  twoSquare,
  twoSum,
} from '@sf/core/internal';
import {
  bothSeries,
  degenerateSeries,
  FIRST_ORDER,
  firstKindSeries,
  RC_SERIES_TO,
  THIRD_KIND_SPREAD,
  USUAL_SPREAD,
} from '../symmetric/series';
import { shortRJ } from '../symmetric/shortDuplication';
import { suitsShortRJ, usualRC, usualRD } from '../symmetric/usual';
import { squaresOf } from './amplitude';
import { complementSquared } from './completeFits';

/** Between these multiples of F, doubles serve for Π - F. */
const EXCESS_FROM = -0.3;
const EXCESS_TO = 0.75;

/** Below this Δ², doubles lose too much in the many steps for a negative n. */
const CORNER_BELOW = 1 / 8;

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

/** R_F(x, y, 1) and R_J(x, y, 1, p)/3. @value */
interface Integrals {
  readonly first: DoubleDouble;
  readonly third: number;
}

/** Both at x + shift, y + shift, 1 + shift and p + shift, by their series. @inline */
function finishBoth(x: number, y: number, p: number, shift: number): Integrals {
  const centre = (x + y + 1) * (1 / 3);
  const mean = twoSum(centre, shift);
  const inverse = 1 / mean.hi;
  const P = (centre - p) * inverse;
  const series = bothSeries((centre - x) * inverse, (centre - y) * inverse, P);
  const lead = inverse * Math.sqrt(inverse) * (1 / 3);
  return { first: rootOfRatio(pair(1), mean, series.first), third: lead + lead * (FIRST_ORDER * P + series.third) };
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
  const { first, third } = finishBoth(x, y, y, shift);
  const rd = firstTerm + (terms + weight * third);
  const integrals = mul(complement, add(scale(first, weight), sqr(mul(s, k)).hi * rd));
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
  const { first, third } = finishBoth(x, y, p, shift);
  return { first: scale(first, weight), third: terms + weight * third };
}

/** D = s³·R_D(c², Δ², 1)/3. Its one term is the whole, so it is taken with short heads. @kernel */
export function quickKindD(k: number, s: DoubleDouble, c: DoubleDouble): number {
  const { sin, cos, delta } = squaresOf(k, s, c);
  return rounded(mulShort(shortHead(mulShort(sin, shortHead(s))), usualRD(cos, delta, 1)));
}

/** The elementary term of Π's positive form, R_C(c²Δ², (1 - n·s²)(1 - ω·s²)). @kernel */
function elementaryTerm(k: number, n: number, omegaTerm: number, s: DoubleDouble, c: DoubleDouble): DoubleDouble {
  const { sin, cos, delta } = squaresOf(k, s, c);
  const p = addShort(mulShort(sin, shortHead(-n)), 1);
  return usualRC(mulShort(cos, delta), mulShort(p, shortHead(fastTwoSum(1, -omegaTerm))));
}

/**
 * Π by the forms that `thirdKind` describes, with short heads. It is NaN where the arguments are too unlike.
 * @param elementary The elementary term of the positive form, or zero for the other form.
 * @kernel
 */
function shortThirdKind(k: number, n: number, s: DoubleDouble, c: DoubleDouble, elementary: DoubleDouble): number {
  const { sin, cos, delta } = squaresOf(k, s, c);
  const isPositiveForm = elementary.hi > 0;
  const factor = shortHead(mulShort(sin, isPositiveForm ? divShort(twoSquare(k), shortHead(-n)) : shortHead(n)));
  const p = isPositiveForm ? addShort(factor, 1) : addShort(cos, mulShort(shortHead(twoSum(1, -n)), sin));
  if (!suitsShortRJ(cos.hi, delta.hi, 1, p.hi)) return NaN;
  const { first, third } = shortRJ(cos, delta, 1, p, THIRD_KIND_SPREAD, RC_SERIES_TO);
  return rounded(mulShort(shortHead(s), addShort(mulShort(factor, third), isPositiveForm ? elementary : first)));
}

/** Π for n < 1, by the same forms: in doubles unless the term of R_J is large. It may be NaN as above. @kernel */
export function quickThirdKind(k: number, n: number, s: DoubleDouble, c: DoubleDouble): number {
  const x = c.hi * c.hi;
  const y = complementAt((1 - k) * (1 + k), s, x);
  const sinSquared = sqr(s);
  const nTerm = mul(sinSquared, n).hi;
  const isPositiveForm = nTerm < POSITIVE_FORM_BELOW;
  const omegaTerm = ((k * k) / n) * sinSquared.hi;
  const { first, third } = quickPair(x, y, isPositiveForm ? 1 - omegaTerm : complementAt(1 - n, s, x));
  const elementary = isPositiveForm ? elementaryTerm(k, n, omegaTerm, s, c) : pair(0);
  const term = (isPositiveForm ? -omegaTerm : nTerm) * third;
  const isSmall = isPositiveForm || (term > EXCESS_FROM * first.hi && term < EXCESS_TO * first.hi);
  if (!isSmall || (n < 0 && y < CORNER_BELOW)) return shortThirdKind(k, n, s, c, elementary);
  return mul(s, add(isPositiveForm ? elementary : first, term)).hi;
}
