/** What `fit` must know of a law, and the usual ranges of parameters and of data. */
import type { Distribution } from '@sf/distributions';
import type { Observations } from './observations';

/** Parameters by name. */
export type Values = Readonly<Record<string, number>>;
export type Fixed = Readonly<Partial<Values>>;

/** An open interval, with those of its ends that belong to it. */
export interface Range {
  readonly lower: number;
  readonly upper: number;
  readonly ends?: readonly number[];
  readonly isInteger?: boolean;
  /** How a parameter follows a change of the data's units, if it does. Only a location follows a shift. */
  readonly unit?: 'location' | 'scale' | 'rate';
}

export const REAL: Range = { lower: -Infinity, upper: Infinity };
export const POSITIVE: Range = { lower: 0, upper: Infinity };
export const NON_NEGATIVE: Range = { lower: 0, upper: Infinity, ends: [0] };
export const POSITIVE_OR_INFINITE: Range = { lower: 0, upper: Infinity, ends: [Infinity] };
export const FRACTION: Range = { lower: 0, upper: 1 };
export const PROBABILITY: Range = { lower: 0, upper: 1, ends: [0, 1] };
export const LOCATION: Range = { lower: -Infinity, upper: Infinity, unit: 'location' };
export const SCALE: Range = { lower: 0, upper: Infinity, unit: 'scale' };

/** The interval with each of its finite ends. */
export function closed(lower: number, upper: number): Range {
  return { lower, upper, ends: [lower, upper].filter(Number.isFinite) };
}

export function integers(lower: number, upper = Infinity): Range {
  return { ...closed(lower, upper), isInteger: true };
}

export function contains({ lower, upper, ends, isInteger }: Range, x: number): boolean {
  return ((x > lower && x < upper) || ends?.includes(x) === true) && (!isInteger || Number.isInteger(x));
}

export function describe({ lower, upper, ends, isInteger }: Range): string {
  const limits = [
    lower > -Infinity ? `${ends?.includes(lower) ? 'at least' : 'above'} ${lower}` : '',
    upper < Infinity ? `${ends?.includes(upper) ? 'at most' : 'below'} ${upper}` : '',
  ];
  const kind = isInteger ? 'an integer' : ends?.includes(Infinity) ? '' : 'finite';
  return [kind, ...limits].filter(Boolean).join(' and ');
}

export interface Estimate {
  /** Of every parameter that is not fixed, at least. */
  readonly values: Values;
  /** A parameter that is left out has none. */
  readonly errors: Fixed;
  /** The law works it out if it is left out. */
  readonly logLikelihood?: number;
  /** True if it is left out. */
  readonly converged?: boolean;
}

/** The general machinery, for an estimator that searches over some parameters by itself. */
export interface Solver {
  make(values: Values): Distribution;
  /** The best of the other parameters, for these fixed ones. */
  estimate(fixed: Fixed): Required<Estimate>;
  /** -∞ for values that make no law, or that leave out some of the data. */
  logLikelihood(values: Values): number;
}

/**
 * Ranges and a start are all that a law needs. Where its ranges name units, the data that it is given has a moderate size
 * and no large offset.
 */
export interface Estimator {
  /** In the order of the constructor's arguments. */
  ranges(data: Observations, fixed: Fixed): Readonly<Record<string, Range>>;
  /** Where the data must lie, whatever the free parameters are. The default is anywhere. */
  support?(fixed: Fixed): Range;
  /** One rough estimate, or several if there may be several maxima. A value outside its range is replaced. */
  start(data: Observations, fixed: Fixed): Values | Values[];
  /** The maximum by a closed form or an equation of the law's own, or nothing where those do not apply. */
  solve?(data: Observations, fixed: Fixed, solver: Solver): Estimate | undefined;
  /** The log-likelihood from sufficient statistics, or nothing where those would lose digits. */
  logLikelihood?(data: Observations): ((values: Values) => number) | undefined;
  /** For a law that its scale also moves: by how many scales, for each unit of the logarithm of the scale. */
  readonly drift?: number;
  /** Whether the maximum may lie on a kink of the likelihood, or on an edge that the ranges do not show. */
  readonly isIrregular?: boolean;
}
