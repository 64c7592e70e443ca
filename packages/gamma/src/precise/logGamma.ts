/** ln Γ and ψ in double-double arithmetic: the recurrence up to x = 30, then the asymptotic series. */
import {
  add,
  div,
  type DoubleDouble,
  EULER_GAMMA_DD,
  expPrecise,
  type Extended,
  head,
  horner,
  LN_SQRT_TWO_PI_DD,
  log1pPrecise,
  logPrecise,
  mul,
  mulScaled,
  neg,
  pair,
  PI_DD,
  scale,
  type Scaled,
  signOf,
  sinCosPiPrecise,
  sqr,
  sub,
} from '@sf/core/internal';
import { DIGAMMA_DENOMINATORS, DIGAMMA_FROM_FIFTH } from '../generated/digamma';
import { LOG_GAMMA_TAYLOR, STIRLING_DENOMINATORS, STIRLING_FROM_FIFTH } from '../generated/logGamma';

/** From here on, eleven terms give 100 bits, and only the first four need a tail. */
export const PRECISE_STIRLING_FROM = 30;

/** This close to a zero of ln Γ, Taylor's series keeps more bits than the recurrence. */
const TAYLOR_TO = 1e-6;

/** 1/d₀ + z/d₁ + z²/d₂ + z³/d₃ + z⁴·rest(z), with z = 1/x². @compact */
function bernoulliSeries(z: DoubleDouble, denominators: number[], rest: readonly number[]): DoubleDouble {
  return denominators.reduceRight(
    (sum, denominator) => add(mul(sum, z), div(1, denominator)),
    pair(horner(rest, z.hi)),
  );
}

/** ln Γ(x) - (x - ½) ln x + x - ln √(2π), for x from PRECISE_STIRLING_FROM to 1e290. @compact */
export function stirlingRemainderPrecise(x: Extended): DoubleDouble {
  const inverse = div(1, x);
  return mul(inverse, bernoulliSeries(sqr(inverse), STIRLING_DENOMINATORS, STIRLING_FROM_FIFTH));
}

/** @compact */
function taylor(t: DoubleDouble): DoubleDouble {
  return mul(t, sub(t.hi * horner(LOG_GAMMA_TAYLOR, t.hi), EULER_GAMMA_DD));
}

/** ln Γ(x) for x between 1e-290 and 1e290, to 2^-96, and to 2^-70 of the result next to its zeros. @compact */
export function logGammaPrecise(x: Extended): DoubleDouble {
  if (Math.abs(head(x) - 1) < TAYLOR_TO) return taylor(sub(x, 1));
  if (Math.abs(head(x) - 2) < TAYLOR_TO) return add(taylor(sub(x, 2)), log1pPrecise(sub(x, 2)));
  let y = pair(x);
  let product = pair(1);
  for (; y.hi < PRECISE_STIRLING_FROM; y = add(y, 1)) product = mul(product, y);
  const stirling = add(sub(mul(sub(y, 0.5), logPrecise(y)), y), add(LN_SQRT_TWO_PI_DD, stirlingRemainderPrecise(y)));
  return sub(stirling, logPrecise(product));
}

/** ln Γ(1 + t) for t > -1, with relative accuracy next to t = 0. @compact */
export function logGamma1pPrecise(t: Extended): DoubleDouble {
  return Math.abs(head(t)) < TAYLOR_TO ? taylor(pair(t)) : logGammaPrecise(add(t, 1));
}

/** Γ(x)·Γ(-x). @compact */
function reflectionPrecise(x: number): DoubleDouble {
  return div(PI_DD, mul(sinCosPiPrecise(x).sin, -x));
}

/** Γ(x) away from poles, for x between 1e-100 and 1e290 in size. @compact */
export function gammaPrecise(x: number): Scaled {
  return x > 0 ? expPrecise(logGammaPrecise(x)) : mulScaled(expPrecise(neg(logGammaPrecise(-x))), reflectionPrecise(x));
}

/** ln|Γ(x)| for a non-integer x < -1e-100. @compact */
export function logGammaNegativePrecise(x: number): DoubleDouble {
  const factor = reflectionPrecise(x);
  return sub(logPrecise(scale(factor, signOf(factor.hi))), logGammaPrecise(-x));
}

/** ψ(x) for x between 1e-290 and 1e290. @compact */
export function digammaPrecise(x: Extended): DoubleDouble {
  let y = pair(x);
  let sum = pair(0);
  for (; y.hi < PRECISE_STIRLING_FROM; y = add(y, 1)) sum = add(sum, div(1, y));
  const z = sqr(div(1, y));
  const series = mul(z, bernoulliSeries(z, DIGAMMA_DENOMINATORS, DIGAMMA_FROM_FIFTH));
  return sub(logPrecise(y), add(add(div(0.5, y), series), sum));
}

/** ψ(-a) = ψ(a + 1) + π cot πa (DLMF 5.5.4), for a non-integer a > 0. @compact */
export function digammaNegativePrecise(a: number): DoubleDouble {
  const { sin, cos } = sinCosPiPrecise(a);
  return add(digammaPrecise(add(a, 1)), mul(PI_DD, div(cos, sin)));
}

/** The Bernoulli numbers B₄ to B₁₆. */
const BERNOULLI_FROM_FOURTH = [-1 / 30, 1 / 42, -1 / 30, 5 / 66, -691 / 2730, 7 / 6, -3617 / 510];

/** ψ₁(x) for x between 1e-100 and 1e290, to 2^-76 (DLMF 5.15.8). @compact */
export function trigammaPrecise(x: Extended): DoubleDouble {
  let y = pair(x);
  let sum = pair(0);
  for (; y.hi < PRECISE_STIRLING_FROM; y = add(y, 1)) sum = add(sum, div(1, sqr(y)));
  const inverse = div(1, y);
  const z = inverse.hi * inverse.hi;
  const series = add(div(1, 6), z * horner(BERNOULLI_FROM_FOURTH, z));
  return add(sum, mul(inverse, add(1, mul(inverse, add(0.5, mul(inverse, series))))));
}
