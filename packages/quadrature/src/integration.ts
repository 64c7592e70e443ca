/** What all the integrators share: the checks on a call, the calls of the integrand, and the verdict. */
import type { Complex } from '@sf/core';
import { Call, show, showCall } from '@sf/core/internal';
import { type IntegrateOptions, type LevelLimits, readOptions, type Settings, SQRT_EPSILON } from './options';

export interface QuadratureResult<T extends number | Complex = number> {
  /** The integral: complex if the integrand is. An empty range gives the number 0, since `f` is never called. */
  readonly value: T extends number ? number : Complex;
  /** An estimate of the absolute error, which leans to the high side. */
  readonly error: number;
  /** The integral of |f|. Where it is far above |value|, digits have cancelled. */
  readonly l1Norm: number;
  /** How many times the step, or the most divided panel, was halved. */
  readonly levels: number;
  /** How many times `f` was called. */
  readonly evaluations: number;
  /** Whether `error` is within `tolerance * l1Norm`. */
  readonly converged: boolean;
}

/** What a rule makes of a range. */
export interface Estimate {
  readonly re: number;
  readonly im: number;
  readonly l1Norm: number;
  /** The error that more points would reduce. */
  readonly error: number;
  /** The error that they would not: what lies where doubles, or finite values of f, do not reach. */
  readonly irreducible: number;
  readonly levels: number;
}

export const ZERO: Estimate = { re: 0, im: 0, l1Norm: 0, error: 0, irreducible: 0, levels: 0 };
export const UNKNOWN: Estimate = { ...ZERO, irreducible: Infinity };

/** A part of the integral this much smaller than the whole changes no bit of it. */
export const NEGLIGIBLE = 1e-18;

/** Nearer to the origin, NaN is more likely the edge of f's domain than an overflow such as ∞·0. */
export const FAR_OUT = 32;

/** Nothing but zeros may mean a missed peak. It is believed on a range no wider than this, after a close search. */
export const WIDEST_ZERO = 4096;

/** Whether f was zero wherever it was sampled, and that is too little to go by. */
export function mayHaveMissed(integration: Integration, a: number, b: number, { l1Norm }: Estimate): boolean {
  return l1Norm === 0 && (b - a > WIDEST_ZERO || integration.evaluations < 1000);
}

export function negated(estimate: Estimate): Estimate {
  return { ...estimate, re: 0 - estimate.re, im: 0 - estimate.im };
}

/** A NaN or an infinity that the integrand gave. It is thrown to end an integration, and never leaves this package. */
export class NonFinite {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}
}

/** How many integrations are under way. */
let depth = 0;

/** One call of an integrator. It holds the call's state, so an integrand may call an integrator itself. */
export class Integration {
  /** An inner integral is taken thousands of times, so it cannot afford a long search for a peak. */
  readonly isInner = depth > 0;
  evaluations = 0;
  isComplex = false;
  /** The integrand's latest value. */
  re = 0;
  im = 0;

  constructor(
    readonly call: Call,
    readonly settings: Settings,
  ) {}

  /** Sets `re` and `im`, and tells whether they are finite. */
  evaluate(x: number, complement?: number): boolean {
    const f = this.call.args[0] as (x: number, complement?: number) => number | Complex;
    const y = complement === undefined ? f(x) : f(x, complement);
    this.evaluations++;
    if (typeof y === 'number') {
      this.re = y;
      this.im = 0;
      return Number.isFinite(y);
    }
    if (typeof y?.re !== 'number' || typeof y.im !== 'number') {
      throw new TypeError(`${this.call.name}: f(${x}) must give a number or { re, im }, not ${show(y)}`);
    }
    this.isComplex = true;
    this.re = y.re;
    this.im = y.im;
    return Number.isFinite(y.re) && Number.isFinite(y.im);
  }

  /** The latest value, which was not finite. */
  nonFiniteAt(x: number): NonFinite {
    return new NonFinite(x, Number.isFinite(this.re) ? this.im : this.re);
  }

  /** Whether so much lies behind a NaN or an infinity that it is an error, and not a narrow miss of the tolerance. */
  matters(irreducible: number, l1Norm: number): boolean {
    return !(irreducible <= 16 * Math.max(this.settings.tolerance, SQRT_EPSILON) * l1Norm);
  }

  /** The least error that can be claimed: an ulp of the whole, and an ulp of each subnormal term. */
  rounding(l1Norm: number): number {
    return l1Norm === 0 ? 0 : Number.EPSILON * l1Norm + this.evaluations * Number.MIN_VALUE;
  }

  /** Whether to stop: the tolerance is met, or more points cannot help to meet it. */
  isDone({ l1Norm, error, irreducible }: Estimate, tolerance = this.settings.tolerance): boolean {
    const rounding = this.rounding(l1Norm);
    const room = tolerance * l1Norm - irreducible - rounding;
    return !(error > (room > 0 ? Math.max(room, 2 * rounding) : irreducible + 2 * rounding));
  }

  result({ re, im, l1Norm, error: reducible, irreducible, levels }: Estimate): QuadratureResult<number | Complex> {
    const error = reducible + irreducible + this.rounding(l1Norm);
    return {
      value: this.isComplex ? { re, im } : re,
      error: error === error ? error : Infinity,
      l1Norm,
      levels,
      evaluations: this.evaluations,
      converged: error <= this.settings.tolerance * l1Norm && l1Norm < Infinity,
    };
  }

  /** What the policy chose in place of an error. */
  static failed(value: number): Estimate {
    return { ...UNKNOWN, re: value, im: NaN, l1Norm: NaN };
  }
}

/** Checks a call whose arguments are `f` and numbers, calls `method`, and applies the policy. */
export function callIntegrator<T extends number | Complex>(
  name: string,
  args: readonly unknown[],
  options: IntegrateOptions | undefined,
  limits: LevelLimits,
  method: (integration: Integration) => Estimate,
): QuadratureResult<T> {
  if (typeof args[0] !== 'function') throw new TypeError(`${name}: f must be a function, not ${show(args[0])}`);
  const position = args.findIndex((argument, i) => i > 0 && typeof argument !== 'number');
  if (position > 0) {
    const cause = args[position] === undefined ? 'is missing' : 'is not a number';
    throw new TypeError(`${showCall(name, args)}: argument ${position + 1} ${cause}`);
  }
  const integration = new Integration(new Call(name, args, options), readOptions(name, options, limits));
  let estimate: Estimate;
  depth++;
  try {
    estimate = args.includes(NaN)
      ? outsideDomain(integration, `argument ${args.findIndex(Number.isNaN) + 1} is NaN`)
      : method(integration);
  } catch (nonFinite) {
    if (!(nonFinite instanceof NonFinite)) throw nonFinite;
    estimate = Integration.failed(integration.call.evaluationError(`f(x) is ${nonFinite.y} at x = ${nonFinite.x}`));
  } finally {
    depth--;
  }
  return integration.result(estimate) as QuadratureResult<T>;
}

export function outsideDomain(integration: Integration, reason: string): Estimate {
  return Integration.failed(integration.call.domainError(reason));
}

/** Integrates from a to b with a method that needs its bounds in order. */
export function oriented(a: number, b: number, method: (lower: number, upper: number) => Estimate): Estimate {
  if (a === b) return ZERO;
  return a < b ? method(a, b) : negated(method(b, a));
}
