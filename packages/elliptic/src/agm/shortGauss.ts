/**
 * The method of `gauss.ts` for the usual modulus and argument, with a fixed number of levels and short heads. With
 * c₀ = k, cₙ₊₁ = (aₙ - bₙ)/2 and yₙ = aₙ/snₙ, and with qₙ = cₙ²/(4yₙ₊₁), the way back is
 *
 *   yₙ = yₙ₊₁ + qₙ,   dnₙ = (yₙ₊₁ - qₙ)/yₙ,   aₙ·csₙ = aₙ₊₁·csₙ₊₁·dnₙ₊₁.
 */
import {
  addOnGrid,
  addShort,
  divShort,
  type DoubleDouble,
  fastTwoSum,
  isNearAxis,
  mulShort,
  pair,
  type ReducedAngle,
  reduceShortAngle,
  rounded,
  scale,
  shortHead,
  type SinCos,
  sinOfReduced,
  sqrtOnGrid,
  STEPS_PER_QUARTER_TURN,
  subOnGrid,
  subShort,
  twoSquare,
} from '@sf/core/internal';

/** Up to here the functions of the fifth level are circular to 2^-61. */
const MODULUS_TO = 0.992;

/** The phase is good to 2^-76 of itself. Beyond this, too many phases would be too near a zero for that. */
const ARGUMENT_TO = 256;

/** Each arithmetic mean has one bit more than its terms, and the last to be multiplied has 27. */
const GRID = 1 / 33554432;

/** @inline */
export function suitsShort(k: number, u: number): boolean {
  return Math.abs(k) < MODULUS_TO && Math.abs(u) < ARGUMENT_TO;
}

/** aₙ, bₙ² and cₙ. The plain iteration runs ahead, so that no root waits for a tail. @value */
interface Means {
  readonly a: DoubleDouble;
  readonly square: DoubleDouble;
  readonly c: DoubleDouble;
  readonly plainA: number;
  readonly plainSquare: number;
}

/** @inline */
function nextMeans({ a, square, plainA, plainSquare }: Means): Means {
  const root = Math.sqrt(plainSquare);
  const b = sqrtOnGrid(square, GRID, root);
  return {
    a: scale(addOnGrid(a, b), 0.5),
    square: mulShort(a, b),
    c: scale(subOnGrid(a, b), 0.5),
    plainA: 0.5 * (plainA + root),
    plainSquare: plainA * root,
  };
}

/** What the way down leaves. @value */
export interface Descent {
  /** cₙ²/4. */
  readonly g0: DoubleDouble;
  readonly g1: DoubleDouble;
  readonly g2: DoubleDouble;
  readonly g3: number;
  readonly g4: number;
  /** M, which is NaN where the phase M·u is too near a zero. */
  readonly mean: DoubleDouble;
  readonly phase: DoubleDouble;
  readonly angle: ReducedAngle;
}

/** @inline */
function quarterSquare(c: DoubleDouble): DoubleDouble {
  const half = scale(c, 0.5);
  return mulShort(half, half);
}

/** @kernel */
export function descend(k: number, u: number): Descent {
  const modulus = twoSquare(k);
  const complement = fastTwoSum(1, -modulus.hi);
  const square: DoubleDouble = { hi: complement.hi, lo: complement.lo - modulus.lo };
  const first = nextMeans({ a: pair(1), square, c: pair(k), plainA: 1, plainSquare: (1 - k) * (1 + k) });
  const second = nextMeans(first);
  const third = nextMeans(second);
  const last = nextMeans(third);
  const g4 = 0.25 * rounded(last.c) * rounded(last.c);
  // M = a(1 - κ - 5κ²/4 - …), where κ = c²/(4a²) (DLMF 19.8.5, 19.5.1).
  const inverse = 1 / last.plainA;
  const drop = g4 * inverse;
  const mean: DoubleDouble = { hi: last.a.hi, lo: last.a.lo - drop * (1 + 1.25 * inverse * drop) };
  const phase = mulShort(shortHead(mean), shortHead(u));
  const angle = reduceShortAngle(phase);
  return {
    g0: scale(modulus, 0.25),
    g1: quarterSquare(first.c),
    g2: quarterSquare(second.c),
    g3: 0.25 * rounded(third.c) * rounded(third.c),
    g4,
    mean: { hi: isNearAxis(angle, phase) ? NaN : mean.hi, lo: mean.lo },
    phase,
    angle,
  };
}

/** sn alone. Its recurrence damps errors, so doubles suffice for what the levels add. @kernel */
export function shortSn(descent: Descent): number {
  const { g0, g1, g2, g3, g4, mean, angle } = descent;
  const sin = sinOfReduced(angle);
  const { hi, lo } = divShort(mean, shortHead(sin));
  // The two deepest levels need no division of their own.
  const inverse = sin.hi * (1 / rounded(mean));
  let rest = lo + inverse * (g4 + g3 * (1 - g4 * inverse * inverse));
  rest += rounded(g2) / (hi + rest);
  rest += rounded(g1) / (hi + rest);
  rest += rounded(g0) / (hi + rest);
  return Math.max(-1, Math.min(1, 1 / (hi + rest)));
}

/** ns, cs and ds, and the sine and cosine of the phase, all with short heads. @value */
export interface OverSn {
  readonly ns: DoubleDouble;
  readonly cs: DoubleDouble;
  readonly ds: DoubleDouble;
  readonly circular: SinCos;
}

/** yₙ and yₙ·dnₙ. @value */
interface Level {
  readonly y: DoubleDouble;
  readonly z: DoubleDouble;
}

/** @inline */
function levelAbove(y: DoubleDouble, g: DoubleDouble): Level {
  const q = divShort(g, y);
  return { y: addShort(y, q), z: subShort(y, q) };
}

/** The two deepest levels change so little that doubles serve. @kernel */
export function ascend(descent: Descent): OverSn {
  const { g0, g1, g2, g3, g4, mean, angle } = descent;
  const sin = shortHead(sinOfReduced(angle));
  const cos = shortHead(sinOfReduced(angle, STEPS_PER_QUARTER_TURN));
  const top = divShort(mean, sin);
  const q4 = g4 / rounded(top);
  const y4 = rounded(top) + q4;
  const q3 = g3 / y4;
  const drop4 = (2 * q4) / y4;
  const drop3 = (2 * q3) / (y4 + q3);
  const deep = mulShort(top, cos);
  const w2 = addShort(deep, -rounded(deep) * (drop3 + drop4 * (1 - drop3)));
  const second = levelAbove(addShort(top, q4 + q3), g2);
  const first = levelAbove(second.y, g1);
  const { y, z } = levelAbove(first.y, g0);
  const dn = divShort(mulShort(second.z, first.z), shortHead(mulShort(second.y, first.y)));
  return { ns: y, cs: shortHead(mulShort(w2, dn)), ds: z, circular: { sin, cos } };
}
