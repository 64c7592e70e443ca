/**
 * Y and K for x < 1: Temme's series at the order μ that is within ½ of zero (J. Comput. Phys. 19, 1975 and 21, 1976),
 * which stay smooth as μ passes through zero, and then the recurrence.
 */
import {
  add,
  div,
  type DoubleDouble,
  expm1Extended,
  fastTwoSum,
  logExtended,
  mul,
  neg,
  pair,
  polynomial,
  type Scaled,
  scale,
  signOf,
  sinPiExtended,
  sqr,
  sub,
  toScaled,
  TWO_OVER_PI_DD,
  twoSquare,
  twoSum,
} from '@sf/core/internal';
import { stepsFromLowOrder } from '../fits/lowOrder';
import { GAMMA_MEAN, GAMMA_RATIO, LOG_OFFSET } from '../generated/nearZero';
import { recurForward, type Neighbours, derivativeOf } from '../regions/recurrence';

/** Below this order sinh σ is σ, for any x. */
const LINEAR_TO = 1e-13;
/** In units of x, since for μ near -½ the later terms hold an f that is 1/x times the first term, p. */
const NEGLIGIBLE = 1e-19;

/**
 * The value at μ, and x/2 times that at μ + 1: of K for a sign of 1, and of -πY/2 for -1.
 *
 * With G² = Γ(1 + μ)Γ(1 - μ) and exp 2σ = (2/x)^2μ·Γ(1 + μ)/Γ(1 - μ), the series start from p = ½G exp σ,
 * q = ½G exp -σ and f = (p - q)/μ.
 * @kernel
 */
function series(order: DoubleDouble, x: number, sign: number): Neighbours {
  const mu = order.hi;
  const m = mu * mu;
  const logarithm = sub(m * polynomial(GAMMA_RATIO, m), add(logExtended(x), LOG_OFFSET));
  const sigma = mul(logarithm, order);
  const growth = expm1Extended(scale(sigma, signOf(sigma.hi)));
  const large = add(growth, 1);
  const small = div(1, large);
  const isLinear = Math.abs(mu) < LINEAR_TO;
  const f0 = isLinear ? logarithm : div(mul(growth, add(small, 1)), scale(order, 2 * signOf(sigma.hi)));
  const p0 = scale(sigma.hi > 0 ? large : small, 0.5);
  const q0 = scale(sigma.hi > 0 ? small : large, 0.5);
  const weightOfQ = sign > 0 || Math.abs(mu) < NEGLIGIBLE ? pair(0) : div(sqr(sinPiExtended(mu / 2)), mu / 2);

  // Next to x = 1 the second terms are as large as the first, and so are summed in double-double too.
  const y = scale(twoSquare(x), sign / 4);
  const p1 = div(p0, twoSum(1, -mu));
  const q1 = div(q0, twoSum(1, mu));
  const f1 = div(add(f0, add(p0, q0)), sub(1, twoSquare(mu)));
  const g1 = add(f1, mul(weightOfQ, q1));
  let f = f1.hi;
  let p = p1.hi;
  let q = q1.hi;
  let value = 0;
  let next = 0;
  for (let k = 2, power = (y.hi * y.hi) / 4; Math.abs(power) > NEGLIGIBLE * x; k++, power *= y.hi / (k * k)) {
    // f, p and q are kept times k!, so that `power` shows the size of a term.
    f = ((k * f + p + q) * k) / (k * k - m);
    p *= k / (k - mu);
    q *= k / (k + mu);
    const g = f + weightOfQ.hi * q;
    value += power * g;
    next += power * (p - k * g);
  }
  const mean = fastTwoSum(1, m * polynomial(GAMMA_MEAN, m));
  return {
    value: mul(add(add(f0, mul(weightOfQ, q0)), add(mul(y, g1), value)), mean),
    next: mul(add(p0, add(mul(y, sub(p1, g1)), next)), mean),
  };
}

/** K for a sign of 1 and Y for -1, or its derivative. Each order is scaled by one more power of two near x. @kernel */
export function temme(v: DoubleDouble, x: number, sign: number, isDerivative: boolean): Scaled {
  const count = stepsFromLowOrder(v.hi);
  const mu = add(v.hi - count, v.lo);
  const { mantissa, exponent } = toScaled(x);
  const unit = x / mantissa.hi;
  const low = series(mu, x, sign);
  const start: Neighbours = { value: low.value, next: div(low.next, mantissa.hi / 2) };
  const reached = recurForward(start, mu.hi, count, mantissa.hi, sign * unit * unit);
  const result = isDerivative ? derivativeOf(reached, v, mantissa.hi) : reached.value;
  return {
    mantissa: sign > 0 ? result : mul(result, neg(TWO_OVER_PI_DD)),
    exponent: -exponent * (isDerivative ? count + 1 : count),
  };
}
