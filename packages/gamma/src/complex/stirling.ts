/**
 * ln Γ and ψ in the upper half plane, away from the negative axis: Stirling's series (DLMF 5.11.1, 5.11.2), reached by
 * the recurrence in blocks of eight steps. With u = z(z + 7), a block's product z(z + 1)…(z + 7) is
 * u(u + 12)·(u + 6)(u + 10). Results are good to 2^-59 of 1, or with `isPrecise` to about 2^-96.
 */
import {
  add,
  addComplex,
  bitsFor,
  complexPair,
  type ComplexPair,
  type ComplexScaled,
  div,
  divComplex,
  expComplex,
  expComplexPrecise,
  heads,
  LN_SQRT_TWO_PI_DD,
  logComplex,
  logFixed,
  mul,
  mulComplex,
  mulFixed,
  mulPlain,
  normPlain,
  PAIR_EXPONENT_TO,
  PI_DD,
  type PlainComplex,
  plusPlain,
  plusReal,
  polynomialPlain,
  QUICK_LOG_FACTOR_TO,
  reciprocalPlain,
  reduceFixedExponent,
  scaleComplex,
  scalePlain,
  shiftPlain,
  sizePlain,
  STIRLING_SERIES,
  subComplex,
  toFixed,
  toFixedComplex,
  widen,
} from '@sf/core/internal';
import { DIGAMMA_DENOMINATORS, DIGAMMA_FROM_FIFTH } from '../generated/digamma';
import { DIGAMMA_SERIES } from '../generated/complexSeries';
import { STIRLING_DENOMINATORS, STIRLING_FROM_FIFTH } from '../generated/logGamma';
import { PRECISE_STIRLING_FROM } from '../precise/logGamma';

/** From this modulus eleven terms do, and from this height they do above the negative axis too. */
export const SERIES_FROM = 8;
const BLOCK = 8;

/** The logarithm of a large z is at most this many times z. */
const LOG_OF_LARGE = 32;

/** The two halves of a block's product, and u. @value */
interface Block {
  readonly u: ComplexPair;
  readonly outer: ComplexPair;
  readonly inner: ComplexPair;
}

/** @kernel */
function blockAt(z: ComplexPair): Block {
  const u = mulComplex(z, plusReal(z, BLOCK - 1));
  const outer = mulComplex(u, plusReal(u, 12));
  return { u, outer, inner: addComplex(outer, plusReal(scaleComplex(u, 4), 60)) };
}

/** @inline */
function isShort(z: ComplexPair, isPrecise: boolean): boolean {
  return normPlain(heads(z)) < (isPrecise ? PRECISE_STIRLING_FROM * PRECISE_STIRLING_FROM : SERIES_FROM * SERIES_FROM);
}

/** The turns by which the sum of the principal arguments of two factors exceeds that of their product. @inline */
function turnsLost(a: ComplexPair, b: ComplexPair, product: ComplexPair): number {
  if (a.im.hi < 0 !== b.im.hi < 0 || a.im.hi < 0 === product.im.hi < 0) return 0;
  return a.im.hi < 0 ? -1 : 1;
}

/** Γ(z) = Γ(point)/product. The arguments of the product's factors sum to its own and so many turns. @value */
interface Shifted {
  readonly point: ComplexPair;
  readonly product: ComplexPair;
  readonly turns: number;
}

/** @kernel */
function shifted(z: ComplexPair, isPrecise: boolean): Shifted {
  let point = z;
  let product = complexPair(1, 0);
  let turns = 0;
  for (let count = 0; isShort(point, isPrecise); count++) {
    const { outer, inner } = blockAt(point);
    const block = mulComplex(outer, inner);
    const next = count === 0 ? block : mulComplex(product, block);
    // Each half has four factors of the first quadrant, and so an argument below a whole turn.
    turns += (outer.im.hi < 0 ? 1 : 0) + (inner.im.hi < 0 ? 1 : 0);
    turns += turnsLost(outer, inner, block) + turnsLost(product, block, next);
    product = next;
    point = plusReal(point, BLOCK);
  }
  return { point, product, turns };
}

/** 1/d₀ + s/d₁ + s²/d₂ + s³/d₃ + s⁴·rest(s). @compact */
function preciseSeries(s: ComplexPair, denominators: number[], rest: number[]): ComplexPair {
  const start = widen(polynomialPlain(rest, 0, rest.length - 1, heads(s)));
  return denominators.reduceRight((sum, denominator) => plusReal(mulComplex(sum, s), div(1, denominator)), start);
}

/** @compact */
function preciseRemainder(z: ComplexPair): ComplexPair {
  const inverse = divComplex(complexPair(1, 0), z);
  return mulComplex(inverse, preciseSeries(mulComplex(inverse, inverse), STIRLING_DENOMINATORS, STIRLING_FROM_FIFTH));
}

