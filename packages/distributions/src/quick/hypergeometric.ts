/** The quick tier of the hypergeometric law. */
import type { Law } from '../base/law';
import type { Tier } from '../base/quickTier';
import { countTier } from './counts';

export function hypergeometricTier(law: Law, population: number, successes: number, draws: number): Tier {
  const [hit, drawn] = [successes / population, draws / population];
  const variance = draws * hit * (1 - hit) * ((population - draws) / (population - 1));
  return countTier(law, [draws * hit, variance, ((1 - 2 * hit) * (1 - 2 * drawn)) / Math.sqrt(variance)]);
}
