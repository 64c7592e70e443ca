import { gamma, gammaF32 } from '@sf/gamma';
import { forAll, testCases, uniform } from '@sf/tools-testing';

testCases(gammaF32, [
  [[5.0000001], 24],
  [[35.04], 3.401648709221045e38],
  [[35.04010009765625], 'OverflowError', Infinity],
  [[1e-40], 'OverflowError', Infinity],
  [[-0], 'PoleError', -Infinity],
  [[-1e10], 'PoleError', NaN],
  [[-38.6014137], 'UnderflowError', -0],
  [[-45.5], 'UnderflowError', 0],
  [[Infinity], Infinity],
]);

forAll(
  'is Γ rounded to single precision, into the subnormals',
  [
    uniform(-42, 35)
      .map(Math.fround)
      .filter((x) => !Number.isInteger(x)),
  ],
  (x) => {
    expect(gammaF32(x)).toBe(Math.fround(gamma(x, { promoteDouble: true })));
  },
);
