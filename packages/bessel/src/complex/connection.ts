/**
 * Every Bessel function in the upper half plane is a weighted sum of I and K at |v| and a w of the right half plane.
 * For J, Y and the Hankel functions w = -iz (DLMF 10.27.6, 10.27.8), and for I and K it is ±z (DLMF 10.34.1, 10.34.2).
 * A negative order adds a multiple of K to I (DLMF 10.27.2). The weights are exact where they vanish.
 */
import {
  addComplex,
  type ComplexPair,
  complexPair,
  conjComplex,
  mul,
  neg,
  PI_DD,
  type PlainComplex,
  scaleComplex,
  timesI,
  timesReal,
  TWO_OVER_PI_DD,
} from '@sf/core/internal';
import { halfTurns, preciseWeightedSum, quickWeightedSum, type Scaling, type Weights } from './weightedSum';

export const J = 0;
export const Y = 1;
export const H1 = 2;
export const H2 = 3;
export const I = 4;
export const K = 5;

/** One of the six above. */
export type Kind = number;

/** factor·I at the order v. @kernel */
function firstKind(factor: ComplexPair, v: number, isPrecise: boolean): Weights {
  if (v >= 0) return { first: factor, second: complexPair(0, 0) };
  return { first: factor, second: timesReal(factor, mul(halfTurns(-v, isPrecise).im, TWO_OVER_PI_DD)) };
}

/** @kernel */
function cylinderWeights(kind: Kind, v: number, isPrecise: boolean): Weights {
  const phase = halfTurns(v / 2, isPrecise);
  if (kind === J) return firstKind(phase, v, isPrecise);
  const inverse = timesReal(conjComplex(phase), TWO_OVER_PI_DD);
  if (kind === H1) return { first: complexPair(0, 0), second: scaleComplex(timesI(inverse), -1) };
  if (kind === H2) {
    const { first, second } = firstKind(scaleComplex(phase, 2), v, isPrecise);
    return { first, second: addComplex(second, timesI(inverse)) };
  }
  const second = v < 0 ? timesReal(phase, mul(halfTurns(v, isPrecise).re, TWO_OVER_PI_DD)) : inverse;
  return { first: timesI(phase), second: scaleComplex(second, -1) };
}

/** @kernel */
function modifiedWeights(kind: Kind, v: number, isLeft: boolean, isPrecise: boolean): Weights {
  if (kind === I) return firstKind(isLeft ? halfTurns(v, isPrecise) : complexPair(1, 0), v, isPrecise);
  if (isLeft) return { first: complexPair(0, neg(PI_DD)), second: halfTurns(-Math.abs(v), isPrecise) };
  return { first: complexPair(0, 0), second: complexPair(1, 0) };
}

/** The s of a scaled form's factor: exp(s·w), or for J, Y and I exp(s·Re w). @inline */
export function scalingOf(kind: Kind, x: number): number {
  return kind === H1 || (kind === K && x >= 0) ? 1 : -1;
}

/** Where w is below the real axis, the sum is that of the conjugates, conjugated. @kernel */
function connected(kind: Kind, isScaled: boolean, v: number, x: number, y: number, isPrecise: boolean): PlainComplex {
  const isModified = kind >= I;
  const given = isModified ? modifiedWeights(kind, v, x < 0, isPrecise) : cylinderWeights(kind, v, isPrecise);
  const isBelow = isModified ? x < 0 : x > 0;
  const weights: Weights = isBelow ? { first: conjComplex(given.first), second: conjComplex(given.second) } : given;
  const w: PlainComplex = { re: isModified ? Math.abs(x) : y, im: isModified ? y : Math.abs(x) };
  const growth = isScaled ? scalingOf(kind, x) : 0;
  const scaling: Scaling = { growth, turning: kind === J || kind === Y || kind === I ? 0 : growth };
  const order = Math.abs(v);
  const { re, im } = isPrecise
    ? preciseWeightedSum(weights, order, w, scaling)
    : quickWeightedSum(weights, order, w, scaling);
  return { re, im: isBelow ? -im : im };
}

/** At a finite order and a finite z other than zero, with y ≥ 0. @kernel */
export function upperHalfPlane(kind: Kind, isScaled: boolean, v: number, x: number, y: number): PlainComplex {
  const quick = connected(kind, isScaled, v, x, y, false);
  return quick.re === quick.re ? quick : connected(kind, isScaled, v, x, y, true);
}
