/** The gamma and beta laws of any size. A tail is a power series next to 0, and otherwise the integral itself. */
import { betaLogPrefix, gammaLogPrefix } from '../incomplete';
import { sumSeries } from '../iterate';
import { real, type Real, withPrecision } from '../real';
import { expm1mx, integrateTail } from './quadrature';
import { BITS, bitsAbove, isBelow, LOWER, reflected, rest, UPPER, type Values } from './values';

/** From this size of every shape on, the series are slow next to the mean. */
const INTEGRATE_FROM = 2000;
/** A series is used up to this far above the mean, with bits to spare for the subtraction from 1. */
const SERIES_TO = 40;

/** The tail away from the mean, for a density in u whose logarithm falls by excess·s + curve(s) over a step s. */
function integrated(log: Real, excess: Real, size: Real, curve: (s: Real) => Real): Values {
  const side = isBelow(excess, 0) ? LOWER : UPPER;
  const slope = excess.abs();
  const tail = integrateTail((s) => curve(s.mul(side)).add(slope.mul(s)).neg(), slope.add(size.sqrt()).inv());
  return { side, log, tail, density: real(1) };
}

/** The lower tail from its series, or the upper one where that is smaller. A tiny shape leaves little of 1. */
function summed(a: Real, logPrefix: () => Real, ratio: (k: number) => Real): Values {
  return withPrecision(BITS + 64 - Math.min(a.exponent(), 0), () => {
    const [log, tail] = [logPrefix(), sumSeries(a.inv(), (term, k) => term.mul(ratio(k)))];
    const lower = log.exp().mul(tail);
    if (isBelow(lower, 0.5)) return { side: LOWER, log, tail, density: real(1) };
    return { side: UPPER, log, tail: rest(lower).div(log.exp()), density: real(1) };
  });
}

/** With the density in ln z. The series is DLMF 8.7.1. */
export function gammaLaw(a: Real, z: Real): Values {
  return withPrecision(BITS + bitsAbove(a, z), () => {
    const excess = z.sub(a);
    const logPrefix = (): Real => gammaLogPrefix(a, z);
    if (isBelow(a, INTEGRATE_FROM) ? isBelow(excess, SERIES_TO) : isBelow(z, a.div(2)))
      return summed(a, logPrefix, (k) => z.div(a.add(k)));
    return integrated(logPrefix(), excess, a, (s) => expm1mx(s).mul(z));
  });
}

/** At the odds left : right, with the density in their logarithm. The series is DLMF 8.17.8. */
export function betaLaw(a: Real, b: Real, left: Real, right: Real): Values {
  if (isBelow(right, left)) return reflected(betaLaw(b, a, right, left));
  return withPrecision(BITS + 64 + bitsAbove(a, b) - Math.min(a.exponent(), 0), () => {
    const [x, y] = [left, right].map((part) => part.div(left.add(right)));
    const n = a.add(b);
    const excess = n.mul(x).sub(a);
    const logPrefix = (): Real => betaLogPrefix(a, b, x, y);
    const isSmall = isBelow(a, INTEGRATE_FROM) || isBelow(b, INTEGRATE_FROM);
    if (isSmall ? isBelow(excess, SERIES_TO) : isBelow(excess, a.div(-2)))
      return summed(a, logPrefix, (k) => x.mul(n.add(k - 1)).div(a.add(k)));
    const curve = (s: Real): Real => {
      const surplus = expm1mx(s.mul(y))
        .mul(x)
        .add(expm1mx(s.mul(x).neg()).mul(y));
      return surplus.apply('log1p').mul(n);
    };
    return integrated(logPrefix(), excess, a.mul(b).div(n), curve);
  });
}
