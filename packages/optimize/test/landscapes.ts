/** Rotated objectives in n variables whose least value is 0, at (1, …, 1). The benchmark uses them too. */
const { abs, cos, exp, PI, sqrt } = Math;

export type Landscape = readonly [name: string, objective: (x: ArrayLike<number>) => number, isMultimodal: boolean];

const sum = (z: number[], term: (zi: number, i: number) => number): number =>
  z.reduce((s, zi, i) => s + term(zi, i), 0);

/** x less the minimum, through the orthogonal matrix of the fourth discrete cosine transform. */
function rotated(x: ArrayLike<number>): number[] {
  const shifted = Array.from(x, (xi) => xi - 1);
  const n = shifted.length;
  return shifted.map((_, k) => sqrt(2 / n) * sum(shifted, (s, i) => s * cos((PI * (i + 0.5) * (k + 0.5)) / n)));
}

const SHAPES: [name: string, shape: (z: number[]) => number, isMultimodal?: boolean][] = [
  ['sphere', (z) => sum(z, (v) => v * v)],
  ['ellipsoid', (z) => sum(z, (v, i) => 1e6 ** (i / (z.length - 1)) * v * v)],
  ['cigar', (z) => sum(z, (v, i) => (i === 0 ? 1 : 1e8) * v * v)],
  ['discus', (z) => sum(z, (v, i) => (i === 0 ? 1e8 : 1) * v * v)],
  ['different powers', (z) => sum(z, (v, i) => abs(v) ** (2 + (2 * i) / (z.length - 1)))],
  ['sum of sizes', (z) => sum(z, (v) => abs(v))],
  ['Rosenbrock', (z) => sum(z.slice(1), (v, i) => 100 * (v - z[i] * (z[i] + 2)) ** 2 + z[i] ** 2)],
  ['Rastrigin', (z) => sum(z, (v) => v * v + 20 * Math.sin(PI * v) ** 2), true],
  [
    'Ackley',
    (z) =>
      -20 * Math.expm1(-0.2 * sqrt(sum(z, (v) => v * v) / z.length)) +
      exp(1) -
      exp(sum(z, (v) => cos(2 * PI * v)) / z.length),
    true,
  ],
  ['Bohachevsky', (z) => sum(z, (v, i) => (1 + i) * v * v + 0.6 * Math.sin(1.5 * PI * v) ** 2), true],
];

export const LANDSCAPES: readonly Landscape[] = SHAPES.map(([name, shape, isMultimodal = false]) => [
  name,
  (x) => shape(rotated(x)),
  isMultimodal,
]);
