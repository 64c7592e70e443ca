/** Hunts for larger errors next to the largest that a sweep found. */
import { type Candidate, sample, type Sample } from './measure';
import type { Random } from './random';
import type { Reference } from './reference';

/** An integer stays one, and a point at an end of a domain stays there. */
function nudged(x: number, random: Random): number {
  if (random.unit() < 0.3 || x === 0 || Math.abs(x) === 1) return x;
  const moved = x * (1 + random.sign() * random.log(1e-15, 0.1));
  return Number.isInteger(x) ? Math.round(moved) : moved;
}

/**
 * The worst sample of a walk that moves only uphill.
 * @param isInside Whether the arguments are in the function's domain.
 */
export function climb(
  reference: Reference,
  candidate: Candidate,
  isInside: (args: number[]) => boolean,
  start: Sample,
  steps: number,
  random: Random,
): Sample {
  let worst = start;
  for (let step = 0; step < steps && worst.error < Infinity; step++) {
    const args = worst.args.map((x) => nudged(x, random));
    if (!isInside(args) || reference.reaches?.(args, worst.args) === false) continue;
    const [found] = sample(reference, [candidate], args);
    if (found.error > worst.error) worst = found;
  }
  return worst;
}
