import { gammaP, gammaPInv, gammaPInvA, gammaQ, gammaQInv, gammaQInvA } from '@sf/gamma';
import { anyShape, anyTail, expectRoundTrip } from './roundTrip';
import { forAll, testCases } from '@sf/tools-testing';

testCases(gammaPInv, [
  [[2, 0], 0],
  [[2, 1], 'PoleError', Infinity],
  [[1e-5, 0.5], 'UnderflowError', 0],
  [[0, 0.5], 'DomainError', NaN],
  [[2, 1.5], 'DomainError', NaN],
]);
testCases(gammaQInv, [
  [[2, 1], 0],
  [[2, 0], 'PoleError', Infinity],
]);
testCases(gammaPInvA, [
  [[2, 1], 0],
  [[2, 0], 'PoleError', Infinity],
  [[0, 0.5], 'DomainError', NaN],
]);
testCases(gammaQInvA, [
  [[2, 0], 0],
  [[2, 1], 'PoleError', Infinity],
]);

forAll('each inverse goes back to its probability', [anyShape, anyTail], (given, p) => {
  expectRoundTrip(
    (policy) => gammaPInv(given, p, policy),
    (x) => gammaP(given, x),
    p,
    0,
  );
  expectRoundTrip(
    (policy) => gammaQInv(given, p, policy),
    (x) => gammaQ(given, x),
    p,
    1,
  );
  expectRoundTrip(
    (policy) => gammaPInvA(given, p, policy),
    (a) => gammaP(a, given),
    p,
    1,
  );
  expectRoundTrip(
    (policy) => gammaQInvA(given, p, policy),
    (a) => gammaQ(a, given),
    p,
    0,
  );
});
