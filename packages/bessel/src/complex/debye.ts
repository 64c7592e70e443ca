/** Debye's expansions of I and K (DLMF 10.41(ii)) in the first quadrant, away from the turning point w = iv, for |w| up to 1e13. */
import {
  add,
  addPlain,
  type ComplexPair,
  divComplex,
  heads,
  isSquarable,
  logComplex,
  mul,
  mulPlain,
  normPlain,
  type PlainComplex,
  plusReal,
  polynomialPlain,
  QUICK_LOG_FACTOR_TO,
  reciprocalPlain,
  scalePlain,
  sizePlain,
  sqr,
  sqrtComplex,
  subComplex,
  timesReal,
  twoProduct,
  twoSum,
  widen,
} from '@sf/core/internal';
import { DEBYE_TERMS, DEBYE_U } from '../generated/largeOrder';
import { type Sums, type Terms, withSums } from './terms';

/** From this distance to the turning point, the terms fall to 2^-58. */
const DEBYE_FROM = 35;
const NEGLIGIBLE = 2e-18;

/**
 * About how far the exponent at w is from that at the turning point, which is what the terms fall by. With
 * r = √(v² + w²), that is |r| for a small order or argument, and |r|³/3v² next to the turning point.
 * @kernel
 */
function distanceToTurningPoint(v: number, w: PlainComplex): number {
  const square = Math.sqrt(normPlain({ re: v * v + (w.re - w.im) * (w.re + w.im), im: 2 * w.re * w.im }));
  return square > 0 ? Math.sqrt(square) / (1 + ((3.5 * v * v) / square) * Math.min(1, normPlain(w) / square)) : 0;
}

/** @inline */
export function suitsDebye(v: number, w: PlainComplex): boolean {
  return distanceToTurningPoint(v, w) >= DEBYE_FROM;
}

/** Σ Uₖ(p)/vᵏ, with p = v/r. Row k of the table starts at (k - 1)(k + 2)/2. @kernel */
function debyeSums(v: number, r: PlainComplex, distance: number): Sums {
  const inverse = reciprocalPlain(r);
  const inverseSquare = mulPlain(inverse, inverse);
  const q = scalePlain(inverseSquare, v * v);
  const fall = 0.25 / (distance * distance);
  let last = 2;
  for (let bound = fall / distance; last < DEBYE_TERMS && bound > 6 * NEGLIGIBLE; last += 2) {
    bound *= fall * (last + 1) * (last + 2);
  }
  let even: PlainComplex = { re: 0, im: 0 };
  let odd = even;
  for (let k = last; k > 0; k -= 2) {
    even = mulPlain(addPlain(even, polynomialPlain(DEBYE_U, ((k - 1) * (k + 2)) >> 1, k, q)), inverseSquare);
    odd = addPlain(mulPlain(odd, inverseSquare), polynomialPlain(DEBYE_U, ((k - 2) * (k + 1)) >> 1, k - 1, q));
  }
  return { even, odd: mulPlain(odd, inverse) };
}

/** v·ln((v + r)/w). @kernel */
function logOfRatio(v: number, r: ComplexPair, w: PlainComplex): ComplexPair {
  const isPrecise = v > QUICK_LOG_FACTOR_TO;
  if (isSquarable(sizePlain(w))) return timesReal(logComplex(divComplex(plusReal(r, v), widen(w)), isPrecise), v);
  return timesReal(subComplex(logComplex(plusReal(r, v), false), logComplex(widen(w), false)), v);
}

/** K, and the part of I that grows to the right. Above the turning point, I has a multiple of K besides. @kernel */
export function debye(v: number, w: PlainComplex): Terms {
  const realPart = add(mul(twoSum(v, -w.im), twoSum(v, w.im)), sqr(w.re));
  const r = sqrtComplex({ re: realPart, im: twoProduct(2 * w.re, w.im) });
  const sums = debyeSums(v, heads(r), distanceToTurningPoint(v, w));
  return withSums(r, sums, subComplex(subComplex(r, widen(w)), logOfRatio(v, r, w)));
}