/**
 * ln Γ(z) by the series alone.
 * @param isExponent Whether it is the absolute error that counts, which for a large z takes the precise logarithm.
 * @kernel
 */
export function stirling(z: ComplexPair, isExponent: boolean, isPrecise: boolean): ComplexPair {
  const logarithm = logComplex(z, isPrecise || (isExponent && sizePlain(heads(z)) > QUICK_LOG_FACTOR_TO));
  const lead = plusReal(subComplex(mulComplex(plusReal(z, -0.5), logarithm), z), LN_SQRT_TWO_PI_DD);
  if (isPrecise) return addComplex(lead, preciseRemainder(z));
  const inverse = reciprocalPlain(heads(z));
  const series = polynomialPlain(STIRLING_SERIES, 0, STIRLING_SERIES.length - 1, mulPlain(inverse, inverse));
  return plusPlain(lead, mulPlain(inverse, series));
}

/** ln Γ(z), for |z| from 1e-20 to 1e100. @kernel */
export function logGammaByStirling(z: ComplexPair, isPrecise: boolean): ComplexPair {
  if (!isShort(z, isPrecise)) return stirling(z, false, isPrecise);
  const { point, product, turns } = shifted(z, isPrecise);
  const { re, im } = subComplex(stirling(point, false, isPrecise), logComplex(product, isPrecise));
  return { re, im: add(im, mul(PI_DD, -2 * turns)) };
}

/** Below this share of |z|, the real part of ln Γ is certain to mean an underflow. */
const CERTAINLY_NEGATIVE = -1e-6;

/** ln Γ(z) less whole turns, where a double-double cannot hold its last digits. @compact */
function hugeLogGamma(z: PlainComplex): ComplexPair {
  const direction = scalePlain(z, 1 / Math.max(Math.abs(z.re), z.im));
  const growth = mulPlain(direction, shiftPlain(heads(logComplex(widen(z), false)), -1)).re;
  if (growth < CERTAINLY_NEGATIVE) return complexPair(growth * PAIR_EXPONENT_TO, 0);
  const bits = bitsFor(z, 1);
  const [x, y] = toFixedComplex(z, bits);
  const [re, im] = mulFixed([x - toFixed(0.5, bits), y], logFixed(z, bits), bits);
  const lead = plusReal(reduceFixedExponent([re - x, im - y], bits), LN_SQRT_TWO_PI_DD);
  return plusPlain(lead, scalePlain(reciprocalPlain(z), STIRLING_SERIES[0]));
}

/** Γ(z), for finite |z| from 1e-20. @kernel */
export function gammaByStirling(z: ComplexPair, isPrecise: boolean): ComplexScaled {
  if (sizePlain(heads(z)) > PAIR_EXPONENT_TO / LOG_OF_LARGE) return expComplex(hugeLogGamma(heads(z)));
  if (!isShort(z, isPrecise) && !isPrecise) return expComplex(stirling(z, true, false));
  const { point, product } = shifted(z, isPrecise);
  const logarithm = stirling(point, true, isPrecise);
  const { mantissa, exponent } = isPrecise ? expComplexPrecise(logarithm) : expComplex(logarithm);
  return { mantissa: divComplex(mantissa, product), exponent };
}

/** ln z - ψ(z). @compact */
function preciseDeficit(z: ComplexPair): ComplexPair {
  const inverse = divComplex(complexPair(1, 0), z);
  const series = preciseSeries(mulComplex(inverse, inverse), DIGAMMA_DENOMINATORS, DIGAMMA_FROM_FIFTH);
  return mulComplex(inverse, plusReal(mulComplex(inverse, series), 0.5));
}

/** ψ(z), for finite |z| from 1e-20. A block's terms sum to the logarithmic derivative of its product. @kernel */
export function digammaByStirling(z: ComplexPair, isPrecise: boolean): ComplexPair {
  let point = z;
  let sum = complexPair(0, 0);
  for (; isShort(point, isPrecise); point = plusReal(point, BLOCK)) {
    const { u, outer, inner } = blockAt(point);
    const halves = addComplex(divComplex(plusReal(u, 6), outer), divComplex(plusReal(u, 8), inner));
    sum = addComplex(sum, mulComplex(halves, plusReal(scaleComplex(point, 4), 2 * (BLOCK - 1))));
  }
  const lead = subComplex(logComplex(point, isPrecise), sum);
  if (isPrecise && sizePlain(heads(point)) < PAIR_EXPONENT_TO) return subComplex(lead, preciseDeficit(point));
  const inverse = reciprocalPlain(heads(point));
  const series = polynomialPlain(DIGAMMA_SERIES, 0, DIGAMMA_SERIES.length - 1, mulPlain(inverse, inverse));
  return plusPlain(lead, mulPlain(scalePlain(inverse, -1), shiftPlain(mulPlain(inverse, series), 0.5)));
}
