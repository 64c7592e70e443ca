/** A panel by a double-exponential rule, which reaches all the way to an open edge. */
import { DoubleExponentialRule } from '../doubleExponential/levels';
import { type Estimate, type Integration, isSpike, ZERO } from '../integration';
import { type Edge, edgeAt, type Panel } from './panel';

/** A panel at an open edge is divided if this many levels do not settle it. */
const EDGE_LEVELS = 5;

/** A panel is not divided once this part of it gives no finite values, or they would soon lie among those that matter. */
const WIDEST_NON_FINITE = 1e-7;

/** @param aim The part of the tolerance at which the rule stops refining. */
export function edgePanel(integration: Integration, lower: Edge, upper: Edge, depth: number, aim: number): Panel {
  const rule = new DoubleExponentialRule(integration, lower.x, upper.x);
  const isSettled = ({ error, l1Norm }: Estimate): boolean => error <= aim * integration.settings.tolerance * l1Norm;
  do rule.refine();
  while (!rule.interiorNonFinite && rule.estimate.levels < EDGE_LEVELS && !isSettled(rule.estimate));
  const { estimate, interiorNonFinite, tailNonFinite } = rule;
  if (interiorNonFinite) return { lower, upper, depth, estimate: ZERO, isUnresolved: true, interiorNonFinite };
  // An error no larger than the irreducible one comes from the same cause, and division would not reduce it.
  const { error, irreducible, l1Norm } = estimate;
  const nonFiniteWidth = tailNonFinite
    ? Math.min(tailNonFinite.nonFinite.x - lower.x, upper.x - tailNonFinite.nonFinite.x)
    : 0;
  if (
    !(error > irreducible + 2 * Number.EPSILON * l1Norm) ||
    (depth > 0 && nonFiniteWidth > WIDEST_NON_FINITE * (upper.x - lower.x))
  ) {
    return {
      lower,
      upper,
      depth,
      estimate: { ...estimate, error: 0, irreducible: irreducible + error },
      isUnresolved: false,
      tailNonFinite,
    };
  }
  const isUnresolved = depth < 4 && error > l1Norm / 16;
  // A cut anywhere else could lose the one node that has touched a peak.
  const highest = isUnresolved && isSpike(estimate) ? edgeAt(integration, rule.highestAt) : undefined;
  return { lower, upper, depth, estimate, isUnresolved, tailNonFinite, highest };
}
