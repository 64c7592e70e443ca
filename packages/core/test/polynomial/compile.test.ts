import { compilePolynomial, compileRational, ieee, OverflowError, PoleError } from '@sf/core';
import fc from 'fast-check';

const METHODS = ['loop', 'horner', 'secondOrder', 'interleaved'];

/** Term by term, in integers. */
const exact = (coefficients, x) =>
  Number(coefficients.reduce((sum, c, i) => sum + BigInt(c) * BigInt(x) ** BigInt(i), 0n));

describe.each(METHODS)('method %s', (method) => {
  test('is exact on integers, at every order', () => {
    for (let length = 0; length <= 24; length++) {
      const list = fc.array(fc.integer({ min: 1, max: 999 }), { minLength: length, maxLength: length });
      const isExact = (p, q, x) => {
        expect(compilePolynomial(p, { method })(x)).toBe(exact(p, x));
        fc.pre(exact(q, x) !== 0);
        expect(compileRational(p, q, { method })(x)).toBe(exact(p, x) / exact(q, x));
        expect(compileRational([1], q, { method })(x)).toBe(1 / exact(q, x));
      };
      fc.assert(fc.property(list, length ? list : fc.constant([2]), fc.constantFrom(-3, -2, 2, 3), isExact), {
        numRuns: 10,
      });
    }
  });

  test('keeps to the rules at the ends of the range', () => {
    expect(compileRational([1, 2, 3], [4, 5, 6], { method })(1e200)).toBe(0.5);
    expect(compileRational([0, 0, 1], [0, 0, 2], { method })(1e-200)).toBe(0.5);
    expect(compilePolynomial([0, 1, 0, 0], { method })(1e200)).toBe(1e200);
    expect(compilePolynomial([1, 1, -1, 1], { method })(Infinity)).toBe(Infinity);
    expect(compilePolynomial([1, 2, 3], { method })(NaN)).toBeNaN();
    expect(() => compilePolynomial([1, 1, -1, 1], { method })(1e200)).toThrow(OverflowError);
    expect(compilePolynomial([1, 1, -1, 1], { method, ...ieee })(1e200)).toBe(Infinity);
    expect(() => compileRational([1], [0, 1], { method })(0)).toThrow(PoleError);
    expect(() => compilePolynomial([1, 2, 3], { method })('2')).toThrow(TypeError);
  });

  test('copies the coefficients', () => {
    const coefficients = [1, 2];
    const f = compilePolynomial(coefficients, { method });
    coefficients[0] = 100;
    expect([1, 2].map(f)).toEqual([3, 5]);
  });
});

test.each([
  ['compilePolynomial', compilePolynomial],
  ['compileRational', (p, options) => compileRational(p, [1], options)],
])('%s: the method and maxUnrolledOrder decide the roundings', (_, compile) => {
  const coefficients = Array.from({ length: 9 }, (_, i) => 1 / (i + 3));
  const xs = Array.from({ length: 200 }, (_, i) => i / 101 - 1);
  const bits = (options) => xs.map(compile(coefficients, options));
  const loop = bits({ method: 'loop' });
  expect(bits({ method: 'horner' })).toEqual(loop);
  expect(bits({ method: 'secondOrder' })).not.toEqual(loop);
  expect(bits({ method: 'interleaved', maxUnrolledOrder: 8 })).toEqual(bits({ method: 'secondOrder' }));
  expect(bits({ method: 'interleaved', maxUnrolledOrder: 7 })).toEqual(loop);
});

test('bad coefficients and options are refused at once', () => {
  expect(() => compilePolynomial([1, '2'])).toThrow('coefficients[1] must be a number');
  expect(() => compileRational([1])).toThrow('denominator must be an array');
  expect(() => compilePolynomial([1], 'horner')).toThrow('options must be an object');
  expect(() => compilePolynomial([1], { method: 'estrin' })).toThrow('one of loop, horner, secondOrder, interleaved');
  expect(() => compilePolynomial([1], { maxUnrolledOrder: -1 })).toThrow(RangeError);
});
