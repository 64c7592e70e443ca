import { box, DifferentialEvolution, maxIterations, minimize } from '@sf/optimize';

const rastrigin = (x) => x.reduce((sum, v) => sum + v * v + 10 - 10 * Math.cos(2 * Math.PI * v), 0);
const run = (seed, termination) =>
  minimize(new DifferentialEvolution(rastrigin, [4, 4, 4, 4], { seed }), { constraint: box(-5.12, 5.12), termination });

test.each([0, 1, 2, 3, 4])('finds the least of 14641 minima with the seed %i', (seed) => {
  expect(run(seed)).toMatchObject({ converged: true, objectiveValue: expect.closeTo(0, 10) });
});

test('a seed fixes the run', () => {
  const short = (seed) => run(seed, maxIterations(20));
  expect(short(7)).toEqual(short(7));
  expect(short(7).x).not.toEqual(short(7 + 2 ** 32).x);
  expect(() => short(0.5)).toThrow(RangeError);
});

test('converges on a ring of equal minima', () => {
  const result = minimize(new DifferentialEvolution(([a, b]) => (a * a + b * b - 1) ** 2, [2, 2]));
  expect(result).toMatchObject({ converged: true, objectiveValue: expect.closeTo(0, 12) });
});

test.each([Infinity, NaN])('starts where the objective is %p, in a box or not', (wall) => {
  const objective = ([a, b]) => (a < 1 ? wall : (a - 2) ** 2 + b * b);
  for (const constraint of [box(-5, 5), undefined]) {
    const { converged, x } = minimize(new DifferentialEvolution(objective, [0, 0]), { constraint });
    expect([converged, ...x]).toEqual([true, expect.closeTo(2, 6), expect.closeTo(0, 6)]);
  }
});
