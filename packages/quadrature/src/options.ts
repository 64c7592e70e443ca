/** The options, and their checks. A bad option is a mistake in the program, so no policy applies. */
import type { Policy } from '@sf/core';
import { checkInteger, checkNumber, checkOptions, isList, POLICY_KEYS, show } from '@sf/core/internal';

/** A policy, and when to stop. */
export interface QuadratureOptions extends Policy {
  /** The error allowed, as a fraction of `l1Norm`. The default is √ε, about 1.5e-8. */
  readonly tolerance?: number;
  /** An error that is allowed whatever `l1Norm` is, for an integrand that may be all rounding. The default is 0. */
  readonly absoluteTolerance?: number;
  /** How many times the step may be halved. Each integrator states its default and its ceiling. */
  readonly maxLevels?: number;
}

export interface TanhSinhOptions extends QuadratureOptions {
  /** `f` is not called nearer than this to a finite bound. What lies nearer counts towards `error`. */
  readonly minComplement?: number;
}

export interface AdaptiveOptions extends QuadratureOptions {
  /** No panel is divided once `f` has been called this often. The default is 1e6, and the ceiling 1e8. */
  readonly maxEvaluations?: number;
}

export interface IntegrateOptions extends AdaptiveOptions, TanhSinhOptions {
  /** Where `f` has a peak, a jump or a singularity, in any order. `f` is not called there. */
  readonly breakpoints?: ArrayLike<number>;
  /** Whether to survey the whole range for peaks first. The default is true; false suits a smooth `f` that is costly. */
  readonly survey?: boolean;
}

export interface Settings {
  readonly tolerance: number;
  readonly absoluteTolerance: number;
  readonly maxLevels: number;
  readonly minComplement: number;
  readonly maxEvaluations: number;
  readonly breakpoints: readonly number[];
  readonly survey: boolean;
}

/** The default of `maxLevels`, and its ceiling. */
export type LevelLimits = readonly [usual: number, ceiling: number];

export const SQRT_EPSILON = 1.4901161193847656e-8;

const OWN_KEYS = [
  'tolerance',
  'absoluteTolerance',
  'maxLevels',
  'minComplement',
  'maxEvaluations',
  'breakpoints',
  'survey',
];

function checkSize(name: string, value: unknown): number {
  return checkNumber(name, value, 'finite, from 0 up', (x) => x >= 0 && x < Infinity);
}

/** The bounds and options of a call whose options may stand in the place of bounds that are left to their defaults. */
export function withDefaultBounds<Options>(
  [lower, upper]: readonly [number, number],
  a: number | Options | undefined,
  b: number | Options | undefined,
  options: Options | undefined,
): [a: number, b: number, options: Options | undefined] {
  const isOptions = (value: unknown): value is Options => typeof value === 'object' && value !== null && !isList(value);
  if (options === undefined && b === undefined && isOptions(a)) return [lower, upper, a];
  if (options === undefined && isOptions(b)) [b, options] = [undefined, b];
  return [a === undefined ? lower : (a as number), b === undefined ? upper : (b as number), options];
}

export function readTolerances(
  caller: string,
  options: QuadratureOptions,
  usual: number,
): Pick<Settings, 'tolerance' | 'absoluteTolerance'> {
  const { tolerance = usual, absoluteTolerance = 0 } = options;
  return {
    tolerance: checkNumber(`${caller}: options.tolerance`, tolerance, 'above 0 and below 1', (x) => x > 0 && x < 1),
    absoluteTolerance: checkSize(`${caller}: options.absoluteTolerance`, absoluteTolerance),
  };
}

export function readOptions(caller: string, options: IntegrateOptions = {}, [usual, ceiling]: LevelLimits): Settings {
  const name = `${caller}: options`;
  checkOptions(caller, options, [...OWN_KEYS, ...POLICY_KEYS]);
  const { maxLevels = usual, minComplement = 0, maxEvaluations = 1e6, breakpoints = [], survey = true } = options;
  if (typeof survey !== 'boolean') throw new TypeError(`${name}.survey must be a boolean, not ${show(survey)}`);
  if (!isList(breakpoints)) {
    throw new TypeError(`${name}.breakpoints must be an array, not ${show(breakpoints)}`);
  }
  return {
    ...readTolerances(caller, options, SQRT_EPSILON),
    survey,
    maxLevels: checkInteger(`${name}.maxLevels`, maxLevels, 0, ceiling),
    minComplement: checkSize(`${name}.minComplement`, minComplement),
    maxEvaluations: checkInteger(`${name}.maxEvaluations`, maxEvaluations, 1, 1e8),
    breakpoints: Array.from(breakpoints as ArrayLike<number>, (point, i) =>
      checkNumber(`${name}.breakpoints[${i}]`, point, 'a number', (x) => x === x),
    ),
  };
}
