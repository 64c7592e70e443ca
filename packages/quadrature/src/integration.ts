/** What all the integrators share: the checks on a call, the calls of the integrand, and the verdict. */
import type { Complex } from '@sf/core';
import { Call, show, showCall } from '@sf/core/internal';
import { errorOfGaps, NonFinite, type Sample, type Sampler } from './nonFinite';
import { type IntegrateOptions, type LevelLimits, readOptions, type Settings, SQRT_EPSILON } from './options';
import { modulus } from './sum';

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
  /** Whether `error` is within `tolerance * l1Norm`, or within `absoluteTolerance`. */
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
  /** The most that one value of f adds to the estimate. */
  readonly largestTerm?: number;
}

/** `count` points origin + d, where d begins at `first` and goes on as ratio·d + step. */
export type Sequence = Readonly<Record<'origin' | 'first' | 'ratio' | 'step' | 'count', number>>;

export const ZERO: Estimate = { re: 0, im: 0, l1Norm: 0, error: 0, irreducible: 0, levels: 0 };
export const UNKNOWN: Estimate = { ...ZERO, irreducible: Infinity };

/** A part of the integral this much smaller than the whole changes no bit of it. */
export const NEGLIGIBLE = 1e-18;

/** An integrand that is not finite at so many points, and at no others, is given up. */
const MOST_NON_FINITE = 1024;

/** The most values that are kept for judging the gaps of an integrand. They take about 200 MB. */
const MOST_SAMPLES = 2e6;

/** Nothing but zeros may mean a missed peak. It is believed on a range no wider than this, after a close search. */
export const WIDEST_ZERO = 4096;

/** Whether f was zero wherever it was sampled, and that is too little to go by. */
export function mayHaveMissed(integration: Integration, a: number, b: number, { l1Norm }: Estimate): boolean {
  return l1Norm === 0 && (b - a > WIDEST_ZERO || integration.evaluations < 1000);
}

/** Whether one or two values carry the whole estimate, as when the nodes have touched only the tail of a peak. */
export function isSpike({ l1Norm, largestTerm = 0 }: Estimate): boolean {
  return largestTerm > 0.45 * l1Norm;
}

export function negated(estimate: Estimate): Estimate {
  return { ...estimate, re: 0 - estimate.re, im: 0 - estimate.im };
}

/** One call of an integrator. It holds the call's state, so an integrand may call an integrator itself. */
export class Integration {
  evaluations = 0;
  isComplex = false;
  /** The integrand's latest value. */
  re = 0;
  im = 0;
  /** The second argument for f, if it takes one and the rule has none more precise. */
  complementOf: ((x: number) => number) | undefined;
  /** What f last threw in place of NaN. */
  private thrown: Error | undefined;
  /** Every value so far, while those that are not finite are taken for 0. */
  private samples: Sample[] | undefined;
  private hasJudgedGaps = false;
  private readonly f: (x: number, complement?: number) => number | Complex;

  constructor(
    readonly call: Call,
    public settings: Settings,
  ) {
    this.f = call.args[0] as typeof this.f;
  }

  /** Sets `re` and `im`, and tells whether they are finite. */
  evaluate(x: number, complement = this.complementOf?.(x)): boolean {
    const { samples } = this;
    if (!samples) return this.callIntegrand(x, complement);
    samples.push(this.sample(x, complement));
    const isHopeless = samples.length === MOST_NON_FINITE && samples.every((sample) => sample.nonFinite);
    const first = (isHopeless || samples.length >= MOST_SAMPLES) && samples.find((sample) => sample.nonFinite);
    if (first) throw first.nonFinite;
    return true;
  }

  /** Sets `re` and `im`, to 0 where f is not finite. */
  private sample(x: number, complement = this.complementOf?.(x)): Sample {
    const nonFinite = this.callIntegrand(x, complement) ? undefined : this.nonFiniteAt(x);
    if (nonFinite) this.re = this.im = 0;
    return { x, size: modulus(this.re, this.im), nonFinite };
  }

  /** The first point of a sequence at which f is finite and not 0. */
  findNonZero({ origin, first, ratio, step, count }: Sequence): number | undefined {
    const { f } = this;
    for (let i = 0, d = first; i < count; i++, d = ratio * d + step) {
      const start = i;
      let y: unknown = 0;
      // Nested integrals spend most of their time in this loop, so it does no more than call f.
      try {
        for (; i < count && (y = f(origin + d)) === 0; i++) d = ratio * d + step;
      } catch (error) {
        y = this.asNaN(error);
      }
      this.evaluations += i - start;
      if (i < count && this.accept(origin + d, y) && modulus(this.re, this.im) > 0) return origin + d;
    }
    return undefined;
  }

  private callIntegrand(x: number, complement: number | undefined): boolean {
    const { f } = this;
    let y: unknown;
    this.thrown = undefined;
    try {
      y = complement === undefined ? f(x) : f(x, complement);
    } catch (error) {
      y = this.asNaN(error);
    }
    return this.accept(x, y);
  }

