import type { Real } from '../mp/real';
import { range } from './chebyshev';
import { constant } from './source';

/**
 * An asymptotic series in Bernoulli numbers, for use in double-double. Its first four terms need a tail, and are exact
 * as the reciprocals of integers.
 */
export function bernoulliSeries(name: string, formula: string, source: string, term: (k: number) => Real): string {
  const denominators = range(4, 1).map((k) => term(k).inv().toNumber());
  const rest = range(7, 5).map((k) => term(k).toNumber());
  return [
    constant(`${name}_DENOMINATORS`, `The reciprocals of ${formula} for k from 1 to 4 (${source}).`, denominators),
    constant(`${name}_FROM_FIFTH`, `${formula} for k from 5.`, rest),
  ].join('\n');
}
