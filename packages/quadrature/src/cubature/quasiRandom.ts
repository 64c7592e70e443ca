/**
 * Randomised quasi-Monte Carlo. The points are Richtmyer's, k·√p modulo 1 for the primes p, folded by the tent map so that
 * f need not be periodic. Copies of them under random shifts (Cranley and Patterson, 1976) are independent estimates, whose
 * scatter gives the error.
 */
import { seededRandom } from '@sf/core';
import { Sum } from '../sum';
import type { Allowance, CubeEstimate, UnitCube } from './unitCube';

const SHIFTS = 16;
/** Student's t with 15 degrees of freedom is beyond this about once in 6000 times. */
const STANDARD_ERRORS = 5;

/** The points of each copy in the first round. Their number grows by half in each. */
const FIRST_POINTS = 512;

/** If fewer points than this carry the integral, the scatter says nothing of what the others have missed. */
const FEWEST_EFFECTIVE = 2000;

/** No point lies on a face. */
const MARGIN = Number.EPSILON;

function primes(count: number): number[] {
  const found: number[] = [];
  for (let k = 2; found.length < count; k++) if (found.every((prime) => k % prime !== 0)) found.push(k);
  return found;
}

/** Undefined if f is not finite at a point. */
export function quasiMonteCarlo(cube: UnitCube, allowed: Allowance, seed: number): CubeEstimate | undefined {
  const random = seededRandom(seed);
  const steps = Float64Array.from(primes(cube.dimension), (prime) => Math.sqrt(prime) % 1);
  const budget = cube.maxEvaluations - cube.evaluations;
  const copies = Array.from({ length: Math.min(SHIFTS, budget) }, () => ({ place: steps.map(random), sum: new Sum() }));
  const most = Math.floor(budget / copies.length);
  const t = steps.slice();
  // The squares are summed in units of the largest value.
  let [largest, squares] = [0, 0];
  for (
    let done = 0, count = Math.min(FIRST_POINTS, most), levels = 0;
    ;
    done = count, count = Math.min(Math.ceil(1.5 * count), most), levels++
  ) {
    for (const { place, sum } of copies) {
      for (let k = done; k < count; k++) {
        for (let i = 0; i < t.length; i++) {
          place[i] += steps[i] - (place[i] + steps[i] >= 1 ? 1 : 0);
          t[i] = MARGIN + (1 - 2 * MARGIN) * Math.abs(2 * place[i] - 1);
        }
        const y = cube.at(t);
        if (!Number.isFinite(y)) return undefined;
        sum.add(y, 0);
        const size = Math.abs(y);
        if (size > largest) [largest, squares] = [size, squares * (largest / size) * (largest / size)];
        if (size > 0) squares += (size / largest) * (size / largest);
      }
    }
    const mean = (of: (sum: Sum) => number): number =>
      copies.reduce((total, { sum }) => total + of(sum) / copies.length, 0);
    const [value, l1Norm] = [mean((sum) => sum.re / count), mean((sum) => sum.l1Norm / count)];
    const variance = mean((sum) => ((sum.re / count - value) / l1Norm) * ((sum.re / count - value) / l1Norm));
    const carried = (l1Norm / largest) * count * copies.length;
    const isSampled = (carried * carried) / squares >= FEWEST_EFFECTIVE;
    const error = isSampled ? STANDARD_ERRORS * l1Norm * Math.sqrt(variance / (copies.length - 1)) : Infinity;
    if (error <= allowed(l1Norm) || count === most) return { value, error, l1Norm, levels };
  }
}
