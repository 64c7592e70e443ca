import { ellipticF, jacobiAmplitude, jacobiCn, jacobiDn, jacobiElliptic, jacobiSn } from '@sf/elliptic';
import { logUniform, testCases, uniform } from '@sf/tools-testing';
import fc from 'fast-check';

testCases(jacobiSn, [
  [[0.5, -0], -0],
  [[1, -Infinity], -1],
  [[0.5, Infinity], 'DomainError', NaN],
]);
testCases(jacobiCn, [
  [[Infinity, 1], 1],
  [[1, Infinity], 0],
  [[1, 800], 'UnderflowError', 0],
]);
testCases(jacobiDn, [
  [[0, 7], 1],
  [[0, Infinity], 1],
]);
testCases(jacobiAmplitude, [
  [[0, 1e300], 1e300],
  [[0.5, -Infinity], -Infinity],
  [[1, Infinity], Math.PI / 2],
  [[2, Infinity], 'DomainError', NaN],
]);
testCases(jacobiElliptic, [
  [[3, 0], { sn: 0, cn: 1, dn: 1 }],
  [[0.5, Infinity], 'DomainError', { sn: NaN, cn: NaN, dn: NaN }],
]);

const modulus = fc.oneof(uniform(-1, 1), uniform(1, 3), fc.constantFrom(0, 1, 1 - 2 ** -53, 1 + 2 ** -52));
const argument = fc.oneof(uniform(-10, 10), logUniform(1e-20, 1e30));

test('sn² + cn² = 1 and dn² + k²sn² = 1', () => {
  fc.assert(
    fc.property(modulus, argument, (k, u) => {
      const { sn, cn, dn } = jacobiElliptic(k, u);
      expect(sn * sn + cn * cn).toBeWithinUlps(1, 6);
      expect(dn * dn + k * k * sn * sn).toBeWithinUlps(1, 6);
    }),
  );
});

test('jacobiElliptic has the bits of the single functions, which are odd or even', () => {
  fc.assert(
    fc.property(modulus, argument, (k, u) => {
      expect(jacobiElliptic(k, u)).toEqual({ sn: -jacobiSn(-k, -u), cn: jacobiCn(-k, -u), dn: jacobiDn(-k, -u) });
    }),
  );
});

test('the amplitude inverts F', () => {
  fc.assert(
    fc.property(uniform(0, 0.9), uniform(-100, 100), (k, phi) => {
      expect(jacobiAmplitude(k, ellipticF(k, phi))).toBeWithinUlps(phi, 12);
    }),
  );
});
