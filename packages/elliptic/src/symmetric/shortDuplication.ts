/**
 * Carlson's duplication for arguments of like size, in a third of the work of double-double. The roots a, b and c have
 * short heads on one grid, so the head of x + λ = (a + b)(a + c) is exact. The arguments grow fourfold at each step, and
 * the grid doubles. Results are a head and a tail that is not yet added to it.
 */
import {
  addOnGrid,
  addShort,
  divShort,
  type DoubleDouble,
  type Extended,
  fastTwoSum,
  head,
  mulShort,
  onGrid,
  pair,
  rootOfRatio,
  rounded,
  scale,
  shortHead,
  sqrtOnGrid,
  sqrtShort,
  subOnGrid,
  subShort,
  twoSum,
} from '@sf/core/internal';
import { bothSeries, degenerateSeries, FIRST_ORDER, firstKindSeries, USUAL_SPREAD } from './series';

/** A root has some 78 bits beside the largest. An argument of this share of that keeps 65. */
const LEAST_SHARE = 1e-8;

/** Whether one argument is large enough beside the sum of all. @inline */
export function isComparable(x: number, sum: number): boolean {
  return x > LEAST_SHARE * sum;
}

/** Whether two of x, y and z are. The least only enters in sums with them. @inline */
export function areComparable(x: number, y: number, z: number, sum: number): boolean {
  return isComparable(x * y + z * (x + y), sum * (x + y + z));
}

/** The grid on which a sum of two roots up to this size is short. @inline */
function gridFor(root: number): number {
  return root / 33554432;
}

/** A zero has no root to divide by, so it gains a share that is lost in every sum. @inline */
function notZero(x: DoubleDouble, sum: number): DoubleDouble {
  return { hi: x.hi, lo: x.lo + 1e-50 * sum };
}

/** The same number times 1 + excess. @inline */
function raised(x: DoubleDouble, excess: number): DoubleDouble {
  return { hi: x.hi, lo: x.lo + rounded(x) * excess };
}

/**
 * R_C(a², y), where y = a² + gap, and a has a short head. Each step halves the angle of this inverse tangent, until
 * |gap| is below limit·a².
 * @kernel
 */
export function shortRC(firstA: DoubleDouble, firstY: DoubleDouble, gap: number, limit: number): DoubleDouble {
  const unit = gridFor(firstA.hi + Math.sqrt(Math.abs(gap)));
  const enough = Math.abs(gap) / limit;
  let a = firstA;
  let y = firstY;
  // The plain iteration runs ahead, so that no root waits for a tail.
  let [plainA, plainY] = [rounded(a), rounded(y)];
  let weight = 1;
  do {
    const root = Math.sqrt(plainY);
    const b = sqrtOnGrid(y, weight * unit, root);
    a = addOnGrid(onGrid(a, weight * unit), b);
    y = mulShort(scale(b, 2), a);
    plainA += root;
    plainY = 2 * root * plainA;
    weight *= 2;
  } while (plainA * plainA < enough);
  const inverse = divShort(1, a);
  return scale(raised(inverse, degenerateSeries(gap * rounded(inverse) * rounded(inverse))), weight);
}

/** The roots of the three arguments. @value */
interface Roots {
  readonly a: DoubleDouble;
  readonly b: DoubleDouble;
  readonly c: DoubleDouble;
}

/** @value */
interface Arguments {
  readonly x: DoubleDouble;
  readonly y: DoubleDouble;
  readonly z: DoubleDouble;
}

/** @inline */
function startOf(x: DoubleDouble, y: DoubleDouble, z: DoubleDouble, sum: number): Arguments {
  return { x: notZero(x, sum), y: notZero(y, sum), z: notZero(z, sum) };
}

/** @inline */
function rootsOf({ x, y, z }: Arguments, grid: number): Roots {
  return { a: sqrtOnGrid(x, grid), b: sqrtOnGrid(y, grid), c: sqrtOnGrid(z, grid) };
}

/** @inline */
function duplicated({ a, b, c }: Roots): Arguments {
  const ab = addOnGrid(a, b);
  const bc = addOnGrid(b, c);
  const ca = addOnGrid(c, a);
  return { x: mulShort(ab, ca), y: mulShort(bc, ab), z: mulShort(ca, bc) };
}

/** @inline */
function totalOf({ x, y, z }: Arguments): DoubleDouble {
  return addOnGrid(addOnGrid(x, y), z);
}

/** The sum of the last arguments at which the series serve. The arguments keep their differences. @inline */
function enoughFor(x: number, y: number, z: number, spread: number): number {
  return (Math.abs(x - y) + Math.abs(y - z) + Math.abs(z - x)) * (1.5 / spread);
}

/** 1 - p/mean, from the first arguments and the reciprocal of the sum of the last. @inline */
function deviation(x: number, y: number, z: number, p: number, inverse: number): number {
  return (x - p + (y - p) + (z - p)) * inverse;
}

