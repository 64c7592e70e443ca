import { DomainError } from '@sf/core';
import { forAll, logUniform, uniform } from '@sf/tools-testing';
import { curveFit } from '@sf/optimize';

const { abs, exp, fround, sin, sqrt } = Math;
const sum = (terms) => terms.reduce((a, b) => a + b);
const XS = Array.from({ length: 20 }, (_, i) => i / 2);
const scatter = (i) => sin(1000 * (i + 1) ** 2);
const line = (x, [a, b]) => a + b * x;
const decay = (x, [a, k, c]) => a * exp(-k * x) + c;
const LINE = XS.map((x, i) => 2 + 3 * x + scatter(i));
const DECAY = XS.map((x, i) => decay(x, [5, 0.7, 1]) + 0.05 * scatter(i));

/** The textbook formulas of weighted linear regression. */
function regression(xs, ys, weights = xs.map(() => 1)) {
  const mean = (values) => sum(values.map((value, i) => weights[i] * value)) / sum(weights);
  const [x0, y0] = [mean(xs), mean(ys)];
  const sxx = sum(xs.map((x, i) => weights[i] * (x - x0) ** 2));
  const slope = sum(xs.map((x, i) => weights[i] * (x - x0) * (ys[i] - y0))) / sxx;
  const squares = sum(xs.map((x, i) => weights[i] * (ys[i] - y0 - slope * (x - x0)) ** 2));
  return { intercept: y0 - slope * x0, slope, squares, sxx, x0, variance: squares / (xs.length - 2) };
}

test('a line has the estimates and the covariance of linear regression', () => {
  const { intercept, slope, squares, sxx, x0, variance } = regression(XS, LINE);
  const found = curveFit(line, XS, LINE, [0, 0]);
  expect(found.parameters[0]).toBeWithinRelative(intercept, 1e-10);
  expect(found.parameters[1]).toBeWithinRelative(slope, 1e-10);
  expect(found.residualSumOfSquares).toBeWithinRelative(squares, 1e-13);
  expect(found.standardErrors[1]).toBeWithinRelative(sqrt(variance / sxx), 1e-9);
  expect(found.covariance[0][1]).toBeWithinRelative((-x0 * variance) / sxx, 1e-9);
});

test('sigma weights the points, and the covariance is then not scaled', () => {
  const sigma = XS.map((x) => 0.1 + x);
  const { slope, sxx, squares } = regression(
    XS,
    LINE,
    sigma.map((s) => s ** -2),
  );
  const found = curveFit(line, XS, LINE, [0, 0], { sigma });
  expect(found.parameters[1]).toBeWithinRelative(slope, 1e-10);
  expect(found.standardErrors[1]).toBeWithinRelative(1 / sqrt(sxx), 1e-9);
  expect(found.residualSumOfSquares).toBeWithinRelative(squares, 1e-13);
});

test.each([1e6, 1.7e9, 1.7e11])('a line keeps its slope and its error where x has the offset %p', (offset) => {
  const { slope, sxx, variance } = regression(XS, LINE);
  const found = curveFit(
    line,
    XS.map((x) => x + offset),
    LINE,
    [0, 1],
  );
  expect(found.converged).toBe(true);
  expect(found.parameters[1]).toBeWithinRelative(slope, 1e-15 * offset);
  expect(found.standardErrors[1]).toBeWithinRelative(sqrt(variance / sxx), 1e-13 * offset);
});

const PLAIN = curveFit(decay, XS, DECAY, [1, 1, 0]);

forAll('the fit does not depend on the units', [logUniform(1e-30, 1e30), logUniform(1e-100, 1e100)], (time, size) => {
  const units = [size, 1 / time, size];
  const found = curveFit(
    decay,
    XS.map((x) => x * time),
    DECAY.map((y) => y * size),
    [size, 1 / time, 0],
  );
  expect(found.converged).toBe(true);
  units.forEach((unit, j) => {
    expect(found.parameters[j]).toBeWithinRelative(PLAIN.parameters[j] * unit, 1e-9);
    expect(found.standardErrors[j]).toBeWithinRelative(PLAIN.standardErrors[j] * unit, 1e-7);
  });
});

forAll(
  'a peak is found far from the origin, and on a high base',
  [logUniform(1, 1e10), logUniform(1, 1e9)],
  (x0, y0) => {
    const peak = (x, [height, centre, width, base]) => base + height * exp(-(((x - centre) / width) ** 2));
    const ys = XS.map((x, i) => peak(x, [3, 4, 1.5, 0]) + 0.05 * scatter(i));
    const near = curveFit(peak, XS, ys, [2, 5, 1, 0]);
    const far = curveFit(
      peak,
      XS.map((x) => x + x0),
      ys.map((y) => y + y0),
      [2, 5 + x0, 1, y0],
    );
    expect(far.converged).toBe(true);
    [0, x0, 0, y0].forEach((offset, j) => {
      expect(abs(far.parameters[j] - offset - near.parameters[j])).toBeLessThan(1e-5);
      expect(far.standardErrors[j]).toBeWithinRelative(near.standardErrors[j], 1e-3);
    });
  },
);

forAll('a bound gives the fit with that parameter held, and is never crossed', [uniform(0.1, 0.65)], (most) => {
  let highest = 0;
  const watched = (x, p) => ((highest = Math.max(highest, p[1])), decay(x, p));
  const found = curveFit(watched, XS, DECAY, [1, 0.3, 0], { bounds: { max: [Infinity, most, Infinity] } });
  const { intercept, slope } = regression(
    XS.map((x) => exp(-most * x)),
    DECAY,
  );
  expect([found.converged, found.parameters[1], highest, found.standardErrors[1]]).toEqual([true, most, most, NaN]);
  expect(found.parameters[0]).toBeWithinRelative(slope, 1e-9);
  expect(abs(found.parameters[2] - intercept)).toBeLessThan(1e-9);
});

