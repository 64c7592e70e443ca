import { gamma, gammaSign } from '@sf/gamma';
import { forAll, testCases, uniform } from '@sf/tools-testing';

testCases(gamma, [
  [[23], 1.1240007277776077e21],
  [[0], 'PoleError', Infinity],
  [[-0], 'PoleError', -Infinity],
  [[-3], 'PoleError', NaN],
  [[172], 'OverflowError', Infinity],
  [[5e-324], 'OverflowError', Infinity],
  [[-200.5], 'UnderflowError', -0],
  [[Infinity], Infinity],
  [[-Infinity], 'DomainError', NaN],
]);
testCases(gammaSign, [
  [[-0.5], -1],
  [[-1.5], 1],
  [[-0], 'PoleError', -1],
  [[-2], 'PoleError', NaN],
]);

test('is exact at the integers up to 23, and serves as a callback', () => {
  let product = 1n;
  const expected = Array.from({ length: 23 }, (_, k) => Number((product *= BigInt(k || 1))));
  expect(expected.map((_, k) => k + 1).map(gamma)).toEqual(expected);
});

forAll(
  'Γ(x + 1) = xΓ(x)',
  [
    uniform(-150, 160)
      .map(Math.fround)
      .filter((x) => !Number.isInteger(x)),
  ],
  (x) => {
    expect(gamma(x + 1)).toBeWithinUlps(x * gamma(x), 3);
  },
);
