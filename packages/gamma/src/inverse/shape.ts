/**
 * The shape a at which a tail of a gamma or beta law is p. The lower tail falls as a grows. There is no cheap
 * derivative, so the secant method runs on the tail's logarithm, or failing that a bracketing search.
 */
import {
  add,
  clamp,
  divScaled,
  type DoubleDouble,
  exp,
  increasingRoot,
  mulScaled,
  secantRoot,
  toNumber,
  toPair,
  toScaled,
} from '@sf/core/internal';
import { betaTail, effectiveSize } from '../incomplete/betaTail';
import { gammaTail } from '../incomplete/gammaTail';
import { onSide, type Tail, UPPER } from '../incomplete/tail';
import { promotedBetaTail, promotedGammaTail } from '../promoted/tails';
import { excessAt, normalScore } from './guess';
import { NORMAL_FROM } from './point';
import { logResidual, relativeResidual } from './residual';

/** What is held fixed. A gamma law has an infinite b, and y = 1. */
export interface Setting {
  readonly b: number;
  readonly x: DoubleDouble;
  readonly y: DoubleDouble;
}

/** The a at which (a + b)x - a is this excess. @compact */
function shapeWithExcess({ b, x, y }: Setting, excess: number): number {
  if (b === Infinity) return x.hi - excess;
  const bx = toPair(mulScaled(toScaled(b), toScaled(x)));
  return toNumber(divScaled(toScaled(add(bx, -excess)), toScaled(y)));
}

/** Solves the Cornish-Fisher expansion for a. Each round gains a factor of √N. */
function nearlyNormalShape(setting: Setting, z: number): number {
  let a = shapeWithExcess(setting, 0);
  for (let round = 0; round < 3 && a > 0 && a < Infinity; round++) {
    const size = effectiveSize(a, setting.b);
    const next = shapeWithExcess(setting, excessAt(z, size, size / a - size / setting.b));
    a = next > a / 2 ? next : a / 2;
  }
  return a;
}

const withinRange = (a: number): number => clamp(a, Number.MIN_VALUE, Number.MAX_VALUE);

/** A difference over this share of a is a derivative to four digits, for every size below NORMAL_FROM. */
const SECANT_STEP = 1e-12;

/** One secant step on the precise function. @compact */
function refine(f: (a: number) => number, a: number): number {
  const neighbour = a > 1 ? a * (1 - SECANT_STEP) : Math.max(a * (1 + SECANT_STEP), a + Number.MIN_VALUE);
  const value = f(a);
  const steps = value / (value - f(neighbour));
  if (!(Math.abs(steps) < 1e3)) return a;
  const { mantissa, exponent } = toScaled(a);
  return toNumber({ mantissa: add(mantissa, mantissa.hi * ((neighbour - a) / a) * steps), exponent });
}

/** It rises with the shape, and is zero at the root. @kernel */
function residualOf(found: Tail, p: number, side: number): number {
  const tail = onSide(found, side);
  return -side * logResidual(tail, p, relativeResidual(tail, p));
}

/** @kernel */
function plainResidual(a: number, b: number, x: DoubleDouble, y: DoubleDouble, p: number, side: number): number {
  return residualOf(b === Infinity ? gammaTail(a, x, side, false) : betaTail(a, b, x, y, side, false), p, side);
}

/** For 0 < p < 1. The result is zero or infinite where the shape is out of range, and NaN if the search failed. @compact */
export function invertShape(setting: Setting, anyP: number, anySide: number, isPrecise: boolean): number {
  const { b, x, y } = setting;
  const p = Math.min(anyP, 1 - anyP);
  const side = anyP > 0.5 ? -anySide : anySide;
  const guess = nearlyNormalShape(setting, normalScore(p, side));
  if (Math.min(guess, b) > NORMAL_FROM) return guess;

  const plain = (a: number): number => plainResidual(a, b, x, y, p, side);
  const fine = (a: number): number =>
    residualOf(b === Infinity ? promotedGammaTail(a, x, side) : promotedBetaTail(a, b, x, y, side), p, side);
  let start = withinRange(guess);
  // For a small shape the upper tail is nearly in proportion to it.
  if (side === UPPER && start < 1) start = withinRange(Math.min(start * exp(-plain(start)), 1));
  const first = { x: start, step: start / (2 + effectiveSize(start, b)) };
  const a = secantRoot(plain, first, 0, Infinity) || increasingRoot(plain, first, 0, Infinity);
  return isPrecise && a > 0 && a < Infinity ? refine(fine, a) : a;
}