  /** An inner integral reports its own NaN as an `EvaluationError`, which may be of no weight in the outer one. */
  private asNaN(error: unknown): number {
    if ((error as Error | undefined)?.name !== 'EvaluationError') throw error;
    this.thrown = error as Error;
    return NaN;
  }

  private accept(x: number, y: unknown): boolean {
    this.evaluations++;
    if (typeof y === 'number') {
      this.re = y;
      this.im = 0;
      return Number.isFinite(y);
    }
    const { re, im } = (y ?? {}) as Partial<Complex>;
    if (typeof re !== 'number' || typeof im !== 'number') {
      throw new TypeError(`${this.call.name}: f(${x}) must give a number or { re, im }, not ${show(y)}`);
    }
    this.isComplex = true;
    this.re = re;
    this.im = im;
    return Number.isFinite(re) && Number.isFinite(im);
  }

  /** The latest value, which was not finite. */
  nonFiniteAt(x: number): NonFinite {
    return new NonFinite(x, Number.isFinite(this.re) ? this.im : this.re, this.thrown);
  }

  /** Applies a method. If a value that is not finite stops it, it starts again and takes such values for 0. */
  apply(method: (integration: Integration) => Estimate): Estimate {
    try {
      return method(this);
    } catch (nonFinite) {
      if (!(nonFinite instanceof NonFinite) || this.hasJudgedGaps) throw nonFinite;
      this.samples = [{ x: nonFinite.x, size: 0, nonFinite }];
      return this.withErrorOfGaps(method(this), this.samples, (x) => this.sample(x));
    }
  }

  /** Adds the error of having taken f for 0 where it is not finite, or throws a `NonFinite` if that matters. */
  withErrorOfGaps(estimate: Estimate, samples: Sample[], sampler?: Sampler): Estimate {
    this.hasJudgedGaps = true;
    const { l1Norm, irreducible } = estimate;
    const error = errorOfGaps(samples, l1Norm, this.allowedInGaps(l1Norm), sampler);
    // Zeros do not show that f dies away. They pass only on the way out of a range too wide for 0 to be claimed.
    const isWide = samples[samples.length - 1].x - samples[0].x > WIDEST_ZERO;
    const inner = l1Norm === 0 && !isWide && samples.find((sample) => sample.nonFinite);
    if (inner) throw inner.nonFinite;
    return { ...estimate, irreducible: l1Norm === 0 ? Infinity : irreducible + error };
  }

  /** With more than this behind a NaN or an infinity, it is an error, and not a narrow miss of the tolerance. */
  private allowedInGaps(l1Norm: number): number {
    const { tolerance, absoluteTolerance } = this.settings;
    return Math.max(16 * Math.max(tolerance, SQRT_EPSILON) * l1Norm, absoluteTolerance);
  }

  matters(irreducible: number, l1Norm: number): boolean {
    return !(irreducible <= this.allowedInGaps(l1Norm));
  }

  /** The error that the options allow, or a `part` of it. Rounding in f may leave no room far below the absolute one. */
  allowed(estimate: Estimate, part = 1): number {
    const { tolerance, absoluteTolerance } = this.settings;
    const absolute = isSpike(estimate) ? 0 : Math.max(part, 1 / 8) * absoluteTolerance;
    return Math.max(part * tolerance * estimate.l1Norm, absolute);
  }

  /** The least error that can be claimed: an ulp of the whole, and an ulp of each subnormal term. */
  rounding(l1Norm: number): number {
    return l1Norm === 0 ? 0 : Number.EPSILON * l1Norm + this.evaluations * Number.MIN_VALUE;
  }

  /** Whether to stop: a `part` of the tolerance is met, or more points cannot help to meet it. */
  isDone(estimate: Estimate, part = 1): boolean {
    const { l1Norm, error, irreducible } = estimate;
    const rounding = this.rounding(l1Norm);
    const room = this.allowed(estimate, part) - irreducible - rounding;
    return !(error > (room > 0 ? Math.max(room, 2 * rounding) : irreducible + 2 * rounding));
  }

  result(estimate: Estimate): QuadratureResult<number | Complex> {
    const { re, im, l1Norm, error: reducible, irreducible, levels } = estimate;
    const error = reducible + irreducible + this.rounding(l1Norm);
    return {
      value: this.isComplex ? { re, im } : re,
      error: error === error ? error : Infinity,
      l1Norm,
      levels,
      evaluations: this.evaluations,
      converged: error <= this.allowed(estimate) && l1Norm < Infinity,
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
  try {
    estimate = args.includes(NaN)
      ? outsideDomain(integration, `argument ${args.findIndex(Number.isNaN) + 1} is NaN`)
      : integration.apply(method);
  } catch (nonFinite) {
    if (!(nonFinite instanceof NonFinite)) throw nonFinite;
    if (nonFinite.cause) throw nonFinite.cause;
    estimate = Integration.failed(integration.call.evaluationError(`f(x) is ${nonFinite.y} at x = ${nonFinite.x}`));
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
