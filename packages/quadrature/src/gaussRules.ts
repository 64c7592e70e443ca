/** The nodes and weights of Gauss's rules, for use in a sum of one's own. */
import type { PolicyArgument } from '@sf/core';
import {
  add,
  Call,
  checkInteger,
  expPrecise,
  LN_TWO_DD,
  mul,
  SQRT_PI_DD,
  sub,
  toNumber,
  twoSum,
} from '@sf/core/internal';
import { logGammaPrecise } from '@sf/gamma/internal';
import { hermiteZeros, jacobiZeros, laguerreZeros } from './rules/classical';
import type { Zero } from './rules/march';

/** Σ weightsᵢ·f(nodesᵢ) is exact for polynomials of degree below 2n. */
export interface GaussRule {
  /** Ascending, each within 2 ulp. */
  readonly nodes: Float64Array;
  /** Each within 2 ulp, until they underflow to 0. */
  readonly weights: Float64Array;
}

export const MOST_POINTS = 1_000_000;
const GREATEST_EXPONENT = 1e6;

/** Checks n and the exponents of the weight function, which are the call's arguments, and applies the policy. */
function ruleOf(call: Call, zeros: () => Zero[]): GaussRule {
  const [n, ...exponents] = call.args as number[];
  checkInteger(`${call.name}: n`, n, 1, MOST_POINTS);
  const filled = (x: number): GaussRule => ({
    nodes: new Float64Array(n).fill(x),
    weights: new Float64Array(n).fill(x),
  });
  if (call.hasNaN()) return filled(NaN);
  if (!exponents.every((x) => x > -1))
    return filled(call.domainError('an exponent of the weight function must be above -1'));
  if (exponents.some((x) => x > GREATEST_EXPONENT))
    return filled(call.evaluationError('an exponent of the weight function must be at most 1e6'));
  const found = zeros();
  const weights = Float64Array.from(found, ({ weight }) => toNumber(weight));
  return {
    nodes: Float64Array.from(found, ({ x }) => x.hi + 0),
    weights: weights.map((weight) =>
      weight < Infinity ? weight : call.overflowError(weight, 'a weight is too large; doubles end near 1.8e308'),
    ),
  };
}

/**
 * The rule of 1 to a million points for the integral of f from -1 to 1. SciPy: `roots_legendre`.
 *
 * @example
 * gaussLegendreRule(2).nodes[1]; // 0.5773502691896257
 */
export function gaussLegendreRule(n: number, policy?: PolicyArgument): GaussRule {
  return ruleOf(new Call('gaussLegendreRule', [n], policy), () => jacobiZeros(n, 0, 0, 2));
}

/**
 * The rule for the integral of exp(-x²)·f(x) over the whole line. SciPy: `roots_hermite`.
 *
 * @example
 * gaussHermiteRule(2).nodes[1]; // 0.7071067811865476
 */
export function gaussHermiteRule(n: number, policy?: PolicyArgument): GaussRule {
  return ruleOf(new Call('gaussHermiteRule', [n], policy), () => hermiteZeros(n, SQRT_PI_DD));
}

/**
 * The rule for the integral of x^α·exp(-x)·f(x) from 0 to ∞, for α > -1. SciPy: `roots_genlaguerre`. The weights add up to
 * Γ(α + 1), and so overflow from about α = 171.
 *
 * @example
 * gaussLaguerreRule(2).nodes[1]; // 3.414213562373095
 */
export function gaussLaguerreRule(n: number, alpha = 0, policy?: PolicyArgument): GaussRule {
  return ruleOf(new Call('gaussLaguerreRule', [n, alpha], policy), () =>
    laguerreZeros(n, alpha, expPrecise(logGammaPrecise(twoSum(alpha, 1)))),
  );
}

/**
 * The rule for the integral of (1 - x)^α·(1 + x)^β·f(x) from -1 to 1, for α and β above -1 and up to 1e6. SciPy:
 * `roots_jacobi`.
 *
 * @example
 * gaussJacobiRule(3, -0.5, -0.5).weights[0]; // 1.0471975511965979
 */
export function gaussJacobiRule(n: number, alpha: number, beta: number, policy?: PolicyArgument): GaussRule {
  return ruleOf(new Call('gaussJacobiRule', [n, alpha, beta], policy), () => {
    const [a, b] = [twoSum(alpha, 1), twoSum(beta, 1)];
    const logBeta = sub(add(logGammaPrecise(a), logGammaPrecise(b)), logGammaPrecise(add(a, b)));
    return jacobiZeros(n, alpha, beta, expPrecise(add(logBeta, mul(LN_TWO_DD, add(add(a, b), -1)))));
  });
}
