/** Hankel's expansions of I and K (DLMF 10.40.1, 10.40.2), for a w that is large beside the square of the order. */
import {
  addPlain,
  complexPair,
  type ComplexPair,
  isSquarable,
  logComplex,
  mulPlain,
  normPlain,
  type PlainComplex,
  reciprocalPlain,
  scaleComplex,
  scalePlain,
  sizePlain,
  widen,
} from '@sf/core/internal';
import { type Sums, type Terms, withSums } from './terms';

/** From this |w| the least term is below 2^-60. */
export const HANKEL_FROM = 20;
const NEGLIGIBLE = 2e-18;
/** The first term, about v²/2w, is then small enough to need no tail. */
const ORDER_SHARE = 0.6;

/** @inline */
export function suitsHankel(v: number, w: PlainComplex): boolean {
  const least = Math.max(HANKEL_FROM, (v * v) / ORDER_SHARE);
  return normPlain(w) >= least * least;
}

/** Σ aₖ(v)/wᵏ. @kernel */
export function hankelSums(orderSquared: number, w: PlainComplex): Sums {
  const step = scalePlain(reciprocalPlain(w), 0.5);
  const first = scalePlain(step, orderSquared - 0.25);
  const second = mulPlain(first, scalePlain(step, (orderSquared - 2.25) / 2));
  let term = second;
  let even: PlainComplex = { re: 0, im: 0 };
  let odd = even;
  for (let k = 3; k < 2 * HANKEL_FROM && sizePlain(term) > NEGLIGIBLE; k += 2) {
    term = mulPlain(term, scalePlain(step, (orderSquared - (k - 0.5) * (k - 0.5)) / k));
    odd = addPlain(odd, term);
    term = mulPlain(term, scalePlain(step, (orderSquared - (k + 0.5) * (k + 0.5)) / (k + 1)));
    even = addPlain(even, term);
  }
  return { even: addPlain(second, even), odd: addPlain(first, odd) };
}

/** The logarithm of 1/√w. @compact */
function logOfHuge(w: PlainComplex): ComplexPair {
  return scaleComplex(logComplex(widen(w), false), -0.5);
}

/** K, and the part of I that grows to the right. @kernel */
export function hankel(v: number, w: PlainComplex): Terms {
  const { even, odd } = hankelSums(v * v, w);
  const sums: Sums = { even, odd: scalePlain(odd, -1) };
  const isHuge = !isSquarable(sizePlain(w));
  const { first, second } = withSums(isHuge ? complexPair(1, 0) : widen(w), sums, complexPair(0, 0));
  const log = isHuge ? logOfHuge(w) : complexPair(0, 0);
  return { first: { mantissa: first.mantissa, log }, second: { mantissa: second.mantissa, log } };
}
