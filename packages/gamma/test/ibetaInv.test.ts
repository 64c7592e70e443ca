import fc from 'fast-check';
import { ibeta, ibetac, ibetacInv, ibetacInvA, ibetacInvB, ibetaInv, ibetaInvA, ibetaInvB } from '@sf/gamma';
import { anyShape, anyTail, expectRoundTrip } from './roundTrip';
import { forAll, logUniform, testCases, uniform } from '@sf/tools-testing';

testCases(ibetaInv, [
  [[2, 3, 0], 0],
  [[2, 3, 1], 1],
  [[1e-5, 3, 0.5], 'UnderflowError', 0],
  [[1.7843498513325904e137, 1.2632595688373781e-17, 1e-300], 1],
  [[0, 3, 0.5], 'DomainError', NaN],
  [[2, 3, -1], 'DomainError', NaN],
]);
testCases(ibetacInv, [
  [[2, 3, 0], 1],
  [[2, 3, 1], 0],
]);
testCases(ibetaInvA, [
  [[3, 0.5, 1], 0],
  [[3, 0.5, 0], 'PoleError', Infinity],
  [[3, 1, 0.5], 'DomainError', NaN],
]);
testCases(ibetacInvA, [[[3, 0.5, 0], 0]]);
testCases(ibetaInvB, [
  [[3, 0.5, 0], 0],
  [[3, 1e-320, 0.5], 'OverflowError', Infinity],
]);
testCases(ibetacInvB, [[[3, 0.5, 1], 0]]);

forAll('the inverses on x go back to their probability', [anyShape, anyShape, anyTail], (a, b, p) => {
  expectRoundTrip(
    (policy) => ibetaInv(a, b, p, policy),
    (x) => ibeta(a, b, Math.min(x, 1)),
    p,
    0,
  );
  expectRoundTrip(
    (policy) => ibetacInv(a, b, p, policy),
    (x) => ibetac(a, b, Math.min(x, 1)),
    p,
    1,
  );
});

const point = fc.oneof(uniform(0.001, 0.999), logUniform(1e-300, 0.5));

forAll('the inverses on a and b go back to their probability', [anyShape, point, anyTail], (other, x, p) => {
  expectRoundTrip(
    (policy) => ibetaInvA(other, x, p, policy),
    (a) => ibeta(a, other, x),
    p,
    1,
  );
  expectRoundTrip(
    (policy) => ibetacInvA(other, x, p, policy),
    (a) => ibetac(a, other, x),
    p,
    0,
  );
  expectRoundTrip(
    (policy) => ibetaInvB(other, x, p, policy),
    (b) => ibeta(other, b, x),
    p,
    0,
  );
  expectRoundTrip(
    (policy) => ibetacInvB(other, x, p, policy),
    (b) => ibetac(other, b, x),
    p,
    1,
  );
});
