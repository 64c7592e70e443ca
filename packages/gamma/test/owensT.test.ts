import { owensT } from '@sf/gamma';
import { forAll, logUniform, testCases, uniform } from '@sf/tools-testing';
import { owenComplement } from '../src/owen/regions';

testCases(owensT, [
  [[1, -0], -0],
  [[0, Infinity], 0.25],
  [[-Infinity, 2], 0],
  [[40, -1], 'UnderflowError', -0],
]);

forAll('T(0, a) = atan(a)/2π', [logUniform(1e-10, 1e10)], (a) => {
  expect(owensT(0, a)).toBeWithinUlps(Math.atan(a) / (2 * Math.PI), 4);
});

forAll('T is even in h and odd in a', [uniform(0, 30), logUniform(1e-3, 1e3)], (h, a) => {
  expect(owensT(-h, -a)).toBe(-owensT(h, a));
});

const beyond = (h, a) => {
  const { mantissa, exponent } = owenComplement({ hi: h, lo: 0 }, a);
  return mantissa.hi * 2 ** exponent;
};

forAll(
  'the integrals up to a and beyond it add up to the whole',
  [logUniform(1e-3, 20), logUniform(1e-3, 1e3)],
  (h, a) => {
    expect(owensT(h, a) + beyond(h, a)).toBeWithinUlps(owensT(h, Infinity), 4);
  },
);

// By quadrature in mpmath at 40 digits.
test.each([
  [0.01, 10, 0.013947589794007034],
  [0.2, 1.2, 0.07470496241267326],
  [0.001, 300, 0.0003547391899830794],
  [0.3, 0.1, 0.1758817998921766],
  [0.5, 3, 0.003184726286975037],
  [1, 3.9, 6.487770077869889e-7],
  [0.05, 81, 2.812493737714647e-8],
  [6, 0.5, 1.0519616056751408e-12],
  [20, 1, 3.791222893284979e-178],
])('the integral beyond a keeps its own digits at h = %p, a = %p', (h, a, expected) => {
  expect(beyond(h, a)).toBeWithinUlps(expected, 4);
});
