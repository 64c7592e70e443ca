import { cosPi, DomainError, ieee, OverflowError, seededRandom, sinPi } from '@sf/core';
import { polynomialRoots } from '@sf/polynomials';

const times = (p, q) =>
  Array.from({ length: p.length + q.length - 1 }, (_, k) => p.reduce((sum, c, j) => sum + c * (q[k - j] ?? 0), 0));

/** From real roots, and pairs [re, im]. The products are exact for the short numbers used here. */
const fromRoots = (roots) =>
  roots.reduce((p, r) => times(p, r.length ? [r[0] ** 2 + r[1] ** 2, -2 * r[0], 1] : [-r, 1]), [1]);

const listed = (roots) =>
  roots
    .flatMap((r) => (r.length ? [-r[1], r[1]].map((im) => ({ re: r[0], im })) : { re: r, im: 0 }))
    .sort((a, b) => a.re - b.re || a.im - b.im);

function expectNear(actual, expected, tolerance = 4e-16) {
  expect(actual).toHaveLength(expected.length);
  for (const { re, im } of expected) {
    const errors = actual.map((z) => Math.hypot(z.re - re, z.im - im));
    const nearest = errors.indexOf(Math.min(...errors));
    expect(errors[nearest]).toBeLessThanOrEqual(tolerance * Math.hypot(re, im));
    if (tolerance < 1e-15) expect(actual[nearest].im === 0).toBe(im === 0);
  }
  expectSymmetric(actual);
}

function expectSymmetric(roots) {
  const mirrored = roots.map(({ re, im }) => ({ re, im: 0 - im })).sort((a, b) => a.re - b.re || a.im - b.im);
  expect(mirrored).toEqual(roots);
}

const random = seededRandom(3);
const whole = () => 1 + Math.floor(9 * random());
const drawn = (i) =>
  Array.from({ length: 2 + (i % 5) }, (_, j) => (random() < 0.5 ? 9 * j + whole() - 20.5 : [2 * j - 3, whole()]));

const PROBLEMS = [
  [3],
  [[0, 1]],
  [1, -1],
  [2 ** -20, 2 ** 20],
  [1, 1 + 2 ** -25],
  [[1, 2 ** -24]],
  [1, [1, 2 ** -20]],
  [0, 0, 2, [-1, 3]],
  Array.from({ length: 17 }, (_, i) => i + 1),
  Array.from({ length: 9 }, (_, i) => 2 ** -i),
  ...Array.from({ length: 12 }, (_, i) => drawn(i)),
];

test.each(PROBLEMS.map((roots) => [roots]))('the roots %j, in any units', (roots) => {
  for (const [unit, size] of [
    [1, 1],
    [2 ** 40, 2 ** -40],
    [2 ** -40, 2 ** 40],
    [1, 2 ** 900],
    [1, 2 ** -980],
  ]) {
    const found = polynomialRoots(fromRoots(roots).map((c, k) => (size * c) / unit ** k));
    expectNear(
      found,
      listed(roots).map(({ re, im }) => ({ re: unit * re, im: unit * im })),
    );
  }
});

test('the roots of unity of degree 1000', () => {
  const expected = Array.from({ length: 1000 }, (_, k) => ({ re: cosPi(k / 500), im: sinPi(k / 500) + 0 }));
  expectNear(polynomialRoots([-1, ...Array(999).fill(0), 1]), expected, 9e-16);
});

test("random coefficients of degree 300 obey Vieta's formulas", () => {
  const c = Array.from({ length: 301 }, () => (random() - 0.5) * 10 ** (40 * random()));
  const roots = polynomialRoots(c);
  expectSymmetric(roots);
  const logProduct = roots.reduce((sum, { re, im }) => sum + Math.log(Math.hypot(re, im)), 0);
  expect(logProduct).toBeCloseTo(Math.log(Math.abs(c[0] / c[300])), 12);
});

test('roots at both ends of the range of doubles', () => {
  expectNear(polynomialRoots([1e-150, -1e150, 1e-150]), listed([1e-300, 1e300]));
  expect(polynomialRoots([-5e-324, 1])).toEqual([{ re: 5e-324, im: 0 }]);
  expect(() => polynomialRoots([1e300, 1e-300])).toThrow(OverflowError);
  expect(polynomialRoots([1e300, 1e-300], ieee)).toEqual([{ re: -Infinity, im: 0 }]);
});

test.each([2, 3, 5, 12])('a root of multiplicity %i keeps its share of 30 digits', (m) => {
  const roots = polynomialRoots(fromRoots([...Array(m).fill(1), 3]));
  expectSymmetric(roots);
  expect(roots.at(-1)).toEqual({ re: 3, im: 0 });
  for (const { re, im } of roots.slice(0, m)) expect(Math.hypot(re - 1, im)).toBeLessThan(4 * 10 ** (-30 / m));
});

test('drops leading zeros, and refuses what has no list of roots', () => {
  expect(polynomialRoots(Float64Array.of(-2, 1, 0, 0))).toEqual([{ re: 2, im: 0 }]);
  expect(polynomialRoots([5, 0])).toEqual([]);
  for (const c of [[], [0, 0], [1, Infinity]]) expect(() => polynomialRoots(c)).toThrow(DomainError);
  expect(polynomialRoots([1, NaN])).toEqual([{ re: NaN, im: NaN }]);
  expect(() => polynomialRoots(Array(2000).fill(1))).toThrow(/above the limit of 1500/);
  expect(() => polynomialRoots([1, '2'])).toThrow(TypeError);
});
