import { Call, checkOptions } from '@sf/core/internal';
import type { Distribution } from '@sf/distributions';
import { contains, describe, type Range, REAL } from './estimator';
import { attempt, type Family, familyOf, isDiscrete, type LawClass, type NamedValues } from './family';
import { finiteLog } from './likelihood';
import { Maximizer } from './maximize';
import { type Observations, readObservations, tallied } from './observations';
import { Units } from './units';

export interface FitOptions {
  /** Parameters that are known, such as `{ trials: 20 }`. */
  readonly fixed?: NamedValues;
  /** How often each value of the data occurs. A weight need not be whole, and may be 0. */
  readonly weights?: ArrayLike<number>;
  /** Further observations, of which it is known only that they are above these values. */
  readonly rightCensored?: ArrayLike<number>;
  /** A guess at the parameters, by name or in the constructor's order. A law of your own needs it. */
  readonly start?: NamedValues | ArrayLike<number>;
}

export interface FitResult<Law extends Distribution = Distribution> {
  /** The most likely law, or the best one seen if `converged` is false. */
  readonly law: Law;
  readonly logLikelihood: number;
  /**
   * By the name of each parameter, from the observed information. It is 0 for a fixed parameter, and NaN for one on a
   * boundary and where `converged` is false.
   */
  readonly standardErrors: Readonly<Record<string, number>>;
  /** Akaike's criterion: twice the number of free parameters, less twice the log-likelihood. Lower is better. */
  readonly aic: number;
  /** False if the likelihood has no maximum, or none was found. */
  readonly converged: boolean;
}

/** Raises an error about the first value that `isBad`, by its index in the caller's array. A value of weight 0 is no data. */
type Refuse = (list: 'data' | 'rightCensored', isBad: (x: number) => boolean, cause: string) => void;

function checkSupport(refuse: Refuse, support: Range, { values, least, greatest, censored }: Observations): void {
  if (
    !contains(support, least) ||
    !contains(support, greatest) ||
    (support.isInteger && !values.every(Number.isInteger))
  ) {
    refuse('data', (x) => !contains(support, x), `which is outside the support; it must be ${describe(support)}`);
  }
  if (censored.length === 0) return;
  const bounds = { lower: support.lower, upper: support.upper, ends: [support.lower] };
  refuse('rightCensored', (x) => !contains(bounds, x), `which is outside the support; it must be ${describe(bounds)}`);
}

/** Equal counts are usual, and determine one parameter. Equal measurements say nothing of a spread. */
function checkSpread(call: Call, family: Family, data: Observations, isCounted: boolean): void {
  const { least, greatest, values, censored } = data;
  const freeCount = family.names.length - Object.keys(family.fixed).length;
  if (least < greatest || freeCount <= (isCounted ? 1 : 0) || censored.some((x) => x > least)) return;
  const which = values.length === 1 ? 'the only value is' : 'every value is';
  call.domainError(`the data is constant: ${which} ${least}, and a fit needs two that differ`);
}

/** A fixed parameter must be in its range, and leave at most one whole number to be found. */
export function checkFixed(call: Call, { fixed }: Family, ranges: Record<string, Range>, mostWhole: number): void {
  const whole = Object.keys(ranges).filter((name) => ranges[name].isInteger && fixed[name] === undefined);
  if (whole.length > mostWhole) {
    throw new TypeError(
      `${call.name}: options.fixed must give ${mostWhole > 0 ? 'all but one of ' : ''}${whole.join(', ')}`,
    );
  }
  for (const [name, value = NaN] of Object.entries(fixed)) {
    if (!contains(ranges[name], value))
      call.domainError(`options.fixed.${name} is ${value}; it must be ${describe(ranges[name])}`);
  }
}

/**
 * Fits a law to data by maximum likelihood. SciPy: the `fit` of a law, with its `loc` fixed where ours has no location.
 *
 * Empty or constant data, a value that is not finite, and one outside the support are a `DomainError`. **Check `converged`.**
 *
 * @example
 * const { law, standardErrors } = fit(NormalDistribution, [1, 3, 5, 7]);
 * law.mean(); // 4
 * law.sd; // 2.23606797749979
 * standardErrors.mean; // 1.118033988749895
 */
export function fit<Law extends Distribution>(
  Law: LawClass<Law>,
  data: ArrayLike<number>,
  options: FitOptions = {},
): FitResult<Law> {
  checkOptions('fit', options, ['fixed', 'weights', 'rightCensored', 'start']);
  const call = new Call('fit', [Law, data], undefined);
  const family = familyOf(call, Law, options);
  const { names, estimator, fixed, start } = family;
  const { weights, rightCensored = [] } = options;
  const observed = readObservations(call, data, weights, rightCensored);
  const refuse: Refuse = (list, isBad, cause) => {
    const values = Array.from(list === 'data' ? data : rightCensored);
    const index = values.findIndex((x, i) => (list !== 'data' || weights?.[i] !== 0) && isBad(x));
    if (index >= 0) call.domainError(`${list}[${index}] is ${values[index]}, ${cause}`);
  };

  const support = estimator.support?.(fixed) ?? REAL;
  checkSupport(refuse, support, observed);
  const ranges = estimator.ranges(observed, fixed);
  checkFixed(call, family, ranges, 1);
  const first =
    start &&
    names.every((name) => name in start || name in fixed) &&
    attempt(() => family.make({ ...start, ...fixed }));
  checkSpread(call, family, observed, first ? isDiscrete(first) : support.isInteger === true);

  const units = new Units(ranges, observed);
  const standard = units.standardData(support.isInteger ? tallied(observed) : observed);
  const maximizer = new Maximizer(units.standardFamily(family), standard);
  const best = maximizer.estimate(units.standardValues(fixed));
  const law = family.make({ ...units.originalValues(best.values), ...fixed });
  if (best.logLikelihood === -Infinity) {
    refuse('data', (x) => finiteLog(() => law.logPdf(x)) === -Infinity, `where ${law} has a density of 0 or ∞`);
    refuse('rightCensored', (x) => finiteLog(() => law.logSurvival(x)) === -Infinity, `which ${law} cannot exceed`);
  }

  const converged = best.converged && best.logLikelihood > -Infinity;
  const errors = converged ? units.originalErrors(best.errors) : {};
  const logLikelihood = units.originalLogLikelihood(best.logLikelihood, observed.count);
  return {
    law,
    logLikelihood,
    standardErrors: Object.fromEntries(names.map((name) => [name, name in fixed ? 0 : (errors[name] ?? NaN)])),
    aic: 2 * (names.length - Object.keys(fixed).length - logLikelihood),
    converged,
  };
}
