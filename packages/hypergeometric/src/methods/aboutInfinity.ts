/** The function with p = q + 1 for z < -1, by its connection with the p solutions at infinity (DLMF 16.8.8). */
import { difference, type Exact, isInteger, isNonPositiveInteger, log2, negative, sum } from '../exact/dyadic';
import type { Term } from '../formulas/evaluate';
import { Series } from '../series/series';
import { harmlessStep } from './connection';

/** Terms have poles where upper parameters differ by an integer. Each is then moved by another multiple of a step. */
function perturbed(upper: number[], lower: number[], z: number): Exact[] {
  const repeats = upper.map((a, j) => upper.slice(0, j).filter((other) => isInteger(difference(a, other))).length);
  // A step would bring back a term that vanishes, and that term may be of a higher power of z than the others.
  const hasVanishing = upper.some(
    (a, j) => repeats[j] > 0 && lower.some((b) => isNonPositiveInteger(difference(b, a))),
  );
  const margin = hasVanishing ? Math.ceil((Math.max(...upper) - Math.min(...upper)) * log2(z)) : 0;
  const exponent = harmlessStep(...upper) - Math.min(margin, 1e5);
  return upper.map((a, j) => (repeats[j] > 0 ? sum(a, { integer: BigInt(repeats[j]), exponent }) : a));
}

/** For a series that does not end. */
export function aboutInfinity(given: number[], lower: number[], z: number): Term[] {
  const upper = perturbed(given, lower, z);
  return upper.map((a, j) => {
    const others = upper.filter((_, k) => k !== j);
    const shifted = (x: Exact): Exact => difference(sum(a, 1), x);
    return {
      above: [...others.map((other) => difference(other, a)), ...lower],
      below: [...others, ...lower.map((b) => difference(b, a))],
      powers: [[[-z, 1], negative(a)]],
      series: new Series([a, ...lower.map(shifted)], others.map(shifted), [1, z]),
    };
  });
}
