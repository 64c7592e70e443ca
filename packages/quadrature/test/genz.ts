/** Genz's six families of integrands on the unit cube (1984), with their closed forms. The benchmark uses them too. */
import { seededRandom } from '../../core/src/random/seededRandom';

const { abs, atan, cos, exp, expm1, PI, sin } = Math;

export type Cubature = readonly [name: string, f: (x: ArrayLike<number>) => number, dimension: number, value: number];

type Family = (a: number[], u: number[]) => [f: Cubature[1], value: number];

const sum = (a: number[], term: (ai: number, i: number) => number): number =>
  a.reduce((s, ai, i) => s + term(ai, i), 0);
const product = (a: number[], factor: (ai: number, i: number) => number): number =>
  a.reduce((p, ai, i) => p * factor(ai, i), 1);

/** The integral of exp(-t²) from 0 to x, by a series of positive terms. */
function gaussIntegral(x: number): number {
  let total = 0;
  for (let k = 0, term = x; term > 1e-18 * total; term *= (2 * x * x) / (2 * ++k + 1)) total += term;
  return total * exp(-x * x);
}

/** The mean of (1 + a·x)⁻ⁿ⁻¹ is that of Π (1 - exp(-aᵢt))/aᵢ over the law exp(-t), over n!. The rule is trapezoidal in ln t. */
function cornerIntegral(a: number[]): number {
  let total = 0;
  for (let k = -400; k < 60; k++) {
    const t = exp(k / 10);
    total += (t / 10) * exp(-t) * product(a, (ai, i) => -expm1(-ai * t) / ai / (i + 1));
  }
  return total;
}

/** Each with the sum of its parameters a, which sets how hard it is. */
const FAMILIES: Record<string, [Family, number]> = {
  oscillatory: [
    (a, u) => [
      (x) => cos(2 * PI * u[0] + sum(a, (ai, i) => ai * x[i])),
      cos(2 * PI * u[0] + sum(a, (ai) => ai / 2)) * product(a, (ai) => (2 * sin(ai / 2)) / ai),
    ],
    9,
  ],
  'product peak': [
    (a, u) => [
      (x) => product(a, (ai, i) => 1 / (ai ** -2 + (x[i] - u[i]) ** 2)),
      product(a, (ai, i) => ai * (atan(ai * (1 - u[i])) + atan(ai * u[i]))),
    ],
    7.25,
  ],
  'corner peak': [(a) => [(x) => (1 + sum(a, (ai, i) => ai * x[i])) ** -(a.length + 1), cornerIntegral(a)], 1.85],
  Gaussian: [
    (a, u) => [
      (x) => exp(-sum(a, (ai, i) => (ai * (x[i] - u[i])) ** 2)),
      product(a, (ai, i) => (gaussIntegral(ai * u[i]) + gaussIntegral(ai * (1 - u[i]))) / ai),
    ],
    7.03,
  ],
  continuous: [
    (a, u) => [
      (x) => exp(-sum(a, (ai, i) => ai * abs(x[i] - u[i]))),
      product(a, (ai, i) => -(expm1(-ai * u[i]) + expm1(-ai * (1 - u[i]))) / ai),
    ],
    20.4,
  ],
  discontinuous: [
    (a, u) => [
      (x) => (x[0] > u[0] || x[1] > u[1] ? 0 : exp(sum(a, (ai, i) => ai * x[i]))),
      product(a, (ai, i) => expm1(ai * (i < 2 ? u[i] : 1)) / ai),
    ],
    4.3,
  ],
};

/** One of each family. */
export function genz(dimension: number, seed: number): Cubature[] {
  const random = seededRandom(1000 * dimension + seed);
  return Object.entries(FAMILIES).map(([name, [family, difficulty]]) => {
    const [raw, u] = [0, 1].map(() => Array.from({ length: dimension }, () => 0.05 + 0.9 * random()));
    const [f, value] = family(
      raw.map((ai) => (difficulty * ai) / sum(raw, (aj) => aj)),
      u,
    );
    return [`${name} ${dimension}`, f, dimension, value];
  });
}
