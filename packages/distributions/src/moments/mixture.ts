import { addScaled, mulScaled, type Scaled, subScaled } from '@sf/core/internal';
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import { totalOf } from '../base/lists';
import type { Cumulants } from './cumulants';

/** The cumulants of a mixture, from those of its parts and from shares that add up to 1: the law of total cumulance. */
export function mixtureCumulants(shares: readonly Scaled[], parts: readonly Cumulants[]): Cumulants {
  const meanOf = (term: (part: Cumulants) => Cumulants[0]): Scaled =>
    totalOf(parts.map((part, i) => mulScaled(shares[i], term(part))));
  const mean = meanOf(([first]) => first);
  const within = meanOf(([, second]) => second);
  const between = meanOf(([first]) => sumOfProducts([subScaled(first, mean), subScaled(first, mean)]));
  const third = meanOf(([first, second, own]) => {
    const d = subScaled(first, mean);
    return sumOfProducts([own], [3, d, subScaled(second, within)], [d, d, d]);
  });
  const fourth = meanOf(([first, second, third, own]) => {
    const [d, e] = [subScaled(first, mean), subScaled(second, within)];
    return sumOfProducts([own], [4, d, third], [3, e, e], [6, d, d, e], [d, d, d, d]);
  });
  return [mean, addScaled(within, between), third, sumOfProducts([fourth], [-3, between, between])];
}
