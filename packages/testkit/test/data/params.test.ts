import fc from 'fast-check';
import { periodicParam, powerParam, randomParam } from '@sf/testkit';

test('random points are different, in range and exact in single precision', () => {
  const ranges = [fc.double({ min: -1e6, max: 1e6, noNaN: true }), fc.integer({ min: 50, max: 1e6 })];
  const property = fc.property(...ranges, fc.nat(), (from, width, seed) => {
    const points = [...randomParam(from, from + width, 40, { seed })];
    return new Set(points).size === 40 && points.every((x) => x >= from && x < from + width && Math.fround(x) === x);
  });
  fc.assert(property, { seed: 1 });
});

test('random points follow the seed, and spread evenly', () => {
  const points = (seed) => [...randomParam(0, 1, 10_000, { seed })];
  expect(points(7)).toEqual(points(7));
  expect(points(7)).not.toEqual(points(8));
  // Kolmogorov's statistic, at the 1% level.
  expect(Math.max(...points(7).map((x, i) => Math.abs(x - i / 10_000)))).toBeLessThan(1.63 / 100);
});

test('a range may be asked for every single-precision number that it holds, and no more', () => {
  expect([...randomParam(1, 1 + 2 ** -21, 4)]).toEqual([0, 1, 2, 3].map((n) => 1 + n * 2 ** -23));
  expect(() => randomParam(1, 1 + 2 ** -21, 5)).toThrow('too few');
  expect(() => randomParam(-1 - 2 ** -21, -1, 5)).toThrow('too few');
});

test('periodic points leave out the upper end, and gather no rounding', () => {
  expect([...periodicParam(0, 1, 10)]).toEqual([0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]);
  expect([...periodicParam(-1e308, 1e308, 2)]).toEqual([-1e308, 0]);
});

test('power points lie one in each binade above the basis', () => {
  const points = [...powerParam(1, -10, 3)];
  expect(points.map((x) => Math.floor(Math.log2(x - 1)))).toEqual([...periodicParam(-10, 4, 14)]);
  expect(points.map(Math.fround)).toEqual(points);
  expect([...powerParam(1, -60, -50)]).toEqual([1]);
});

test.each([
  [() => randomParam(1, 1, 5), 'the smaller first'],
  [() => randomParam(0, 1e39, 5), 'largest single-precision'],
  [() => randomParam(0, 1, 2.5), 'whole number'],
  [() => randomParam(0, 1, 5, { seed: 0.5 }), 'the seed'],
  [() => periodicParam(0, NaN, 5), 'finite'],
  [() => periodicParam(0, 1, 1e7 + 1), 'over the limit of 10000000'],
  [() => powerParam(0, 3, 2), 'must rise'],
  [() => powerParam(NaN, 1, 2), 'the basis'],
])('refuses bad range %#', (make, message) => expect(make).toThrow(message));
