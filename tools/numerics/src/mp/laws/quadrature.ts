/** Double-exponential rules, to some 70 bits. */
import { range } from '../../fit/chebyshev';
import { real, type Real, scoped, withPrecision } from '../real';
import { BITS } from './values';

const NODES_PER_UNIT = 12;
const NEGLIGIBLE_BITS = 80;

/** The nodes and weights of the trapezoidal rule in τ, where s = exp(τ - exp(-τ)). */
export const HALF_LINE = withPrecision(BITS, () =>
  range(9 * NODES_PER_UNIT, -4 * NODES_PER_UNIT).map((node) => {
    const decay = real(-node).div(NODES_PER_UNIT).exp();
    const s = real(node).div(NODES_PER_UNIT).sub(decay).exp();
    return { s, weight: s.mul(decay.add(1)).div(NODES_PER_UNIT) };
  }),
);

/** The integral of exp(logRatio(s)) over s > 0, for a concave logRatio that falls from 0 within `width`. */
export function integrateTail(logRatio: (s: Real) => Real, width: Real): Real {
  return withPrecision(BITS, () => {
    let sum = real(0);
    for (const { s, weight } of HALF_LINE) {
      const term = scoped(() => logRatio(s.mul(width)).exp().mul(weight));
      sum = sum.add(term);
      if (term.exponent() < sum.exponent() - NEGLIGIBLE_BITS) break;
    }
    return sum.mul(width);
  });
}

/**
 * The integral of f over the line, by the trapezoidal rule in v, where u = width·sinh v. The step is halved until the
 * sum settles relative to `size`, or to itself if it is larger.
 * @param reaches How far f may matter on either side of 0.
 */
export function integrateLine(f: (u: Real) => Real, width: Real, reaches: Real[], size = real(0)): Real {
  return withPrecision(BITS, () => {
    const [left, right] = reaches.map((reach) => Math.ceil(4 * reach.div(width).apply('asinh').toNumber()) / 4);
    const sumFrom = (first: number, step: number): Real => {
      let sum = real(0);
      for (let v = first; v <= right; v += step) {
        sum = scoped(() => f(real(v).apply('sinh').mul(width)).mul(real(v).apply('cosh')).add(sum));
      }
      return sum.mul(width).mul(step);
    };
    let integral = sumFrom(-left, 1 / 4);
    for (let step = 1 / 4; step > 1e-3; step /= 2) {
      const change = sumFrom(step / 2 - left, step)
        .sub(integral)
        .div(2);
      integral = integral.add(change);
      if (change.exponent() < Math.max(integral.exponent(), size.exponent()) - 44) return integral;
    }
    throw new Error('an integral does not settle');
  });
}

/** eˢ - 1 - s. */
export function expm1mx(s: Real): Real {
  if (s.exponent() < -40) return s.sqr().mul(s.div(3).add(1)).div(2);
  return s.apply('expm1').sub(s);
}
