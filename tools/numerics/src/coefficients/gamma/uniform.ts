import { range } from '../../fit/chebyshev';
import { constant } from '../../fit/source';
import { type Real, real } from '../../mp/real';

const TERMS = 20;

/** In s = 1 - 2p, lowest power first. None has a degree above TERMS. */
type Polynomial = Real[];

const from = (...coefficients: number[]): Polynomial => range(TERMS + 1).map((i) => real(coefficients[i] ?? 0));
const sum = (terms: Polynomial[]): Polynomial => terms.reduce((a, b) => a.map((c, i) => c.add(b[i])), from());
const over = (a: Polynomial, divisor: number): Polynomial => a.map((c) => c.div(divisor));
const product = (a: Polynomial, b: Polynomial): Polynomial =>
  a.map((_, n) => range(n + 1).reduce((total, i) => total.add(a[i].mul(b[n - i])), real(0)));

/** Solves u·du/dη = η(1 + su - (1 - s²)u²/4) term by term, through the coefficients of (u/η)², and takes the reciprocal. */
function etaOverU(): Polynomial[] {
  const [square, root, reciprocal] = [[from(1)], [from(1)], [from(1)]];
  for (let m = 1; m <= TERMS; m++) {
    const terms = [product(from(0, 2), root[m - 1]), product(from(-0.5, 0, 0.5), square[m - 2] ?? from())];
    square[m] = over(sum(terms), m + 2);
    root[m] = over(sum([square[m], ...range(m - 1, 1).map((j) => over(product(root[j], root[m - j]), -1))]), 2);
    reciprocal[m] = over(sum(range(m, 1).map((j) => product(root[j], reciprocal[m - j]))), -1);
  }
  return reciprocal.slice(1);
}

export default function (): string {
  const rows = etaOverU().map((row, i) => row.filter((_, power) => power <= i + 1 && (i + 1 - power) % 2 === 0));
  return constant(
    'ETA_OVER_U',
    `For m from 1 to ${TERMS}, the coefficient of ηᵐ in η/u: a polynomial in s² of degree ⌊m/2⌋, times s for an odd m.`,
    rows.flat().map((c) => c.toNumber()),
  );
}
