/** No verdict may depend on the units of x or of f, or on who asks for it. */
import { EvaluationError, ieee } from '@sf/core';
import { built, logUniform } from '@sf/tools-testing';
import fc from 'fast-check';
import { expectSolved, TOLERANCE } from './honesty';
import { INTEGRALS } from './integrals';

const quadrature = built('quadrature');
const { abs, cos, cosh, exp, log, PI, sin, sqrt } = Math;

const onRange = (name) => (f, a, b, options) => quadrature[name](f, a, b, options);
const isFinite = (a, b) => b - a < Infinity;

/** The ranges that each integrator takes, and how it is called. */
const CALLS = {
  integrate: [() => true, onRange('integrate')],
  gaussKronrod: [() => true, onRange('gaussKronrod')],
  tanhSinh: [() => true, (f, a, b, options) => quadrature.tanhSinh(f, a, b, { maxLevels: 10, ...options })],
  trapezoidal: [isFinite, onRange('trapezoidal')],
  gaussLegendre: [isFinite, (f, a, b, options) => quadrature.gaussLegendre(f, a, b, 1000, options)],
  expSinh: [(a, b) => Number.isFinite(a) !== Number.isFinite(b), onRange('expSinh')],
  sinhSinh: [(a, b) => a === -b && b === Infinity, (f, a, b, options) => quadrature.sinhSinh(f, options)],
};

/** The known integrals have none over the whole line without a distant peak. */
const WHOLE_LINE = [
  ['Gauss', (x) => exp(-x * x), -Infinity, Infinity, sqrt(PI)],
  ['Cauchy', (x) => 1 / (1 + (x - 1) ** 2), -Infinity, Infinity, PI],
  ['Gumbel', (x) => exp(-x) * exp(-exp(-x)), -Infinity, Infinity, 1],
];

/** f, and the integrals of f(x)·cos x and f(x)·sin x from 0 to ∞. */
const TRANSFORMS = [
  [(x) => exp(-x), 0.5, 0.5],
  [(x) => 1 / sqrt(x), sqrt(PI / 2), sqrt(PI / 2)],
  [(x) => x ** 12 * exp(-x), -3742200, -3742200],
  [(x) => exp(-((x - 300) ** 2)), sqrt(PI) * exp(-0.25) * cos(300), sqrt(PI) * exp(-0.25) * sin(300)],
];
const FOURIER = ['fourierCos', 'fourierSin'];
/** These take other arguments. Their own tests try them in any units, where they have any. */
const TRIED_APART = [
  'cubature',
  'principalValue',
  ...['Hermite', 'Jacobi', 'Laguerre', 'Legendre'].map((name) => `gauss${name}Rule`),
];

/** Pairs of units for x and for f: the extremes, and seeded ones between. */
const UNITS = [
  [1, 1],
  [1e-12, 1e12],
  [1e12, 1e-12],
  ...fc.sample(fc.tuple(logUniform(1e-12, 1e12), logUniform(1e-12, 1e12)), 2),
];

test('every integrator is tried', () => {
  expect([...Object.keys(CALLS), ...FOURIER, ...TRIED_APART].sort()).toEqual(Object.keys(quadrature).sort());
});

describe.each(Object.entries(CALLS))('%s', (name, [takes, call]) => {
  test('claims no wrong answer in any units', () => {
    // Only `integrate` looks for a second, narrow peak.
    const integrals = [...INTEGRALS, ...WHOLE_LINE].filter(
      ([title, , a, b]) =>
        takes(a, b) && title !== '600 decades' && (name === 'integrate' || !/Kahaner 21|peaks/.test(title)),
    );
    const runs = integrals.flatMap(([title, f, a, b, exact]) =>
      UNITS.map(([unit, size]) => {
        const options = { ...ieee, maxEvaluations: 100_000 };
        const { converged, value, l1Norm } = call((x) => size * f(x / unit), a * unit, b * unit, options);
        return { title, unit, converged, isRight: abs(value - exact * unit * size) <= TOLERANCE * l1Norm };
      }),
    );
    expect(runs.filter(({ converged, isRight }) => converged && !isRight)).toEqual([]);
    const solved = runs.filter(({ converged }) => converged).length / runs.length;
    expect(solved).toBeGreaterThanOrEqual(name === 'integrate' ? 0.9 : 0.05);
  });

  const [a, b] = [
    [0, 1000],
    [0, Infinity],
    [-Infinity, Infinity],
  ].find(([from, to]) => takes(from, to));
  const units = name === 'sinhSinh' ? [0.01, 1, 100] : [1e-12, 1, 8e13];

  test.each(units)('passes over NaN where f is negligible, in the unit %p', (unit) => {
    const logistic = (x) => exp(x) / (1 + exp(x)) ** 2;
    const result = call((x) => logistic(x / unit), a * unit, b * unit, { tolerance: 1e-6 });
    if (name === 'gaussLegendre') expect(result.value).toBeWithinRelative(unit / 2, 1e-10);
    else expectSolved(result, a === 0 ? unit / 2 : unit, 1e-6);
  });

  test.each(units)('reports NaN where f matters, in the unit %p', (unit) => {
    for (const f of [(x) => sqrt(1 - x / 20) ** 5, (x) => (x > 40 ? NaN : 1 / (1 + x * x))]) {
      expect(() => call((x) => f(abs(x) / unit), a * unit, b * unit)).toThrow(EvaluationError);
    }
  });

  test('gives the same result inside another integral', () => {
    for (const f of [(x) => exp(-4 * (x - 777.7) ** 2), () => 0]) {
      let inner;
      quadrature.gaussLegendre(() => (inner = call(f, a, b)).value, 0, 1, 1);
      expect(inner).toEqual(call(f, a, b));
    }
  });

  test('meets an absolute tolerance where f is all rounding', () => {
    const noise = (x) => (sin(x) ** 2 + cos(x) ** 2 - 1) * exp(-abs(x) / 30);
    const result = call(noise, a, b, { absoluteTolerance: 1e-10 });
    expect([result.converged, abs(result.value) < 1e-12, result.evaluations < 20_000]).toEqual([true, true, true]);
    expect(() => call(noise, a, b, { absoluteTolerance: -1 })).toThrow(/absoluteTolerance must be finite, from 0 up/);
  });

  test.each([116, 333, 777])('does not take the tail of a peak at %p for less than an absolute tolerance', (c) => {
    const { converged, value } = call((x) => exp(-4 * (x - c) ** 2), a, b, { absoluteTolerance: 1e-6 });
    expect(!converged || abs(value - sqrt(PI) / 2) <= 1e-6).toBe(true);
  });
});

