/**
 * ζ(s) by Euler-Maclaurin summation (DLMF 25.2.9), and on the left by the functional equation. The terms number about
 * 0.6|s|, and only those of primes take an exponential: the others are products.
 */
import type { Complex, PolicyArgument } from '@sf/core';
import {
  addComplex,
  ComplexCall,
  complexPair,
  type ComplexPair,
  type ComplexScaled,
  conjComplex,
  div,
  divComplex,
  EULER_MACLAURIN,
  evaluateSymmetric,
  exp,
  expComplex,
  expComplexPrecise,
  HALF_PI_DD,
  heads,
  isFiniteComplex,
  ldexp,
  ldexpComplex,
  leadingBit,
  LN_PI_DD,
  LN_SQRT_TWO_PI_DD,
  logExtended,
  logPrecise,
  mul,
  mulComplex,
  mulPlain,
  neg,
  normPlain,
  overReal,
  type PlainComplex,
  plusReal,
  scale,
  scalePlain,
  shiftPlain,
  sizePlain,
  sub,
  type Symmetric,
  timesReal,
  widen,
} from '@sf/core/internal';
import { zeta as realZeta } from '../index';
import { dampedSinCosPi, liftOf, mirrored, roundShifted } from './reflection';
import { gammaByStirling } from './stirling';

/** At this height a call next to a zero takes some ten milliseconds. */
const MAX_HEIGHT = 3e4;
/** Left of this the sum cancels. Right of it the functional equation would meet the pole. */
const SUM_FROM = -1 / 64;
/** Beyond this real part, 2^-s rounds to zero. */
const FLAT_FROM = 1100;
/** The corrections fall to 2^-60 once there are so many terms for each unit of |s + CORRECTIONS|. */
const TERMS_PER_UNIT = 0.6;
const CORRECTIONS = 16;
/** The reciprocals of the first of their coefficients. */
const DENOMINATORS = [12, -720, 30240, -1209600];
/** A sum below this size is next to a zero. It is then taken in double-double, with so many times the terms. */
const NEAR_ZERO_TO = 1 / 32;
const PRECISE_TERMS = 1.3;
/** The terms from n on are negligible where n^(1 - σ) is below the exponential of minus this. */
const NEGLIGIBLE_LOG = 42;
/** Left of this every result overflows, and the exponent of (2π)^s only has to be large. */
const FAR_LEFT = -1e200;

/** n^-s. @kernel */
function power(s: ComplexPair, n: number): ComplexPair {
  const logarithm = neg(logExtended(n));
  const { mantissa, exponent } = expComplex({ re: mul(logarithm, s.re), im: mul(logarithm, s.im.hi) });
  return ldexpComplex(mantissa, exponent);
}

/** @compact */
function precisePower(s: ComplexPair, n: number): ComplexPair {
  const { mantissa, exponent } = expComplexPrecise(timesReal(s, neg(logPrecise(n))));
  return ldexpComplex(mantissa, exponent);
}

/** The least factor of an odd n, or 1 for a prime. */
function leastFactor(n: number): number {
  for (let factor = 3; factor * factor <= n; factor += 2) if (n % factor === 0) return factor;
  return 1;
}

/** Room for the odd terms that are factors of later ones. A longer sum takes an array of its own. */
const SPARE_TERMS = /* @__PURE__ */ new Float64Array(1024);

/** The four doubles of the odd term n start at 2n. @inline */
function termAt(terms: Float64Array, n: number): ComplexPair {
  return { re: { hi: terms[2 * n], lo: terms[2 * n + 1] }, im: { hi: terms[2 * n + 2], lo: terms[2 * n + 3] } };
}

/** The terms up to a count, and the last odd one. @value */
interface PartialSum {
  readonly sum: ComplexPair;
  readonly last: ComplexPair;
}

/** Horner's rule in 2^-s over the sums of the odd terms up to …, count/4, count/2 and count. @kernel */
function partialSum(s: ComplexPair, count: number, isPrecise: boolean): PartialSum {
  const terms = count < SPARE_TERMS.length ? SPARE_TERMS : new Float64Array(count);
  const half = isPrecise ? precisePower(s, 2) : power(s, 2);
  let last = complexPair(1, 0);
  let odd = last;
  let sum = last;
  let n = 3;
  for (let divisor = leadingBit(count) / 2; divisor >= 1; divisor /= 2) {
    for (; n * divisor <= count; n += 2) {
      const factor = leastFactor(n);
      if (factor > 1) last = mulComplex(termAt(terms, factor), termAt(terms, (n / factor) | 0));
      else last = isPrecise ? precisePower(s, n) : power(s, n);
      odd = addComplex(odd, last);
      if (3 * n > count) continue;
      terms[2 * n] = last.re.hi;
      terms[2 * n + 1] = last.re.lo;
      terms[2 * n + 2] = last.im.hi;
      terms[2 * n + 3] = last.im.lo;
    }
    sum = addComplex(mulComplex(sum, half), odd);
  }
  return { sum, last };
}

