/** Zeros of Bessel and Airy functions to the present precision. */
import { type Bessel, besselY, derivative } from './bessel';
import { airy } from './besselAiry';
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

/** The m-th positive zero of the derivative of `besselJ` or `besselY`, for v > 0. */
export function besselDerivativeZero(f: Bessel, v: Real, m: Real): Real {
  return withPrecision(precision() + 2 * Math.max(0, v.exponent(), m.exponent()), () => {
    const turns = m.sub(f === besselY ? 0.25 : 0.75);
    const start = turns.compare(0.5) < 0 && v.compare(1) < 0 ? v.mul(v.add(2)).sqrt() : debyeEstimate(v, turns);
    return converge(start, (x) => {
      const slope = derivative(f)(v, x);
      return slope.div(f(v, x).mul(v.div(x).sqr().sub(1)).sub(slope.div(x)));
    });
  });
}

/** The m-th zero of Ai or Bi, from the first term of DLMF 9.9.6 or 9.9.10. */
export function airyZero(key: 'ai' | 'bi', m: Real): Real {
  return withPrecision(precision() + 2 * m.exponent(), () => {
    const start = m
      .sub(key === 'ai' ? 0.25 : 0.75)
      .mul(pi())
      .mul(1.5)
      .sqr()
      .apply('cbrt')
      .neg();
    return converge(start, (x) => airy(x)[key].div(airy(x)[`${key}Prime`]));
  });
}