test.each(FOURIER)('%s in any units', (name) => {
  for (const [f, ...exact] of TRANSFORMS) {
    for (const [unit, size] of UNITS) {
      const result = quadrature[name]((x) => size * f(x / unit), 1 / unit);
      expectSolved(result, exact[FOURIER.indexOf(name)] * unit * size);
    }
  }
});

describe.each(UNITS.map(([unit]) => unit))('integrate in the unit %p', (unit) => {
  test.each([
    ['Planck', (x) => x ** 3 / (exp(x) - 1), 0, Infinity, PI ** 4 / 15],
    ['Planck, cut off', (x) => x ** 3 / (exp(x) - 1), 0, 60, PI ** 4 / 15],
    ['Debye', (x) => (x ** 4 * exp(x)) / (exp(x) - 1) ** 2, 0, Infinity, (4 * PI ** 4) / 15],
    ['a wide gap at 0', (x) => x ** 7 / (exp(x ** 4) - 1), 0, Infinity, PI ** 2 / 24],
    ['a gap around 0', (x) => x ** 4 / (cosh(x) - 1), -Infinity, Infinity, (16 * PI ** 4) / 15],
    ['an entropy', (x) => -exp(-x * x) * log(exp(-x * x)), -Infinity, Infinity, sqrt(PI) / 2],
    ['a lone peak', (x) => exp(-(((x - 116) / 0.3) ** 2)), 0, Infinity, 0.3 * sqrt(PI)],
    ['singular bounds that f rounds', (x) => 1 / sqrt(1 - x * x), -1, 1, PI],
  ])('%s', (_, f, a, b, value) => {
    expectSolved(
      quadrature.integrate((x) => f(x / unit), a * unit, b * unit),
      value * unit,
    );
  });

  test('a singularity behind a gap', () => {
    const bose = (x) => sqrt(x / unit) / (exp(x / unit) - 1);
    // Γ(3/2)·ζ(3/2)
    expectSolved(quadrature.integrate(bose, 0, Infinity, { tolerance: 1e-6 }), 2.315157373394117 * unit, 1e-6);
  });
});

describe('nested integrals', () => {
  const line = (method, f) => quadrature[method](f, -Infinity, Infinity);

  test.each(['gaussKronrod', 'tanhSinh'])('%s passes over NaN far out in either variable', (method) => {
    const moment = (x, y) => x * x * y * y * exp(-x * x - y * y);
    expectSolved(
      line(method, (x) => line(method, (y) => moment(x, y)).value),
      PI / 4,
    );
  });

  test('an inner integral that is 0 until it overflows is not an error', () => {
    const x = 5e300;
    expect(line('integrate', (y) => exp(-(x * x - x * y + y * y)))).toMatchObject({ value: 0, converged: false });
  });

  test('the error of an inner integral that matters comes through as it is', () => {
    const inner = (x) => quadrature.gaussKronrod((y) => sqrt(x - y), 0, 0.5).value;
    expect(() => quadrature.integrate(inner, 0, 1, ieee)).toThrow(/^gaussKronrod\(.*f\(x\) is NaN/);
  });

  test('one whose value is 0 ends at once under an absolute tolerance', () => {
    const inner = (x) => quadrature.gaussKronrod((y) => sin(x) * cos(y), 0, 2 * PI).value;
    const result = quadrature.gaussKronrod(inner, 0, PI, { absoluteTolerance: 1e-12 });
    expect([result.converged, result.evaluations < 100, abs(result.value) < 1e-14]).toEqual([true, true, true]);
  });
});
