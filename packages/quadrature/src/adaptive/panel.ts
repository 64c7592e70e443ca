/** A panel, which is a subinterval of the range, and the Gauss-Kronrod rule on it. */
import { kronrodRule } from '../rules/kronrod';
import { type Estimate, ZERO, type Integration } from '../integration';
import type { NonFinite } from '../nonFinite';
import { halfWidth, spacingAt } from '../spacing';
import { modulus } from '../sum';

/** A bound of a panel, with f there. At an open edge, as in an open rule, f is not to be called, and `size` is NaN. */
export interface Edge {
  readonly x: number;
  readonly re: number;
  readonly im: number;
  readonly size: number;
}

export interface Panel {
  readonly lower: Edge;
  readonly upper: Edge;
  readonly estimate: Estimate;
  /** How many divisions led to it. */
  readonly depth: number;
  /** Whether it may hide much more than its estimate shows, so that it must be divided however small that is. */
  readonly isUnresolved: boolean;
  /** The middle node, and the one where |f| is largest. */
  readonly centre?: Edge;
  readonly highest?: Edge;
  /** A value that was not finite, and that leaves the estimate worthless. */
  readonly interiorNonFinite?: NonFinite;
  /** One next to an open edge, and how much lies behind it. */
  readonly tailNonFinite?: { readonly nonFinite: NonFinite; readonly irreducible: number };
}

/** The part of an integration that a panel needs, so that a change of variable can stand in for it. */
export type Integrand = Pick<Integration, 'evaluate' | 'findNonZero' | 'nonFiniteAt' | 're' | 'im'>;

/** With fewer gaps between doubles than this in a panel, the outer nodes of its halves would round to their edges. */
const FEWEST_GAPS = 1024;

/** When all but two values are below this part of the largest, the nodes may have touched only the tail of a peak. */
const SPIKE = 0.01;

export function openEdge(x: number): Edge {
  return { x, re: NaN, im: NaN, size: NaN };
}

export function isOpen(edge: Edge): boolean {
  return Number.isNaN(edge.size);
}

/** The edge at x, which is open if f is not finite there. */
export function edgeAt(integrand: Integrand, x: number): Edge {
  return integrand.evaluate(x)
    ? { x, re: integrand.re, im: integrand.im, size: modulus(integrand.re, integrand.im) }
    : openEdge(x);
}

export function isDivisible({ lower, upper }: Panel): boolean {
  const farther = Math.max(-lower.x, upper.x);
  if (farther === Infinity) return Math.max(lower.x, -upper.x) < 1e300;
  return upper.x - lower.x >= FEWEST_GAPS * spacingAt(farther);
}

/** How far f at an edge is from the polynomial through the nodes. A jump beyond the last node shows only here. */
function mismatch(edge: Edge, re: number[], im: number[], isLower: boolean): number {
  if (isOpen(edge)) return 0;
  const { toEdge } = kronrodRule();
  let reGap = 0;
  let imGap = 0;
  for (let i = 0; i < toEdge.length; i++) {
    const weight = toEdge[isLower ? toEdge.length - 1 - i : i];
    reGap += weight * (re[i] - edge.re);
    imGap += weight * (im[i] - edge.im);
  }
  return modulus(reGap, imGap);
}

/** `nearEdge` gives the value that the rule is checked against at each edge. */
export function kronrodPanel(
  integrand: Integrand,
  lower: Edge,
  upper: Edge,
  depth: number,
  nearEdge: (edge: Edge, other: Edge) => Edge = (edge) => edge,
): Panel {
  const { rule } = kronrodRule();
  const half = halfWidth(lower.x, upper.x);
  const [first, last] = [nearEdge(lower, upper), nearEdge(upper, lower)];
  const re: number[] = [];
  const im: number[] = [];
  const sizes: number[] = [];
  let top = 0;
  for (let i = 0; i < rule.xs.length; i++) {
    const x = rule.nodeOn(i, lower.x, upper.x, half);
    if (!integrand.evaluate(x))
      return { lower, upper, depth, estimate: ZERO, isUnresolved: true, interiorNonFinite: integrand.nonFiniteAt(x) };
    re.push(integrand.re);
    im.push(integrand.im);
    sizes.push(modulus(integrand.re, integrand.im));
    if (sizes[i] > sizes[top]) top = i;
  }
  const node = (i: number): Edge => ({
    x: rule.nodeOn(i, lower.x, upper.x, half),
    re: re[i],
    im: im[i],
    size: sizes[i],
  });
  const [centre, highest] = [node(rule.xs.length >> 1), node(top)];

  sizes.push(first.size || 0, last.size || 0);
  const largest = Math.max(highest.size, first.size || 0, last.size || 0);
  let high = 0;
  for (const size of sizes) if (size / largest >= SPIKE) high++;
  const steepness = (2 * (1 + rule.xs[1])) / (1 + rule.xs[0]);
  const n = rule.xs.length;
  // Towards an open edge, growth well above that of 1/distance cannot go on, and what ends it lies beyond the nodes.
  const isUnresolved =
    isOpen(lower) || isOpen(upper)
      ? (isOpen(lower) && top === 0 && sizes[0] > steepness * sizes[1]) ||
        (isOpen(upper) && top === n - 1 && sizes[n - 1] > steepness * sizes[n - 2])
      : high <= 2 && largest > 0;

  const inner = rule.apply(re, im, half);
  const edgeError = half * (1 + rule.xs[0]) * (mismatch(first, re, im, true) + mismatch(last, re, im, false));
  // Below this the null rules measure the rounding of f, which no division reduces.
  const noise = 16 * (Number.EPSILON * inner.l1Norm + (largest > 0 ? Number.MIN_VALUE * Math.max(4, 4 * half) : 0));
  const error = inner.error + edgeError;
  const isNoise = error <= noise;
  const estimate: Estimate = {
    re: inner.re,
    im: inner.im,
    l1Norm: inner.l1Norm,
    error: isNoise ? 0 : error === error ? error : Infinity,
    irreducible: isNoise ? error / 16 : 0,
    levels: 0,
    largestTerm: Math.max(inner.largestTerm ?? 0, edgeError),
  };
  return { lower, upper, depth, estimate, isUnresolved, centre, highest };
}
