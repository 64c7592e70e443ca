import Decimal from 'decimal.js';
import fc from 'fast-check';
import { exactDigits, ulpError } from '@sf/testkit';

test('gives every digit', () => {
  expect([0.1, -2.5, 1e23, -0, -Infinity, NaN].map(exactDigits)).toEqual([
    '0.1000000000000000055511151231257827021181583404541015625',
    '-2.5',
    '99999999999999991611392',
    '-0',
    '-Infinity',
    'NaN',
  ]);
  expect(() => exactDigits('0.1')).toThrow('not a number');
});

test("agrees with decimal.js's reading of the bits", () => {
  const Exact = Decimal.clone({ precision: 1200 });
  const property = fc.property(fc.double({ min: 5e-324, noNaN: true, noDefaultInfinity: true }), (x) =>
    new Exact(exactDigits(x)).equals(new Exact(`0b${x.toString(2)}`)),
  );
  fc.assert(property, { numRuns: 40 });
});

test('a reference that takes them no longer blames a right result', () => {
  const Precise = Decimal.clone({ precision: 40 });
  const truth = (digits) => new Precise(digits).exp().minus(1);
  const rounded = Number(truth(exactDigits(20.1)));
  expect(ulpError(rounded, truth(20.1))).toBeGreaterThan(5);
  expect(ulpError(Math.expm1(20.1), truth(exactDigits(20.1)))).toBeLessThan(1);
});
