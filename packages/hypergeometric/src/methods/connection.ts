/** What the connection formulas, which join two series by gamma functions, need of their parameters. */
import { difference, type Exact, fractionalPart, numberOf, sizeOf } from '../exact/dyadic';

/** Up to this size, the logarithms of the coefficients keep double precision in a double-double. */
const CONNECTION_TO = 1e7;

export const suitsConnection = (...parameters: Exact[]): boolean =>
  parameters.every((x) => Math.abs(numberOf(x)) <= CONNECTION_TO);

/** Enough for double precision even at the double that is nearest to a zero of the function. */
const PERTURBATION_BITS = 124;

/**
 * The size of a step that changes the function by nothing that shows. It is far below the distance from 0, -1, -2, …
 * of each parameter that the step moves, since the function may be in proportion to such a distance or its inverse.
 */
export function harmlessStep(...moved: Exact[]): number {
  const distances = moved.filter((x) => numberOf(x) < 0.5).map((x) => sizeOf(fractionalPart(x)));
  return Math.floor(Math.min(0, ...distances)) - PERTURBATION_BITS;
}

/**
 * Both terms of a connection formula have a pole where a gap between parameters is an integer. This is what to add to
 * the gap so that it is at least 2^step from one. The two terms are then left to cancel.
 */
export function perturbation(gap: Exact, step: number): Exact {
  const rest = fractionalPart(gap);
  return sizeOf(rest) < step ? difference({ integer: 1n, exponent: step }, rest) : 0;
}
