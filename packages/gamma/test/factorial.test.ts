import { doubleFactorial, factorial, MAX_FACTORIAL, uncheckedFactorial } from '@sf/gamma';
import { testCases } from '@sf/tools-testing';

testCases(factorial, [
  [[171], 'OverflowError', Infinity],
  [[2.5], 'DomainError', NaN],
  [[-1], 'DomainError', NaN],
]);
testCases(uncheckedFactorial, [[[171], 'OverflowError', Infinity]]);
testCases(doubleFactorial, [[[301], 'OverflowError', Infinity]]);

test('every entry is the rounded integer', () => {
  const product = (n, step) => (n > 1 ? BigInt(n) * product(n - step, step) : 1n);
  for (let n = 0; n <= MAX_FACTORIAL; n++)
    expect([factorial(n), uncheckedFactorial(n)]).toEqual(Array(2).fill(Number(product(n, 1))));
  for (let n = 0; n <= 300; n++) expect(doubleFactorial(n)).toBe(Number(product(n, 2)));
});
