/** Integrals of exp(κ·(cos θ - 1)), the density of the von Mises law over that at its peak. */
import {
  addSafe,
  divSafe,
  type DoubleDouble,
  expExtended,
  expPrecise,
  type Extended,
  mulSafe,
  neg,
  pair,
  PI_DD,
  scale,
  type SinCos,
  sinCosExtended,
  sinCosPrecise,
  subSafe,
  toPairSafe,
} from '@sf/core/internal';
import { unitIntegrals } from '../arithmetic/tanhSinh';

/** κ·(1 - cos θ), in a form that does not cancel. */
export function depthAt(kappa: number, angle: DoubleDouble): DoubleDouble {
  const { sin } = sinCosPrecise(scale(angle, 0.5));
  return mulSafe(mulSafe(mulSafe(kappa, sin), sin), 2);
}

/** By how much the depth at θ + s exceeds that at θ: 2κ·sin(θ + s/2)·sin(s/2). @kernel */
function descent(kappa: number, start: SinCos, s: DoubleDouble): DoubleDouble {
  const { sin, cos } = sinCosExtended(scale(s, 0.5));
  const between = addSafe(mulSafe(start.sin, cos), mulSafe(start.cos, sin));
  return scale(mulSafe(mulSafe(kappa, sin), between), 2);
}

/** A distance from θ over which the depth grows by a little more than `depth`, or else the distance to π. */
function reachFrom(kappa: number, angle: DoubleDouble, start: SinCos, depth: number): DoubleDouble {
  const rest = subSafe(PI_DD, angle);
  for (let s = 4 / (kappa * start.sin.hi + Math.sqrt(kappa + 1)); s < rest.hi; s *= 1.125)
    if (!(descent(kappa, start, pair(s)).hi < depth)) return pair(s);
  return rest;
}

/** From this κ·sin²θ on, the density beyond θ is exponential. */
const EXPONENTIAL_FROM = 1e20;

/** The integral from θ to π over the integrand at θ, for 0 ≤ θ < π. */
export function millsRatio(kappa: number, angle: DoubleDouble): DoubleDouble {
  const start = sinCosPrecise(angle);
  const slope = mulSafe(kappa, start.sin);
  if (slope.hi * start.sin.hi > EXPONENTIAL_FROM) return divSafe(1, slope);
  const reach = reachFrom(kappa, angle, start, 44);
  const [integral] = unitIntegrals((s) => [expExtended(neg(descent(kappa, start, mulSafe(s, reach))))], false);
  return mulSafe(integral, reach);
}

export interface Averages {
  /** The unit of the two moments. */
  readonly reach: DoubleDouble;
  readonly second: DoubleDouble;
  readonly fourth: DoubleDouble;
  readonly depth: DoubleDouble;
}

/** The means of θ², θ⁴ and the depth, in full double-double, since the excess kurtosis cancels. */
export function averagesOf(kappa: number): Averages {
  const reach = reachFrom(kappa, pair(0), { sin: pair(0), cos: pair(1) }, 75);
  const [mass, ...sums] = unitIntegrals((s): Extended[] => {
    const depth = depthAt(kappa, mulSafe(s, reach));
    const [density, square] = [toPairSafe(expPrecise(neg(depth))), mulSafe(s, s)];
    return [density, ...[square, mulSafe(square, square), depth].map((term) => mulSafe(term, density))];
  }, true);
  const [second, fourth, depth] = sums.map((sum) => divSafe(sum, mass));
  return { reach, second, fourth, depth };
}
