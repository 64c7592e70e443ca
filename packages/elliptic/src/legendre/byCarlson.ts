/**
 * Legendre's integrals through Carlson's (DLMF 19.25(i)), in double-double, for every modulus and characteristic and
 * an amplitude from -π/2 to π/2. With s = sin φ, c = cos φ and Δ² = 1 - k²s², the arguments are c², Δ² and 1.
 */
import {
  add,
  addScaled,
  div,
  divScaled,
  type DoubleDouble,
  mul,
  mulScaled,
  type Scaled,
  type SinCos,
  sqr,
  sub,
  toPair,
  toScaled,
} from '@sf/core/internal';
import { CLOSE_SPREAD, extendedRF, extendedRJ } from '../symmetric/duplication';
import { scaledRF } from '../symmetric/scaledDuplication';
import { complementSquared } from './completeFits';

/** What the integrals need to know of their arguments. Outside the domain Δ² or p is negative. */
export interface Point {
  readonly n: number;
  readonly sin: Scaled;
  readonly cosSquared: DoubleDouble;
  /** k²s², and Δ². */
  readonly kTerm: DoubleDouble;
  readonly deltaSquared: DoubleDouble;
  /** n·s², and p = 1 - n·s². */
  readonly nTerm: DoubleDouble;
  readonly p: DoubleDouble;
}

/** Below this size of k or n, c² + (1 - n)s² keeps more digits than 1 - n·s². */
const COMPLEMENT_TO = 2;

/** @compact */
export function pointAt(k: number, n: number, rest: SinCos): Point {
  const sin = toScaled(rest.sin);
  const sinSquared = sqr(rest.sin);
  const cosSquared = sqr(rest.cos);
  const kSin = mulScaled(toScaled(k), sin);
  const kTerm = toPair(mulScaled(kSin, kSin));
  const nTerm = toPair(mulScaled(mulScaled(toScaled(n), sin), sin));
  const deltaSquared =
    Math.abs(k) < COMPLEMENT_TO ? add(cosSquared, mul(complementSquared(k), sinSquared)) : sub(1, kTerm);
  const p = Math.abs(n) < COMPLEMENT_TO ? add(cosSquared, mul(sub(1, n), sinSquared)) : sub(1, nTerm);
  return { n, sin, cosSquared, kTerm, deltaSquared, nTerm, p };
}

function rf({ cosSquared, deltaSquared }: Point): DoubleDouble {
  return extendedRF(cosSquared, deltaSquared, 1, CLOSE_SPREAD);
}

/** @compact */
function thirdOfRJ({ cosSquared, deltaSquared }: Point, p: DoubleDouble | number): DoubleDouble {
  return div(extendedRJ(cosSquared, deltaSquared, 1, p, CLOSE_SPREAD, p === 1), 3);
}

/** @compact */
export function firstKind(point: Point): Scaled {
  return mulScaled(point.sin, rf(point));
}

/** E = F - k²D loses at most six bits. At k = 1 it is sin φ. @compact */
export function secondKind(point: Point): Scaled {
  if (point.deltaSquared.hi === 0 && point.cosSquared.hi === 0) return point.sin;
  return mulScaled(point.sin, sub(rf(point), mul(point.kTerm, thirdOfRJ(point, 1))));
}

/** @compact */
export function kindD(point: Point): Scaled {
  return mulScaled(mulScaled(mulScaled(point.sin, point.sin), point.sin), thirdOfRJ(point, 1));
}

/**
 * Π = s·(R_F + n·s²·R_J/3) cancels as n falls. The characteristic ω = k²/n then gives two positive terms (DLMF 19.7.8):
 * Π = s·(R_C(c²Δ², (1 - n·s²)(1 - ω·s²)) - ω·s²·R_J(c², Δ², 1, 1 - ω·s²)/3).
 * @compact
 */
export function thirdKind(point: Point): Scaled {
  const { n, sin, cosSquared, kTerm, deltaSquared, nTerm, p } = point;
  if (nTerm.hi >= -1) return mulScaled(sin, add(rf(point), mul(nTerm, thirdOfRJ(point, p))));
  const omegaTerm = divScaled(toScaled(kTerm), toScaled(-n));
  const q = add(1, toPair(omegaTerm));
  const y = mulScaled(toScaled(p), toScaled(q));
  const elementary = scaledRF(toScaled(mul(cosSquared, deltaSquared)), y, y);
  return mulScaled(sin, addScaled(elementary, mulScaled(omegaTerm, thirdOfRJ(point, q))));
}
