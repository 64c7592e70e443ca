import { agree } from '../src/statistics';

test('agreement allows few digits, but not another function or NaN', () => {
  const values = Float64Array.of(1, -2, 3);
  const others = [(x) => x * 1.000001, (x) => x * 1.01, () => NaN];
  expect(others.map((other) => agree(values, values.map(other)))).toEqual([true, false, false]);
});
