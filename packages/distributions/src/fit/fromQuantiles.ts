import { Call, checkOptions, isList, log, log1pSafe, show } from '@sf/core/internal';
import type { Distribution } from '@sf/distributions';
import { leastSquares } from '@sf/optimize/internal';
import { Coordinates } from './coordinates';
import { contains, describe, type Fixed, REAL, type Values } from './estimator';
import { attempt, type Family, familyOf, isDiscrete, type LawClass } from './family';
import { checkFixed, type FitOptions } from './fit';
import { finiteLog } from './likelihood';
import { startsOf, widened } from './maximize';
import { type Observations, observationsOf, readFinite } from './observations';
import { Units } from './units';

export type FromQuantilesOptions = Pick<FitOptions, 'fixed' | 'start'>;

/** A law has a quantile if the log odds there are right to the first, or the point itself is to the second part. */
const ODDS_TOLERANCE = 1e-9;
const POINT_TOLERANCE = 1e-14;

/** The cdf of a law of counts is put this far above p, in log odds, so that rounding cannot move its quantile up. */
const MARGIN = 1e-12;

/** The probabilities and their points, in rising order. */
function readPairs(call: Call, pairs: unknown): Float64Array[] {
  if (!isList(pairs))
    throw new TypeError(`fromQuantiles: the quantiles must be an array of [p, x], not ${show(pairs)}`);
  const sorted = Array.from(pairs, (pair, i) => {
    const { values } = readFinite(call, `quantiles[${i}]`, pair);
    if (values.length !== 2) throw new TypeError(`fromQuantiles: quantiles[${i}] must be a pair [p, x]`);
    if (!(values[0] > 0 && values[0] < 1))
      call.domainError(`quantiles[${i}] has p = ${values[0]}; it must be between 0 and 1`);
    return values;
  }).sort((a, b) => a[0] - b[0]);
  if (sorted.some(([p, x], i) => i > 0 && !(p > sorted[i - 1][0] && x > sorted[i - 1][1]))) {
    call.domainError('no two quantiles may have the same p, and x must rise with p');
  }
  return [0, 1].map((column) => Float64Array.from(sorted, (pair) => pair[column]));
}

/** The parameters at which the law has the log odds of each p at its point, if a search finds them. */
function matchOdds(family: Family, points: Observations, ps: Float64Array, fixed: Fixed): Values | undefined {
  const ranges = family.estimator.ranges(points, fixed);
  const free = family.names.filter((name) => fixed[name] === undefined);
  const gaps = (values: Values): Float64Array => {
    const law = attempt(() => family.make(values));
    return points.values.map((x, i) => {
      if (!law) return NaN;
      const gap = finiteLog(() => law.logCdf(x) - law.logSurvival(x)) - (log(ps[i]) - log1pSafe(-ps[i]).hi);
      // Far from the answer the gaps grow exponentially, and the search does better on their logarithms.
      return Math.sign(gap) * log1pSafe(Math.abs(gap)).hi - (isDiscrete(law) ? MARGIN : 0);
    });
  };
  const isMet = (values: Values): boolean =>
    gaps(values).every((gap, i) => {
      if (!(Math.abs(gap) > ODDS_TOLERANCE)) return gap === gap;
      const [law, x] = [family.make(values), points.values[i]];
      return !isDiscrete(law) && Math.abs(law.quantile(ps[i]) - x) <= POINT_TOLERANCE * Math.abs(x);
    });
  const isFeasible = (values: Values): boolean => gaps(values).every(Number.isFinite);
  for (const start of startsOf(family, points, fixed)) {
    const coordinates = new Coordinates(free, ranges, widened({ free, ranges }, start, isFeasible));
    if (!isFeasible(coordinates.valuesAt(coordinates.start))) continue;
    const { parameters } = leastSquares((u) => gaps(coordinates.valuesAt(u)), coordinates.start, {
      maxEvaluations: 5000,
    });
    if (isMet(coordinates.valuesAt(parameters))) return coordinates.valuesAt(parameters);
  }
  return undefined;
}

/**
 * The law whose `cdf` is p at x, for one pair [p, x] a free parameter. It is a `DomainError` if no such law is found.
 *
 * @example
 * fromQuantiles(LogNormalDistribution, [[0.05, 2], [0.95, 50]]).median().toFixed(9); // '10.000000000'
 */
export function fromQuantiles<Law extends Distribution>(
  Law: LawClass<Law>,
  quantiles: ArrayLike<ArrayLike<number>>,
  options: FromQuantilesOptions = {},
): Law {
  checkOptions('fromQuantiles', options, ['fixed', 'start']);
  const call = new Call('fromQuantiles', [Law, quantiles], undefined);
  const family = familyOf(call, Law, options);
  const { names, estimator, fixed } = family;
  const [ps, xs] = readPairs(call, quantiles);
  const free = names.filter((name) => fixed[name] === undefined);
  if (ps.length !== free.length)
    call.domainError(`it takes one quantile for each of ${free.join(', ')}, and has ${ps.length}`);
  if (free.length === 0) return family.make(fixed);
  const support = estimator.support?.(fixed) ?? REAL;
  const outside = xs.find((x) => !contains(support, x));
  if (outside !== undefined) call.domainError(`x = ${outside} is outside the support; it must be ${describe(support)}`);

  const points = observationsOf(xs);
  const ranges = estimator.ranges(points, fixed);
  checkFixed(call, family, ranges, 0);
  const units = new Units(ranges, points);
  const values = matchOdds(units.standardFamily(family), units.standardData(points), ps, units.standardValues(fixed));
  if (!values) call.domainError('no law of this kind was found with these quantiles');
  return family.make({ ...units.originalValues(values as Values), ...fixed });
}
