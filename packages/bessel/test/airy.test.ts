import { logUniform, testCases, uniform } from '@sf/tools-testing';
import fc from 'fast-check';
import { airyAi, airyAiPrime, airyBi, airyBiPrime } from '@sf/bessel';
import { expectBalance, holds } from './identities';

testCases(airyAi, [
  [[Infinity], 0],
  [[-Infinity], 0],
  [[110], 'UnderflowError', 0],
]);
testCases(airyBi, [
  [[Infinity], Infinity],
  [[105], 'OverflowError', Infinity],
]);
testCases(airyAiPrime, [
  [[1e300], 'UnderflowError', -0],
  [[-Infinity], 'DomainError', NaN],
]);
testCases(airyBiPrime, [[[1e300], 'OverflowError', Infinity]]);

test(
  'the Wronskian',
  holds(
    fc.oneof(
      uniform(-12, 12),
      uniform(-100, 100),
      logUniform(1, 1e300).map((x) => -x),
    ),
    (x) => {
      expectBalance([airyAi(x) * airyBiPrime(x), -airyAiPrime(x) * airyBi(x), -1 / Math.PI], 2);
    },
  ),
);
