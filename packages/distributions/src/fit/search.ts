/** The local searches for a maximum of the likelihood. */
import { maxIterations, minimize, NelderMead, newtonMinimum, norm } from '@sf/optimize/internal';
import { findBracket } from '@sf/core/internal';
import { Coordinates } from './coordinates';
import type { Estimate, Range, Values } from './estimator';

export type Maximum = Required<Estimate>;

/** A likelihood, with the parameters that are free in it. */
export interface Surface {
  readonly logLikelihood: (values: Values) => number;
  readonly ranges: Readonly<Record<string, Range>>;
  readonly free: readonly string[];
  /** How many observations there are. */
  readonly count: number;
}

/** Log-likelihoods are told apart from this part of their size, or of the number of observations. */
const RESOLUTION = 1e-12;

export function exceeds(first: number, second: number, count: number): boolean {
  return first - second > RESOLUTION * (count + Math.abs(first));
}

/** Newton's method. It converges only at a smooth maximum, and gives the standard errors from the observed information. */
export function byNewton({ logLikelihood, ranges, free, count }: Surface, start: Values): Maximum {
  if (free.length === 0) {
    const value = logLikelihood(start);
    return { values: start, errors: {}, logLikelihood: value, converged: value > -Infinity };
  }
  const coordinates = new Coordinates(free, ranges, start);
  const { x, value, axes } = newtonMinimum((u) => -logLikelihood(coordinates.valuesAt(u)) / count, coordinates.start);
  const deviations = axes && free.map((_, i) => norm(Float64Array.from(axes, (axis) => axis[i])) / Math.sqrt(count));
  return {
    values: coordinates.valuesAt(x),
    errors: deviations ? coordinates.errorsAt(x, deviations) : {},
    logLikelihood: -value * count,
    converged: deviations !== undefined && value < Infinity,
  };
}

/** The fall of the log-likelihood over two standard errors. */
export const FALL = 2;

/** How far from 0 a function first falls by `FALL`, to about 1%, or ∞ if it never does. */
export function distanceOfFall(f: (t: number) => number, guess: number): number {
  const top = f(0);
  const hasFallen = (t: number): boolean => !(f(t) > top - FALL);
  let [near, far] = findBracket(hasFallen, { x: guess, step: guess / 4 }, 0, Number.MAX_VALUE);
  if (near === far) return Infinity;
  for (let count = 0; far > 1.01 * near && count < 40; count++) {
    const middle = near > 0 ? Math.sqrt(near) * Math.sqrt(far) : far / 64;
    if (hasFallen(middle)) far = middle;
    else near = middle;
  }
  return far;
}

const SIMPLEX_ITERATIONS = 400;

/** The simplex method, which needs no smoothness. It gives a better start, and no verdict. */
export function bySimplex({ logLikelihood, ranges, free, count }: Surface, start: Values): Values {
  const coordinates = new Coordinates(free, ranges, start);
  const at = (u: Float64Array): number => logLikelihood(coordinates.valuesAt(u));
  if (at(coordinates.start) === -Infinity) return start;
  const widths = coordinates.start.map((origin, i) => {
    const along = (side: number): number =>
      distanceOfFall(
        (t) => at(coordinates.start.slice().fill(origin + side * t, i, i + 1)),
        Math.abs(origin) / 1e3 || 1e-3,
      );
    const [shorter, longer] = [along(-1), along(1)].sort((a, b) => a - b);
    // Towards a far maximum, the likelihood falls only beyond it.
    return ranges[free[i]].lower > -Infinity || ranges[free[i]].upper < Infinity
      ? Math.min(longer, 1)
      : longer < Infinity
        ? longer
        : Math.min(shorter, Math.abs(origin) || 1);
  });
  const pointOf = (z: Float64Array): Float64Array => z.map((zi, i) => coordinates.start[i] + (zi - 1) * widths[i]);
  const simplex = new NelderMead((z) => -at(pointOf(z)) / count, new Float64Array(free.length).fill(1), {
    initialStep: 0.5,
  });
  const { x } = minimize(simplex, { termination: maxIterations(SIMPLEX_ITERATIONS * free.length), history: false });
  return coordinates.valuesAt(pointOf(x));
}
