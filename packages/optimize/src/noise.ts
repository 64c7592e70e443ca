/** Cancellation, or a solver inside the objective, makes its noise more than an ulp. It shows when x moves in its last digits. */
import type { Problem } from './problem';
import type { Resolution } from './resolution';
import type { Vector } from './vectors';

/** The objective is tried so many ulps from x. */
const JITTERS = [2, -3, 7];

/** A change is noise, and no pole or jump, if it is within this part of the value, or the second part of a wide rise. */
export const NOISE_OF_VALUE = 1e-9;
const NOISE_OF_RISE = 1e-5;

/** The step for a wide rise, as a part of each variable's size. */
const WIDE = 0.1;

/** How far the objective changes over a long step. Unlike the value, this gives a scale where the minimum is 0. */
function wideRise(problem: Problem, resolution: Resolution, x: Vector, value: number): number {
  for (const step of [WIDE, -WIDE]) {
    const point = x.map((xi, i) => xi + step * resolution.extent(i));
    problem.feasibleSet.project(point);
    const rise = Math.abs(problem.probe(point) - value);
    if (rise > 0 && rise < Infinity) return rise;
  }
  return 0;
}

/** The size of the errors of the objective around x, where it is `value`. */
export function estimateNoise(problem: Problem, resolution: Resolution, x: Vector, value: number): number {
  const { lower, upper, project } = problem.feasibleSet;
  let noise = Number.EPSILON * Math.abs(value);
  let rise: number | undefined;
  for (const ulps of JITTERS) {
    const point = x.map((xi, i) => {
      const isFree = xi > lower[i] && xi < upper[i];
      return isFree ? xi * (1 + (i % 2 === 0 ? ulps : -2 * ulps) * Number.EPSILON) : xi;
    });
    project(point);
    const change = Math.abs(problem.probe(point) - value) / 2;
    if (!(change > noise)) continue;
    if (
      change < NOISE_OF_VALUE * Math.abs(value) ||
      change < NOISE_OF_RISE * (rise ??= wideRise(problem, resolution, x, value))
    ) {
      noise = change;
    }
  }
  return noise;
}
