import { approximation, expPrecise, fitOnDemand, promoted, roundedIfCertain, toPair } from '@sf/core/internal';

const xs = Array.from({ length: 400 }, (_, i) => -2 + i / 100.1);

/** The reciprocal of a double, exactly: x·hi + x·lo = 1, by Dekker's product. */
function reciprocal(x) {
  const split = (a) => ((upper) => [upper, a - upper])(134217729 * a - (134217729 * a - a));
  const hi = 1 / x;
  const [[a, b], [c, d]] = [split(x), split(hi)];
  return { hi, lo: (1 - x * hi - (a * c - x * hi + a * d + b * c + b * d)) / x };
}

function warm(fit, x) {
  for (let i = 0; i < 3; i++) approximation(fit, x);
  return approximation(fit, x);
}

test('a row is fitted at the third miss, and then serves without the slow function', () => {
  const precise = jest.fn(reciprocal);
  const fit = fitOnDemand(precise);
  const calls = [3.01, 3.02, 3.03, 3.04, 3.05].map((x) => (promoted(fit, x), precise.mock.calls.length));
  expect(calls).toEqual([1, 2, 18, 18, 18]);
});

test('results are correctly rounded, on both sides of zero and at any size', () => {
  const fit = fitOnDemand(reciprocal);
  for (const x of xs.flatMap((x) => [x, x * 1e100, x * 1e-200])) {
    warm(fit, x);
    expect(promoted(fit, x)).toBe(1 / x);
  }
});

test.each([
  ['narrow rows', 0.125, 2 ** -60],
  ['rows that are too wide', Infinity, 1],
])('the bound holds on %s', (_, width, greatest) => {
  const fit = fitOnDemand((x) => expPrecise(4 * x), Math.min(width, 1e280));
  for (const x of xs.map((x) => 12 * x)) {
    const { value, error } = warm(fit, x);
    const { hi, lo } = toPair(expPrecise(4 * x));
    expect(Math.abs(value.hi - hi + (value.lo - lo))).toBeLessThan(error);
    expect(error / hi).toBeLessThan(greatest);
  }
});

test('the rounding test gives up when the bound reaches a midpoint', () => {
  const value = { hi: 1, lo: 2 ** -53 - 2 ** -70 };
  expect(roundedIfCertain({ value, error: 2 ** -71 })).toBe(1);
  expect(roundedIfCertain({ value, error: 2 ** -69 })).toBeNaN();
});
