import type { Interval } from '../../fit/chebyshev';
import { constant } from '../../fit/source';
import { fitBivariate } from '../../fit/bivariate';
import { cylinder, modified } from '../../mp/bessel';
import { pi, type Real, withPrecision } from '../../mp/real';

const STARTS = [1, 2, 5, 14];
const ORDERS: Interval = [0, 0.25];
const BITS = 58;

/** Modulus, phase and the modulus's derivative (DLMF 10.18.17, 10.18.18), with their leading behaviour taken out. */
function modulusAndPhase(m: Real, u: Real): Real[] {
  const [mu, x, z] = [m.sqrt(), u.inv(), u.sqr()];
  const [[j, y], next] = [cylinder(mu, x), cylinder(mu.add(1), x)];
  const square = j.sqr().add(y.sqr());
  const phase = y.atan2(j).sub(x.sub(pi().mul(mu.add(0.5)).div(2)));
  const logDerivative = j.mul(next[0]).add(y.mul(next[1])).div(square).sub(mu.add(0.5).div(x));
  return [
    square.mul(pi().mul(x).div(2)).sqrt().sub(1).div(z),
    phase.sin().apply('asin').mul(x),
    logDerivative.mul(x).div(z),
  ].map((part) => part.div(m.sub(0.25)));
}

/** The like for K (DLMF 10.40.2), and for the ratio of the next order to it. */
function scaledK(m: Real, u: Real): Real[] {
  const [mu, x] = [m.sqrt(), u.inv()];
  const [k, next] = [mu, mu.add(1)].map((order) => modified(order, x, 1)[1].mul(x.mul(2).div(pi()).sqrt()));
  return [k.sub(1), next.div(k).sub(1).mul(x).sub(mu.add(0.5))].map((part) => part.mul(x).div(m.sub(0.25)));
}

function band(from: number, i: number): string {
  const [most, least] = [1 / from, 1 / (STARTS[i + 1] ?? Infinity)];
  // Towards infinity the modulus and phase are even in 1/x, which halves the degree.
  const isLast = least === 0;
  const span = `for m = μ² up to ¼ and x from ${from} to ${STARTS[i + 1] ?? '∞'}`;
  const [[modulus, phase, derivative], cylinderError] = fitBivariate({
    f: isLast ? (m, z) => modulusAndPhase(m, z.sqrt()) : modulusAndPhase,
    intervals: [ORDERS, [least, isLast ? most * most : most]],
    points: [10, 24],
    weights: [most * most, most, most * most * most].map((weight) => weight / 4),
    bits: BITS,
  });
  const [[value, ratio], modifiedError] = fitBivariate({
    f: scaledK,
    intervals: [ORDERS, [least, most]],
    points: [10, 24],
    weights: [most, most * most].map((weight) => weight / 4),
    bits: BITS,
  });
  return [
    constant(
      `MODULUS_PHASE_${i}`,
      `x²(M√(πx/2) - 1), x(θ - x + (μ + ½)π/2) and -x³(M′/M + 1/2x), each over m - ¼, in m and 1/x${isLast ? '²' : ''}, ${span}. ${cylinderError}`,
      { modulus, phase, derivative },
    ),
    constant(
      `SCALED_K_${i}`,
      `x(K exp(x)√(2x/π) - 1) and -x²(K′/K + 1 + 1/2x), each over m - ¼, in m and 1/x, ${span}. ${modifiedError}`,
      { value, ratio },
    ),
  ].join('\n');
}

export default function (): string {
  return [
    constant('BAND_FROM', 'The x at which each band starts.', STARTS),
    ...STARTS.map((from, i) => withPrecision(160, () => band(from, i))),
  ].join('\n');
}
