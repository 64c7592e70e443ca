/**
 * The function with p = q + 1 next to z = ±1, where no power series is short: Taylor steps along its differential equation
 * (DLMF 16.8.3), from a point inside the circle. With θ = z·d/dz, y₀ = F and yⱼ₊₁ = (θ + aⱼ)yⱼ, that equation is
 * (1 - z)yₚ = -Σ γⱼyⱼ. Two paths that share no point must agree.
 */
import {
  add,
  div,
  divScaled,
  type DoubleDouble,
  exponentOf,
  mul,
  neg,
  pair,
  ratioOfProducts,
  type Scaled,
  sub,
  toPair,
  toScaled,
  twoSum,
  twoTo,
} from '@sf/core/internal';
import type { Budget } from '../budget';
import { difference, pairOf, sum } from '../exact/dyadic';
import { evaluate, RESULT_BITS } from '../formulas/evaluate';
import { Series } from '../series/series';

/** The method serves from this far inside |z| = 1. */
export const NEAR_CIRCLE = 1 / 64;
/** It serves further on the outside, where there are p series to sum in place of one. */
export const STEPS_TO = 1 + 1 / 16;

/** The precision of the starting values, and a term that is lost beside them. */
const START_BITS = 88;
const NEGLIGIBLE = 1e-28;

/** The work of one term of one yⱼ, in the units of a `Budget`. */
const WORK_OF_TERM = 250;

/** The path to z = 1 ends this far from it for parameters near 1, where the regular part of F no longer changes. */
const LAST_GAP = 1e-20;

/** From this excess on, the power series is short on the circle too. */
const CONVERGES_FROM = 24;

interface Equation {
  readonly upper: number[];
  readonly lower: number[];
  readonly gammas: DoubleDouble[];
  /** Σb - Σa, the exponent of the singular solution at z = 1. */
  readonly excess: DoubleDouble;
}

/** The coefficients of θ·Π(θ + b - 1) in the products (θ + a₀)…(θ + aⱼ₋₁), but for the leading 1. */
function gammasOf(upper: number[], lower: number[]): DoubleDouble[] {
  let c = [pair(1)];
  for (const b of [1, ...lower]) {
    const before = c;
    c = [...before.map((cj, j) => add(mul(cj, sub(twoSum(b, -1), upper[j])), before[j - 1] ?? pair(0))), pair(1)];
  }
  return c.slice(0, -1);
}

const largest = (ys: DoubleDouble[]): number => Math.max(...ys.map(({ hi }) => Math.abs(hi)));

/** Heads and tails in turn, so that a step allocates nothing. */
type Pairs = number[];

/** @inline */
function pairAt(pairs: Pairs, j: number): DoubleDouble {
  return { hi: pairs[2 * j], lo: pairs[2 * j + 1] };
}

/** @kernel */
function setPair(pairs: Pairs, j: number, x: DoubleDouble): number {
  pairs[2 * j] = x.hi;
  return (pairs[2 * j + 1] = x.lo);
}

/**
 * Replaces the terms of order k of the yⱼ by those of order k + 1, and adds them to the sums. The last of the terms is that of
 * yₚ, of the order before. It gives the number of terms that show in their sums.
 * @kernel
 */
function nextOrder(
  equation: Equation,
  terms: Pairs,
  sums: Pairs,
  k: number,
  gap: DoubleDouble,
  h: DoubleDouble,
): number {
  const { upper, gammas } = equation;
  const count = upper.length;
  let top = mul(pairAt(terms, count), h);
  for (let j = 0; j < count; j++) top = sub(top, mul(pairAt(terms, j), gammas[j]));
  setPair(terms, count, div(top, gap));
  const ratio = div(h, mul(sub(1, gap), k + 1));
  let showing = 0;
  for (let j = 0; j < count; j++) {
    const term = mul(sub(pairAt(terms, j + 1), mul(pairAt(terms, j), twoSum(upper[j], k))), ratio);
    const total = add(pairAt(sums, j), term);
    setPair(terms, j, term);
    setPair(sums, j, total);
    if (!(Math.abs(term.hi) <= NEGLIGIBLE * Math.abs(total.hi))) showing++;
  }
  return showing;
}

