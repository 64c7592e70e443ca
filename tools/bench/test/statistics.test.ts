import { agreement } from '../src/statistics';

test('agreement allows few digits, but not another function or NaN', () => {
  const values = Float64Array.of(1, -2, 3);
  const others = [(x) => x * 1.000001, (x) => x * 1.01, () => NaN, Math.abs];
  expect(others.map((other) => agreement(values, values.map(other)))).toEqual([1, 0, 0, 2 / 3]);
});
