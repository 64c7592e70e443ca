/** The coefficient of a series in a formula: a product of gamma functions, powers and an exponential. */
import {
  abs,
  add,
  type DoubleDouble,
  expPrecise,
  LN_PI_DD,
  logPrecise,
  mul,
  mulScaled,
  neg,
  pair,
  PI_DD,
  type Scaled,
  sinCosPrecise,
  sub,
  toPair,
} from '@sf/core/internal';
import { logGammaPrecise } from '@sf/gamma/internal';
import {
  difference,
  dyadic,
  type Dyadic,
  dyadicOfScaled,
  type Exact,
  fixed,
  fractionalPart,
  isNonPositiveInteger,
  log2,
  pairOf,
  parity,
  product,
  type Ratio,
  scaledOf,
  scaledOfRatio,
  sign,
  sizeOf,
} from '../exact/dyadic';
import { expFixed, logFixed } from '../exact/elementary';
import { logGammaFixed, stepsToStirling } from '../exact/logGamma';

/** A negative base needs an integer exponent. */
export type Power = readonly [base: Ratio, exponent: Exact];

export interface Factor {
  /** The arguments of Γ in the numerator, which are no poles, and in the denominator. */
  readonly above?: readonly Exact[];
  readonly below?: readonly Exact[];
  readonly powers?: readonly Power[];
  /** The argument of exp. */
  readonly exponential?: number;
  /** Any other number, to so many bits. */
  readonly multiplier?: (bits: number) => Exact;
}

export interface FactorValue {
  readonly value: Dyadic;
  /** The bits of it that are right. */
  readonly bits: number;
}

export const vanishes = ({ below = [] }: Factor): boolean => below.some(isNonPositiveInteger);

/** The sign of the product of Γ at some arguments. */
export const signOfGammas = (...xs: Exact[]): number =>
  xs.reduce<number>((s, x) => (sign(x) < 0 ? s * parity(x) : s), 1);

function signOfFactor({ above = [], below = [], powers = [] }: Factor): number {
  const negatives = powers.filter(([[x, y]]) => sign(x) !== sign(y));
  return negatives.reduce((s, [, exponent]) => s * parity(exponent), signOfGammas(...above, ...below));
}

const logOfSize = (x: Scaled): DoubleDouble => logPrecise(abs(x.mantissa), x.exponent);

/** Below 2 to this power, Γ(x) is 1/x and sin x is x, in double-double. */
const TINY_EXPONENT = -120;

/** ln|Γ(x)|, by reflection (DLMF 5.5.3) for x < 0. */
function logGamma(x: Exact): DoubleDouble {
  const scaled = scaledOf(x);
  if (scaled.exponent < TINY_EXPONENT) return neg(logOfSize(scaled));
  if (sign(x) > 0) return logGammaPrecise(toPair(scaled));
  const angle = mulScaled(scaledOf(fractionalPart(x)), PI_DD);
  const logSine = angle.exponent < TINY_EXPONENT ? logOfSize(angle) : logPrecise(abs(sinCosPrecise(toPair(angle)).sin));
  return sub(sub(LN_PI_DD, logSine), logGammaPrecise(pairOf(difference(1, x))));
}

/** The bits of a sum of logarithms that are right, counted from the sum of their sizes. */
const LOG_PRECISION = 97;

/** No series brings the exponential of this back into the range of doubles, so its leading bits are all that matter. */
const BEYOND_RECALL = 1e11;

/** The factor in double-double. Undefined where its logarithm overflows. */
export function factorInPairs(factor: Factor): FactorValue | undefined {
  const { above = [], below = [], powers = [], exponential = 0, multiplier } = factor;
  const logs = [...above.map(logGamma), ...below.map((x) => neg(logGamma(x)))];
  let size = 1 + 4 * logs.length;
  for (const [base, exponent] of powers) {
    const y = pairOf(exponent);
    logs.push(mul(logOfSize(scaledOfRatio(base)), y));
    size += Math.abs(y.hi) / 32;
  }
  let total = pair(0);
  for (const log of logs) {
    total = add(total, log);
    size += Math.abs(log.hi);
  }
  if (!(size < 1e290)) return undefined;
  const isBeyondRecall = Math.abs(total.hi + exponential) > Math.max(BEYOND_RECALL, size * 1e-9);
  const magnitude = mulScaled(expPrecise(total), expPrecise(exponential));
  const value = dyadicOfScaled(mulScaled(magnitude, signOfFactor(factor)));
  const bits = LOG_PRECISION - (isBeyondRecall ? 0 : log2(size + Math.abs(exponential)));
  return { value: multiplier ? product(value, multiplier(LOG_PRECISION)) : value, bits };
}

/** The working precision: the functions in fixed point lose 32 bits, and more at a large argument. */
function workingBits({ above = [], below = [], powers = [], exponential = 0 }: Factor, bits: number): number {
  const sizes = [...above, ...below, ...powers.map(([, y]) => y), exponential].map(sizeOf);
  return Math.ceil(bits + 56 + Math.max(0, ...sizes));
}

/** The work of `factorInIntegers`, in the units of a `Budget`. */
export function workOfFactor(factor: Factor, bits: number): number {
  const { above = [], below = [], powers = [] } = factor;
  const working = workingBits(factor, bits);
  const gammas = [...above, ...below];
  const steps = gammas.reduce<number>((total, x) => total + stepsToStirling(x, working), 0);
  const logarithms = 3 * gammas.length + 2 * powers.length + 1;
  return steps * (100 + working / 8) + logarithms * working * (100 + (working * working) / 15_000);
}

export function factorInIntegers(factor: Factor, bits: number): FactorValue {
  const { above = [], below = [], powers = [], exponential = 0, multiplier } = factor;
  const working = workingBits(factor, bits);
  let total = fixed(exponential, working);
  for (const x of above) total += logGammaFixed(x, working);
  for (const x of below) total -= logGammaFixed(x, working);
  for (const [[x, y], exponent] of powers) {
    total += fixed(product(exponent, { integer: logFixed(x, working) - logFixed(y, working), exponent: 0 }), 0);
  }
  const value = product(expFixed(total, working), signOfFactor(factor));
  return { value: product(value, multiplier?.(bits) ?? dyadic(1)), bits };
}
