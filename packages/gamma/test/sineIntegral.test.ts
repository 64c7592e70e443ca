import { cosineIntegral, sineIntegral } from '@sf/gamma';
import { testCases } from '@sf/tools-testing';

testCases(sineIntegral, [
  [[-0], -0],
  [[5e-324], 5e-324],
  [[-Infinity], -Math.PI / 2],
]);
testCases(cosineIntegral, [
  [[Infinity], 0],
  [[0], 'PoleError', -Infinity],
  [[-1], 'DomainError', NaN],
]);

// The doubles nearest to zeros. From mpmath at 60 digits.
test.each([
  [0.6165054856207163, '5.5715489456128631287e-17'],
  [3.3841804225511862, '5.6568522015712362632e-17'],
  [15.770349650703585, '-9.4537051682189905906e-18'],
  [22.03613991808238, '2.5755050744645737529e-17'],
  [34.58632940507549, '-6.0058616528146980091e-17'],
])('promotion loses no digit of Ci(%p)', (x, expected) => {
  expect(cosineIntegral(x, { promoteDouble: true })).toBeWithinUlps(expected, 2);
});