test('leaves bounds that it starts on, and holds a parameter between equal ones', () => {
  const found = curveFit(decay, XS, DECAY, [0, 0, 0], { bounds: { min: 0 } });
  found.parameters.forEach((value, j) => expect(value).toBeWithinRelative(PLAIN.parameters[j], 1e-9));
  const held = curveFit(line, XS, LINE, [1, 1], { bounds: { min: [0, -9], max: [0, 9] } });
  expect(held.parameters[1]).toBeWithinRelative(sum(XS.map((x, i) => x * LINE[i])) / sum(XS.map((x) => x * x)), 1e-11);
  expect(held.standardErrors[0]).toBe(0);
});

test.each([
  ['a product', (x, [a, b, c]) => c + a * b * x, 'cannot tell apart parameters[0], parameters[1]'],
  ['a sum', (x, [a, b, c]) => c + (a + b) * x, 'cannot tell apart parameters[0], parameters[1]'],
  ['a factor and an exponent', (x, [a, b, c]) => c + a * exp(b) * x, 'cannot tell apart parameters[0], parameters[1]'],
  ['an unused parameter', (x, [a, , c]) => c + a * x, 'does not determine parameters[1]'],
])('%s has no standard error, and the rest keep theirs', (_, model, reason) => {
  const plain = curveFit(line, XS, LINE, [0, 0]);
  const found = curveFit(model, XS, LINE, [1, 2, 0]);
  expect(found).toMatchObject({ converged: true, reason: expect.stringContaining(reason) });
  expect(found.standardErrors[1]).toBe(Infinity);
  expect(found.standardErrors[2]).toBeWithinRelative(plain.standardErrors[0], 1e-7);
});

test('parts two decays that start alike', () => {
  const decays = (x, [a, j, b, k]) => a * exp(-j * x) + b * exp(-k * x);
  const ys = XS.map((x) => decays(x, [3, 2, 1, 0.2]));
  const { parameters, converged } = curveFit(decays, XS, ys, [1, 1, 1, 1]);
  expect(converged).toBe(true);
  expect(parameters[1] * parameters[3]).toBeWithinRelative(0.4, 1e-10);
});

test('comes back from a start at which a parameter has no effect', () => {
  const { parameters, converged } = curveFit(decay, XS, DECAY, [1, 1e4, 0]);
  expect(converged).toBe(true);
  expect(parameters[1]).toBeWithinRelative(PLAIN.parameters[1], 1e-9);
});

test('claims no fit where the best curve is only a limit', () => {
  const convex = XS.map((x, i) => x + 0.02 * x * x + 0.01 * scatter(i));
  expect(
    curveFit((x, [top, half]) => (top * x) / (half + x), XS, convex, [10, 5], { bounds: { min: 0 } }),
  ).toMatchObject({
    converged: false,
  });
});

test('fits a model that is good to single precision only', () => {
  const found = curveFit((x, p) => fround(decay(x, p)), XS, DECAY, [1, 1, 0]);
  expect(found.converged).toBe(true);
  expect(found.parameters[1]).toBeWithinRelative(PLAIN.parameters[1], 1e-5);
  expect(found.standardErrors[1]).toBeWithinRelative(PLAIN.standardErrors[1], 1e-3);
});

test('uses a Jacobian, and finds out a wrong one', () => {
  const jacobian = (x, [a, k]) => [exp(-k * x), -a * x * exp(-k * x), 1];
  const found = curveFit(decay, XS, DECAY, [1, 1, 0], { jacobian });
  expect(found.parameters[1]).toBeWithinRelative(PLAIN.parameters[1], 1e-9);
  expect(found.evaluations).toBeLessThan(PLAIN.evaluations / 2);
  const wrong = curveFit(decay, XS, DECAY, [1, 1, 0], { jacobian: (x, p) => jacobian(x, p).with(1, -x * exp(-x)) });
  expect(wrong).toMatchObject({ converged: false, reason: expect.stringContaining('residuals in parameters[1]') });
});

test('takes an x of any type, and changes no argument', () => {
  const [xs, ys, start] = [
    [{ at: 0 }, { at: 1 }],
    [1, 3],
    [0, 0],
  ].map(Object.freeze);
  const found = curveFit(({ at }, p) => line(at, p), xs, ys, start);
  expect(found.parameters[1]).toBeWithinRelative(2, 1e-14);
  expect(found.standardErrors).toEqual([NaN, NaN]);
});

test.each([
  [[0, 1], [1, NaN], {}, DomainError, 'ys[1] is NaN'],
  [[NaN, 1], [1, 2], {}, DomainError, 'xs[0] is NaN'],
  [[], [], {}, DomainError, 'no points'],
  [[0, 1], [1], {}, RangeError, 'xs has length 2, and ys 1'],
  [[0, 1], [1, '2'], {}, TypeError, 'ys[1] must be a number'],
  [[0, 1], [1, 2], { sigma: [1, 0] }, DomainError, 'sigma[1] is 0'],
  [[0, 1], [1, 2], { sigma: [1] }, RangeError, 'sigma has length 1'],
])('refuses %j, %j with %j', (xs, ys, options, type, message) => {
  expect(() => curveFit(line, xs, ys, [0, 0], options)).toThrow(type);
  expect(() => curveFit(line, xs, ys, [0, 0], options)).toThrow(message);
});
