/** ₂F₀ and U for the usual arguments. */
import { add, div, type DoubleDouble, mul, mulShort, neg, pair, shortHead, sub, twoSum } from '@sf/core/internal';
import { isAccurate, plusTerm, times } from './terms';

/** The relative error of a step, in doubles and in double-double, and the most that the result may have. */
const PLAIN_ERROR = 5e-16;
const PAIR_ERROR = 1e-30;
const TOLERANCE = 1e-16;

/** Up to this degree, the recurrence of the binomial coefficients is exact. */
const BINOMIALS_TO = 50;

/** As Σ C(n, k)·(c)ₖ·(-z)ᵏ in short numbers, which takes no division of them. @kernel */
function shortPolynomial(n: number, c: DoubleDouble, z: DoubleDouble): DoubleDouble {
  const argument = shortHead(neg(z));
  let sum = pair(1);
  let absoluteSum = 1;
  let binomial = 1;
  for (let k = n - 1; k >= 0; k--) {
    const ratio = times(shortHead(add(c, k)), argument, true);
    binomial = (binomial * (k + 1)) / (n - k);
    sum = shortHead(plusTerm(pair(binomial), mulShort(ratio, sum), true));
    absoluteSum = absoluteSum * Math.abs(ratio.hi) + binomial;
  }
  return isAccurate(sum.hi + sum.lo, n * absoluteSum, true) ? twoSum(sum.hi, sum.lo) : pair(NaN);
}

/** @kernel */
function pairPolynomial(n: number, c: DoubleDouble, z: DoubleDouble): DoubleDouble {
  let sum = pair(1);
  let absoluteSum = 1;
  for (let k = n - 1; k >= 0; k--) {
    const ratio = div(mul(mul(add(c, k), k - n), z), k + 1);
    sum = add(mul(sum, ratio), 1);
    absoluteSum = absoluteSum * Math.abs(ratio.hi) + 1;
  }
  return n * absoluteSum * PAIR_ERROR < TOLERANCE * Math.abs(sum.hi) ? sum : pair(NaN);
}

/** The polynomial ₂F₀(-n, c; ; z) by Horner's rule. NaN if it cancels too much or is out of range. @inline */
export function quickPolynomial(n: number, c: DoubleDouble, z: DoubleDouble): DoubleDouble {
  const short = n <= BINOMIALS_TO ? shortPolynomial(n, c, z) : pair(NaN);
  return short.hi === short.hi ? short : pairPolynomial(n, c, z);
}

/**
 * Where a parameter is negative the recurrence may be unstable. Once it has lost its digits it settles on another
 * solution, and a bound to first order would shrink again. So no denominator there may have a greater relative error.
 */
export const LINEAR_TO = 1e-6;

const MOST_STEPS = 20_000;

/**
 * x^a·U(a, a - c + 1, x) for a ≤ c, by Miller's algorithm. The ratios ρₙ = (a + n)·U(a + n + 1)/U(a + n) come from
 * DLMF 13.3.7 downwards, and are normalised by Σ (a)ₙ(c)ₙ/n!·U(a + n, b, x) = x^-a (Temme, Numer. Math. 41, 1983). The
 * terms of that sum fall as exp -2√(nx), so the far ones are taken in doubles. NaN if the running error bound is too large.
 * @kernel
 */
export function quickMiller(a: DoubleDouble, c: DoubleDouble, x: DoubleDouble): DoubleDouble {
  const growth = Math.max(0, a.hi + c.hi);
  const spread = Math.max(0, -a.hi) + Math.sqrt(Math.abs(a.hi * c.hi));
  const start = Math.ceil(((24 + growth) * (24 + growth)) / x.hi + 2 * spread + 24);
  const pairsFrom = Math.ceil(((6 + 0.7 * growth) * (6 + 0.7 * growth)) / x.hi + spread + 4);
  if (!(start < MOST_STEPS)) return pair(NaN);
  const scale = Math.abs(a.hi) + Math.abs(c.hi) + x.hi;
  const middle = sub(add(add(a, c), x), 1);

  // Neither the first ratio nor the first sum is taken to have a right digit.
  let plainRatio = start / (start + Math.sqrt(start * x.hi) + x.hi);
  let plainSum = 1;
  let ratioError = 1;
  let sumError = start;
  for (let n = start; n > pairsFrom; n--) {
    const inverse = 1 / (middle.hi + 2 * n - (c.hi + n) * plainRatio);
    const weight = (c.hi + n - 1) / n;
    plainRatio = (a.hi + n - 1) * inverse;
    ratioError = Math.abs(plainRatio * inverse) * (Math.abs(c.hi + n) * ratioError + PLAIN_ERROR * (scale + 3 * n));
    sumError = Math.abs(weight) * (Math.abs(plainRatio) * sumError + ratioError * Math.abs(plainSum)) + PLAIN_ERROR;
    plainSum = 1 + weight * plainRatio * plainSum;
  }

  let ratio = pair(plainRatio);
  let sum = pair(plainSum);
  for (let n = pairsFrom; n > 0; n--) {
    const subtrahend = mul(add(c, n), ratio);
    const denominator = sub(add(middle, 2 * n), subtrahend);
    const weight = div(add(c, n - 1), n);
    const rounding = PAIR_ERROR * (scale + 2 * n + Math.abs(subtrahend.hi));
    ratio = div(add(a, n - 1), denominator);
    const relativeError = (Math.abs(c.hi + n) * ratioError + rounding) / Math.abs(denominator.hi);
    ratioError = a.hi + n < 2 && relativeError > LINEAR_TO ? Infinity : Math.abs(ratio.hi) * relativeError;
    sumError = Math.abs(weight.hi) * (Math.abs(ratio.hi) * sumError + ratioError * Math.abs(sum.hi)) + PAIR_ERROR;
    sum = add(mul(mul(weight, ratio), sum), 1);
  }
  return sumError < TOLERANCE * Math.abs(sum.hi) ? div(1, sum) : pair(NaN);
}
