/** Splits an amplitude into half turns and a rest from -π/2 to π/2. The rest is known only by its sine and cosine. */
import {
  add,
  addShort,
  type DoubleDouble,
  mulScaled,
  mulShort,
  ONE_OVER_PI,
  ONE_OVER_PI_DD,
  reduceUsualAngle,
  roundToInteger,
  scale,
  type Scaled,
  shortHead,
  type SinCos,
  sinCosExtended,
  sinCosOfReduced,
  sinCosPrecise,
  sub,
  toPair,
  toScaled,
} from '@sf/core/internal';
import { complementSquared } from './completeFits';

export const QUARTER_TURN: SinCos = { sin: { hi: 1, lo: 0 }, cos: { hi: 0, lo: 0 } };

/** From here on, rounding the number of half turns changes nothing. */
const UNCOUNTED_FROM = 1e25;

/** @inline */
function folded({ sin, cos }: SinCos): SinCos {
  const sign = cos.hi < 0 ? -1 : 1;
  return { sin: scale(sin, sign), cos: scale(cos, sign) };
}

/** For |φ| < NEAR_ANGLE_TO. @kernel */
export function nearRest(phi: number): SinCos {
  return folded(sinCosOfReduced(reduceUsualAngle(phi)));
}

/** For |φ| < NEAR_ANGLE_TO. Half the sine of the rest is within 0.11 of its share of a half turn. @inline */
export function nearHalfTurns(phi: number, sinOfRest: number): number {
  return roundToInteger(phi * ONE_OVER_PI - 0.5 * sinOfRest);
}

/** For any finite φ, to 2^-59. @kernel */
export function restOf(phi: number): SinCos {
  return folded(sinCosExtended(phi));
}

/** To 100 bits, for where 1 - k²sin²φ or 1 - n·sin²φ can cancel. @compact */
export function fineRestOf(phi: number): SinCos {
  return folded(sinCosPrecise(phi));
}

/** s², c² and Δ², with short heads. @value */
interface Squares {
  readonly sin: DoubleDouble;
  readonly cos: DoubleDouble;
  readonly delta: DoubleDouble;
}

/** x², with a short head. @inline */
export function squared(x: DoubleDouble): DoubleDouble {
  const short = shortHead(x);
  return shortHead(mulShort(short, short));
}

/** @kernel */
export function squaresOf(k: number, s: DoubleDouble, c: DoubleDouble): Squares {
  const sin = squared(s);
  const cos = squared(c);
  return { sin, cos, delta: addShort(cos, mulShort(shortHead(complementSquared(k)), sin)) };
}

/** For any finite φ. @compact */
export function halfTurnsIn(phi: number, rest: SinCos): Scaled {
  if (Math.abs(phi) < 1) return toScaled(0);
  const unrounded = mulScaled(toScaled(phi), ONE_OVER_PI_DD);
  if (Math.abs(phi) >= UNCOUNTED_FROM) return unrounded;
  const { hi, lo } = sub(toPair(unrounded), 0.5 * rest.sin.hi);
  return toScaled(add(Math.round(hi), Math.round(hi - Math.round(hi) + lo)));
}
