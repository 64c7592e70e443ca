import {
  box,
  CmaEs,
  l2Ball,
  maxIterations,
  minimize,
  objectiveChange,
  simplexProjection,
  unitSphere,
} from '@sf/optimize';
import { LANDSCAPES } from './landscapes';

const near = (xs, digits = 5) => xs.map((x) => expect.closeTo(x, digits));

describe.each([
  [2, [1e-12, 1e12], 1e12],
  [3, [1e12, 1e-12, 1], 1e-12],
])('in %i variables of the units %p', (n, units, size) => {
  test.each(LANDSCAPES)('%s', (_, objective, isMultimodal) => {
    const scaled = (x) => size * objective(x.map((xi, i) => xi / units[i]));
    const constraint = isMultimodal ? box(...[-4, 5].map((bound) => units.map((unit) => bound * unit))) : undefined;
    const { x, converged } = minimize(
      new CmaEs(
        scaled,
        units.map((unit) => 3 * unit),
        { seed: 1 },
      ),
      { constraint },
    );
    expect([converged, ...x.map((xi, i) => xi / units[i])]).toEqual([true, ...near(Array(n).fill(1), 3)]);
  });
});

const [, ellipsoid] = LANDSCAPES[1];
const [, rastrigin] = LANDSCAPES[7];

test('learns a rotated ellipsoid of condition 1e6 in ten variables', () => {
  const result = minimize(new CmaEs(ellipsoid, Array(10).fill(0)));
  expect(result).toMatchObject({ converged: true, objectiveValue: expect.closeTo(0, 14) });
  expect(result.evaluations).toBeLessThan(20_000);
});

test('restarts find what one run does not', () => {
  const run = (maxRestarts) =>
    minimize(new CmaEs(rastrigin, Array(5).fill(3), { maxRestarts }), { constraint: box(-4, 5) });
  expect(run(0).objectiveValue).toBeGreaterThan(0.9);
  expect(run(9)).toMatchObject({ converged: true, objectiveValue: expect.closeTo(0, 12) });
});

test('a seed fixes the run', () => {
  const short = (seed) => minimize(new CmaEs(rastrigin, [3, 3], { seed }), { termination: maxIterations(20) });
  expect(short(7)).toEqual(short(7));
  expect(short(7)).toMatchObject({ converged: false, iterations: 20 });
  expect(short(7).x).not.toEqual(short(8).x);
});

test.each([
  ['a box', box(-1, 1), [1, -1, 0]],
  ['a ball', l2Ball(1), [0.6, -0.8, 0]],
  ['a sphere', unitSphere, [0.6, -0.8, 0]],
  ['a simplex', simplexProjection, [1, 0, 0]],
])('finds a minimum on the boundary of %s', (name, constraint, expected) => {
  let largest = 0;
  const objective = ([a, b, c]) => ((largest = Math.max(largest, a, -b)), (a - 3) ** 2 + (b + 4) ** 2 + c * c);
  const { x, converged } = minimize(new CmaEs(objective, [0.1, 0.2, 0.3]), { constraint });
  expect([converged, ...x]).toEqual([true, ...near(expected)]);
  if (name === 'a box') expect(largest).toBe(1);
});

test('takes a rule of convergence in place of its own', () => {
  const result = minimize(new CmaEs(ellipsoid, [0, 0]), { convergence: objectiveChange(1e-4) });
  expect(result).toMatchObject({ converged: true, objectiveValue: expect.closeTo(0, 3) });
  expect(result.evaluations).toBeLessThan(1000);
});

test('keeps away from NaN, and claims nothing on a slope', () => {
  const walled = minimize(new CmaEs(([a, b]) => (a < 1.9 ? NaN : (a - 2) ** 2 + b * b), [9, 9]));
  expect([walled.converged, ...walled.x]).toEqual([true, ...near([2, 0])]);
  expect(minimize(new CmaEs(([a, b]) => a + b * b, [0, 0])).converged).toBe(false);
});

test.each([{ seed: 0.5 }, { populationSize: 3 }, { initialStep: 0 }, { maxRestarts: -1 }, { sigma: 1 }])(
  'refuses %p',
  (options) => {
    expect(() => new CmaEs(ellipsoid, [0, 0], options)).toThrow(/CmaEs: options/);
  },
);