/** @kernel */
export function shortRF(x: number, y: number, z: number): number {
  const sum = x + y + z;
  const unit = gridFor(Math.sqrt(sum));
  const enough = enoughFor(x, y, z, USUAL_SPREAD);
  let now = startOf(pair(x), pair(y), pair(z), sum);
  let total: DoubleDouble;
  let weight = 1;
  do {
    now = duplicated(rootsOf(now, weight * unit));
    total = totalOf(now);
    weight *= 2;
  } while (total.hi < enough);
  const last = fastTwoSum(total.hi, total.lo);
  const inverse = 1 / last.hi;
  const series = firstKindSeries((y - x + (z - x)) * inverse, (x - y + (z - y)) * inverse);
  return weight * rootOfRatio(pair(3), last, series).hi;
}

/** R_F and a third of R_D or R_J. @value */
export interface Integrals {
  readonly first: DoubleDouble;
  readonly third: DoubleDouble;
}

/** Both series, from the first arguments, the sum of the last, and the terms that R_J has lost on the way. @kernel */
function finished(
  x: number,
  y: number,
  z: number,
  p: number,
  total: DoubleDouble,
  weight: number,
  terms: DoubleDouble,
): Integrals {
  const last = fastTwoSum(total.hi, total.lo);
  const inverse = 1 / last.hi;
  const P = deviation(x, y, z, p, inverse);
  const series = bothSeries((y - x + (z - x)) * inverse, (x - y + (z - y)) * inverse, P);
  const root = scale(rootOfRatio(pair(3), last, 0), weight);
  const rest = raised(divShort(root, shortHead(last)), FIRST_ORDER * P + series.third);
  return { first: raised(root, series.first), third: addShort(terms, rest) };
}

/** The series of R_J has a term of the first order. Two steps at least make its rounding error a small share. */
const LEAST_GROWTH = 5;

/** @kernel */
export function shortRD(x0: Extended, y0: Extended, z0: Extended): Integrals {
  const [x, y, z] = [rounded(pair(x0)), rounded(pair(y0)), rounded(pair(z0))];
  const sum = x + y + z;
  const unit = gridFor(Math.sqrt(sum));
  const enough = enoughFor(x, y, z, USUAL_SPREAD) + LEAST_GROWTH * sum;
  let now = startOf(pair(x0), pair(y0), pair(z0), sum);
  let total: DoubleDouble;
  let terms = pair(0);
  let weight = 1;
  do {
    const roots = rootsOf(now, weight * unit);
    now = duplicated(roots);
    total = totalOf(now);
    terms = addShort(terms, divShort(weight, shortHead(mulShort(roots.c, shortHead(now.z)))));
    weight *= 2;
  } while (total.hi < enough);
  return finished(x, y, z, z, total, weight, terms);
}

/** x - y with a short head. @inline */
function difference(x: Extended, y: Extended): DoubleDouble {
  const { hi, lo } = twoSum(head(x), -head(y));
  return shortHead(twoSum(hi, lo + (pair(x).lo - pair(y).lo)));
}

/** With θ(t) = atan(t√δ), the t for which θ(t) = θ(tangent)/2 + θ(1/d). @inline */
function halvedAndAdded(tangent: DoubleDouble, d: DoubleDouble, delta: DoubleDouble): DoubleDouble {
  const product = shortHead(mulShort(delta, tangent));
  const divisor = addShort(sqrtShort(addShort(mulShort(product, tangent), 1)), 1);
  return divShort(addShort(mulShort(tangent, d), divisor), subShort(mulShort(divisor, d), product));
}

/**
 * For p > 0. With r = √p and d = (r + a)(r + b)(r + c), a step loses 6·atan(√δ/d)/√δ, where δ = (p - x)(p - y)(p - z)
 * stays as it is. Each such term has twice the weight of the one before, so their sum is kept as one angle, which is
 * halved before the next is added. Its series serves from a squared tangent of `limit` down.
 * @kernel
 */
export function shortRJ(
  x0: Extended,
  y0: Extended,
  z0: Extended,
  p0: Extended,
  spread: number,
  limit: number,
): Integrals {
  const [x, y, z, p] = [rounded(pair(x0)), rounded(pair(y0)), rounded(pair(z0)), rounded(pair(p0))];
  const sum = x + y + z;
  const unit = gridFor(Math.sqrt(sum + p));
  const enough = Math.max(enoughFor(x, y, z, USUAL_SPREAD), Math.abs(sum - 3 * p) / spread) + LEAST_GROWTH * sum;
  const delta = shortHead(mulShort(shortHead(mulShort(difference(p0, x0), difference(p0, y0))), difference(p0, z0)));
  let now = startOf(pair(x0), pair(y0), pair(z0), sum);
  let fourth = pair(p0);
  let total: DoubleDouble;
  let tangent = pair(0);
  let weight = 1;
  do {
    const roots = rootsOf(now, weight * unit);
    const r = sqrtOnGrid(fourth, weight * unit);
    const ra = addOnGrid(r, roots.a);
    const d = shortHead(mulShort(shortHead(mulShort(ra, addOnGrid(r, roots.b))), addOnGrid(r, roots.c)));
    tangent = halvedAndAdded(tangent, d, delta);
    now = duplicated(roots);
    total = totalOf(now);
    fourth = addOnGrid(now.x, mulShort(ra, subOnGrid(r, roots.a)));
    weight *= 2;
  } while (total.hi < enough || Math.abs(delta.hi) * tangent.hi * tangent.hi > limit);
  const terms = raised(tangent, degenerateSeries(rounded(delta) * rounded(tangent) * rounded(tangent)));
  return finished(x, y, z, p, total, weight, scale(terms, weight));
}
