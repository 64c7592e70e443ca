import { agree, RATIOS, verdict } from '../src/statistics';

test('verdicts take geometric means over the rows that have each ratio', () => {
  const rows = [
    { name: 'f', simd: true, scalar: 4, batch: 2, peer: 72, boost: 2 },
    { name: 'g', simd: false, scalar: 10, batch: 10, peer: 5, boost: 20 },
    { name: 'h', simd: true, scalar: 1 },
  ];
  expect(RATIOS.map((ratio) => verdict(ratio, rows).replace(`${ratio.description}: `, ''))).toEqual([
    '3.00x over 2 rows, least 0.50x (g). Target 2x and ahead on every row: MISSED, behind on g.',
    '1.41x over 2 rows, least 1.00x (f). Target 1.5x: MISSED.',
    '2.00x over 1 row, least 2.00x (f). Target 1.5x: met.',
  ]);
  expect(verdict(RATIOS[0], [])).toMatch(/not measured/);
});

test('agreement allows few digits, but not another function or NaN', () => {
  const values = Float64Array.of(1, -2, 3);
  const others = [(x) => x * 1.000001, (x) => x * 1.01, () => NaN];
  expect(others.map((other) => agree(values, values.map(other)))).toEqual([true, false, false]);
});