/** The yⱼ at z + h, from those at z = 1 - gap. */
function step(
  equation: Equation,
  ys: DoubleDouble[],
  gap: DoubleDouble,
  h: DoubleDouble,
  budget: Budget,
): DoubleDouble[] | undefined {
  const sums = ys.flatMap(({ hi, lo }) => [hi, lo]);
  const terms = [...sums, 0, 0];
  for (let k = 0, before = 1; budget.affords(WORK_OF_TERM * ys.length); k++) {
    const showing = nextOrder(equation, terms, sums, k, gap, h);
    if (showing + before === 0) return ys.map((_, j) => pairAt(sums, j));
    before = showing;
  }
  return undefined;
}

/** yⱼ is a₀…aⱼ₋₁ times the function with those parameters raised by 1. */
function startingValues({ upper, lower }: Equation, z: number, budget: Budget): Scaled[] | undefined {
  const values: Scaled[] = [];
  for (const j of upper.keys()) {
    const series = new Series(
      upper.map((a, i) => sum(a, i < j ? 1 : 0)),
      lower,
      [z, 1],
    );
    const value = evaluate([() => [{ series }]], { budget, floor: -Infinity, bits: START_BITS });
    if (!value) return undefined;
    const { mantissa, exponent } = ratioOfProducts([value, ...upper.slice(0, j)]);
    values.push(toScaled(mantissa, exponent));
  }
  return values;
}

/** F(z) along one path. A step takes this share of the way to the nearest singular point, or less where F is steep. */
function along(equation: Equation, z: number, share: number, budget: Budget): Scaled | undefined {
  const { upper, lower, excess } = equation;
  const size = [...upper, ...lower].reduce((total, x) => total + Math.abs(x), 0);
  const start = Math.sign(z) * (1 - share * Math.max(3 * NEAR_CIRCLE, Math.min(1, 16 / size)));
  const values = startingValues(equation, start, budget);
  if (!values) return undefined;
  let exponent = Math.max(...values.map((value) => value.exponent));
  let ys: DoubleDouble[] | undefined = values.map((value) => toPair(value, -exponent));
  const end = z === 1 ? pair((LAST_GAP * share * Math.min(excess.hi, 1)) / (1 + size * size)) : twoSum(1, -z);
  for (let gap = twoSum(1, -start), isLast = false; !isLast;) {
    const steepness = upper.length + Math.abs(excess.hi) + Math.min(gap.hi, 1) * size;
    const reach = share * Math.min(gap.hi, Math.abs(1 - gap.hi)) * Math.min(1, 16 / steepness);
    const rest = sub(gap, end).hi;
    isLast = Math.abs(rest) <= reach;
    const next = isLast ? end : pair(gap.hi - Math.sign(rest) * reach);
    ys = step(equation, ys, gap, sub(gap, next), budget);
    if (!ys || !(largest(ys) > 1e-250 && largest(ys) < 1e250)) return undefined;
    const shift = exponentOf(largest(ys));
    ys = ys.map((y) => mul(y, twoTo(-shift)));
    exponent += shift;
    gap = next;
  }
  // At z = 1 the singular part, a multiple of gapˢ, is taken out by its derivative.
  const singular = z === 1 ? div(mul(neg(end), sub(ys[1], mul(ys[0], upper[0]))), excess) : pair(0);
  return Math.abs(ys[0].hi) > 1e-270 ? { mantissa: sub(ys[0], singular), exponent } : undefined;
}

/** For a series that does not end, and z ≤ 1 next to ±1. Undefined where it does not serve. */
export function nearUnitCircle(upper: number[], lower: number[], z: number, budget: Budget): Scaled | undefined {
  const excess = pairOf(difference(sum(...lower), ...upper));
  if (excess.hi >= CONVERGES_FROM && z >= -1) return undefined;
  const equation = { upper, lower, gammas: gammasOf(upper, lower), excess };
  const first = along(equation, z, 1 / 2, budget);
  const second = first && along(equation, z, 3 / 8, budget);
  const agrees = first && second && Math.abs(sub(toPair(divScaled(first, second)), 1).hi) < twoTo(-RESULT_BITS - 2);
  return agrees ? first : undefined;
}
