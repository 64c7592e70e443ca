import { erf, erfc, erfcInv, erfInv } from '@sf/gamma';
import { forAll, logUniform, testCases, uniform } from '@sf/tools-testing';

testCases(erfInv, [
  [[-0], -0],
  [[-1], 'PoleError', -Infinity],
  [[1.5], 'DomainError', NaN],
]);
testCases(erfcInv, [
  [[1], 0],
  [[0], 'PoleError', Infinity],
  [[2], 'PoleError', -Infinity],
  [[-1], 'DomainError', NaN],
]);

forAll('erfInv undoes erf', [logUniform(1e-300, 0.8)], (x) => expect(erfInv(erf(x))).toBeWithinUlps(x, 3));
forAll('erfcInv undoes erfc', [uniform(0.8, 26)], (x) => expect(erfcInv(erfc(x))).toBeWithinUlps(x, 2));
