/** Zeros of J and Y to the present precision. */
import { type Bessel, besselY, derivative } from './bessel';
import { converge } from './iterate';
import { pi, precision, real, type Real, withPrecision } from './real';

/** The x at which Debye's phase (DLMF 10.19.6) is so many half turns. */
function debyeEstimate(v: Real, turns: Real): Real {
  const phase = turns.mul(pi());
  const start = phase.add(phase.mul(v.sqr()).mul(3).apply('cbrt'));
  const w = converge(start, (t) =>
    t
      .sub(v.mul(t.atan2(v)))
      .sub(phase)
      .mul(v.div(t).sqr().add(1)),
  );
  return w.sqr().add(v.sqr()).sqrt();
}

/** The one zero below `limit`, roughly. */
function bisect(f: (x: Real) => Real, limit: Real): Real {
  let [below, above] = [limit.scale(-80), limit];
  const isPositive = f(above).compare(0) > 0;
  for (let i = 0; i < 20 + Math.max(0, limit.exponent()); i++) {
    const middle = below.mul(above).sqrt();
    if (f(middle).compare(0) > 0 === isPositive) above = middle;
    else below = middle;
  }
  return above;
}

/** The m-th positive zero of `besselJ` or `besselY`. */
export function besselZero(f: Bessel, v: Real, m: Real): Real {
  return withPrecision(precision() + 2 * Math.max(0, v.exponent(), m.exponent()), () => {
    const lead = (v.compare(0) < 0 ? v.neg() : real(0)).add(f === besselY ? 0.5 : 0);
    const turns = m.sub(lead.sub(lead.apply('rint_floor'))).sub(0.25);
    const start =
      turns.compare(0.25) >= 0
        ? debyeEstimate(v.abs(), turns)
        : bisect((x) => f(v, x), debyeEstimate(v.abs(), real(0.5)));
    return converge(start, (x) => f(v, x).div(derivative(f)(v, x)));
  });
}
