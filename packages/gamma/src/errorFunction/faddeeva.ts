/**
 * Faddeeva's function w(z) = exp(-z²) erfc(-iz) in the first quadrant, to 2^-54.
 *
 *   |z| < 7   Taylor's series from the nearest node of a table, with the terms from w′ = 2i/√π - 2zw (DLMF 7.10.2)
 *   beyond    the asymptotic series (DLMF 7.12.1)
 *
 * Next to the real axis the term exp(-z²) is left out. What remains is 2i/√π times Dawson's integral, whose real part is
 * in proportion to y. So both terms of the real part of w keep their own digits.
 */
import {
  add,
  addPlain,
  type ComplexPair,
  div,
  type DoubleDouble,
  fastTwoSum,
  mul,
  mulPlain,
  normPlain,
  ONE_OVER_SQRT_PI_DD,
  onGrid,
  type PlainComplex,
  polynomialPlain,
  scalePlain,
  sizePlain,
  sqr,
  subPlain,
  truncate,
  twoSum,
} from '@sf/core/internal';
import {
  FADDEEVA_ASYMPTOTIC,
  FADDEEVA_NODES,
  FADDEEVA_ROWS,
  FADDEEVA_TABLE_TO,
  NODES_PER_UNIT,
} from '../generated/faddeeva';

/** Below this height the term exp(-z²) is left out. It is the edge of the table's first row. */
export const GAUSSIAN_APART_TO = 0.5 / NODES_PER_UNIT;

/** A share of the linear term, so that a small part has converged too. */
const NEGLIGIBLE = 6e-17;

/** 2^-20. */
const SHORT_GRID = 1 / 1048576;

/** @inline */
function nearestNode(x: number): number {
  // With ½ itself, the last double below the edge of a row would round into the next.
  return truncate(x * NODES_PER_UNIT + 0.49999999999999994);
}

/** @kernel */
function fromTable(x: DoubleDouble, y: number): ComplexPair {
  const column = nearestNode(x.hi);
  const row = nearestNode(y);
  const at = 4 * (FADDEEVA_ROWS[row] + column);
  const node: PlainComplex = { re: column / NODES_PER_UNIT, im: row / NODES_PER_UNIT };
  const head: PlainComplex = { re: FADDEEVA_NODES[at], im: FADDEEVA_NODES[at + 1] };
  const tail: PlainComplex = { re: FADDEEVA_NODES[at + 2], im: FADDEEVA_NODES[at + 3] };
  const t: PlainComplex = { re: x.hi - node.re + x.lo, im: y - node.im };

  // The heads are short, so their products with the node are exact, and two derivatives keep their digits as they cancel.
  const constant = onGrid(ONE_OVER_SQRT_PI_DD, SHORT_GRID);
  const slopeHead = scalePlain(subPlain({ re: 0, im: constant.hi }, mulPlain(node, head)), 2);
  const slopeTail = scalePlain(subPlain({ re: 0, im: constant.lo }, mulPlain(node, tail)), 2);
  const bend = addPlain(addPlain(mulPlain(node, slopeHead), head), addPlain(mulPlain(node, slopeTail), tail));
  const once = mulPlain(node, t);
  const twice = mulPlain(t, t);
  const linear = mulPlain(addPlain(slopeHead, slopeTail), t);
  const least = NEGLIGIBLE * sizePlain(linear);
  const quadratic = mulPlain(scalePlain(bend, -1), twice);
  let odd = linear;
  let even = quadratic;
  let sum: PlainComplex = { re: 0, im: 0 };
  for (let n = 3; sizePlain(even) + sizePlain(odd) > least; n += 2) {
    odd = scalePlain(addPlain(mulPlain(once, even), mulPlain(twice, odd)), -2 / n);
    even = scalePlain(addPlain(mulPlain(once, odd), mulPlain(twice, even)), -2 / (n + 1));
    sum = addPlain(sum, addPlain(odd, even));
  }
  const rest = addPlain(addPlain(tail, sum), quadratic);
  return { re: add(twoSum(head.re, linear.re), rest.re), im: add(twoSum(head.im, linear.im), rest.im) };
}

/** The last power of 1/z² that counts, by |z|². @inline */
function degreeAt(norm: number): number {
  if (norm < 100) return FADDEEVA_ASYMPTOTIC.length - 1;
  return norm < 400 ? 14 : norm < 1e4 ? 8 : 4;
}

/** @kernel */
function asymptotic(x: DoubleDouble, y: number): ComplexPair {
  const norm = add(sqr(x), sqr(y));
  const size = div(ONE_OVER_SQRT_PI_DD, norm);
  const re = mul(size, y);
  const im = mul(size, x);
  const inverse = scalePlain({ re: x.hi, im: -y }, 1 / norm.hi);
  const s = mulPlain(inverse, inverse);
  const series = polynomialPlain(FADDEEVA_ASYMPTOTIC, 0, degreeAt(norm.hi), s);
  const rest = mulPlain({ re: re.hi, im: im.hi }, mulPlain(s, series));
  return { re: fastTwoSum(re.hi, re.lo + rest.re), im: fastTwoSum(im.hi, im.lo + rest.im) };
}

/** w(z), less exp(-z²) if y < GAUSSIAN_APART_TO, for x and y from 0 to 1e100. @inline */
export function faddeevaRest(x: DoubleDouble, y: number): ComplexPair {
  return normPlain({ re: x.hi, im: y }) < FADDEEVA_TABLE_TO * FADDEEVA_TABLE_TO ? fromTable(x, y) : asymptotic(x, y);
}
