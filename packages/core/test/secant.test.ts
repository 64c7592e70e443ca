import { secantRoot } from '@sf/core/internal';

test.each([1e-100, 1, 1e100])('finds a root to the last bits in six evaluations, in units of %d', (unit) => {
  const f = jest.fn((x) => Math.log(x / unit) - 1);
  expect(secantRoot(f, { x: 2.7 * unit, step: unit }, 0, Infinity)).toBeWithinUlps(Math.E * unit, 4);
  expect(f.mock.calls.length).toBeLessThanOrEqual(6);
});

test.each([
  ['a distant root', (x) => x - 100],
  ['a root beyond a bound', (x) => x + 1],
  ['a flat function', () => 1],
  ['a double root, which converges slowly', (x) => (x - 1.5) ** 2],
])('is NaN for %s', (_, f) => {
  expect(secantRoot(f, { x: 1, step: 1 }, 0, Infinity)).toBeNaN();
});