/** The sum of the terms after the n-th, over that term. The first so many corrections carry their tails. @kernel */
function remainder(s: ComplexPair, n: number, large: number): ComplexPair {
  const plain = heads(s);
  const inverseSquare = 1 / (n * n);
  let rest: PlainComplex = { re: 0, im: 0 };
  for (let k = CORRECTIONS - 1; k >= large; k--) {
    const rise = mulPlain(shiftPlain(plain, 2 * k - 1), shiftPlain(plain, 2 * k));
    rest = mulPlain(shiftPlain(rest, EULER_MACLAURIN[k]), scalePlain(rise, inverseSquare));
  }
  let sum = widen(rest);
  for (let k = large - 1; k >= 0; k--) {
    const rise = k === 0 ? overReal(s, n) : overReal(mulComplex(plusReal(s, 2 * k - 1), plusReal(s, 2 * k)), n * n);
    sum = mulComplex(plusReal(sum, div(1, DENOMINATORS[k])), rise);
  }
  return addComplex(plusReal(divComplex(complexPair(n, 0), plusReal(s, -1)), -0.5), sum);
}

/** For σ ≥ SUM_FROM. @kernel */
function bySummation(s: ComplexPair): ComplexPair {
  if (s.re.hi > FLAT_FROM) return complexPair(1, 0);
  const count = Math.ceil(TERMS_PER_UNIT * Math.sqrt(normPlain(shiftPlain(heads(s), CORRECTIONS)))) | 1;
  const enough = s.re.hi > 2 ? exp(NEGLIGIBLE_LOG / (s.re.hi - 1)) + 2 : Infinity;
  if (enough < count) return partialSum(s, Math.ceil(enough), false).sum;
  const quick = partialSum(s, count, false);
  const whole = addComplex(quick.sum, mulComplex(quick.last, remainder(s, count, 1)));
  if (sizePlain(heads(whole)) > NEAR_ZERO_TO) return whole;
  const longer = Math.ceil(PRECISE_TERMS * count) | 1;
  const { sum, last } = partialSum(s, longer, true);
  return addComplex(sum, mulComplex(last, remainder(s, longer, DENOMINATORS.length)));
}

/** (2π)^s·sin(πs/2)·Γ(1 - s)·ζ(1 - s)/π (DLMF 25.4.2). @kernel */
function reflected(x: number, y: number): ComplexScaled {
  const logPower = timesReal(complexPair(Math.max(x, FAR_LEFT), y), scale(LN_SQRT_TWO_PI_DD, 2));
  const factor = expComplex(plusReal(logPower, sub(mul(HALF_PI_DD, y), LN_PI_DD)));
  const gamma = gammaByStirling(mirrored(x, y), false);
  const mirror = conjComplex(mulComplex(gamma.mantissa, bySummation(mirrored(x, y))));
  return {
    mantissa: mulComplex(mulComplex(factor.mantissa, dampedSinCosPi(x / 2, y / 2, false).sin), mirror),
    exponent: factor.exponent + gamma.exponent,
  };
}

/** @kernel */
function zetaKernel(x: number, y: number): PlainComplex {
  const lift = liftOf(y);
  const height = lift === 0 ? y : ldexp(y, lift);
  if (x < SUM_FROM) return roundShifted(reflected(x, height), Number.isInteger(x / 2) ? -2 * lift : 0, -lift);
  return roundShifted({ mantissa: bySummation(complexPair(x, height)), exponent: 0 }, 0, x === 1 ? lift : -lift);
}

const ZETA: Symmetric = {
  name: 'zeta',
  upper: zetaKernel,
  real: realZeta,
  realFrom: -Infinity,
  limit: (x) => (x === Infinity ? { re: 1, im: 0 } : undefined),
};

/**
 * Riemann's zeta function. SciPy: `zeta`. Within 4 ulp of the modulus, or 1e-21 next to a zero.
 * It has a pole at s = 1. The time grows with |Im s|, and above 3e4 that is an `EvaluationError`.
 *
 * @example
 * zeta({ re: 0.5, im: 100 }); // { re: 2.692619885681324, im: -0.020386029602598162 }
 */
export function zeta(s: Complex, policy?: PolicyArgument): Complex {
  if (!isFiniteComplex(s) || Math.abs(s.im) <= MAX_HEIGHT) return evaluateSymmetric(ZETA, s, policy);
  return new ComplexCall('zeta', [s], policy).evaluationError(`|Im s| is above the limit of ${MAX_HEIGHT}`);
}
